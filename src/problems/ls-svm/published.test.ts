import { expect, type TestContext, test } from 'vitest';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';

test.for([
  ['cg', 1.118],
  ['icg', 0.636],
  ['smo1', 0.413],
] as const)(
  "%s gives Chu's printed count and objective on waveform at C = 0.1",
  async ([solver, millions], context) => {
    const waveform = await load('raetsch-waveform', needData(context), { partition: 1 });
    const { metrics } = solve('ls-svm', solver, waveform, {
      C: 0.1,
      sigma2: 24.5325,
      stop: 'duality-gap',
      tol: 1e-6,
      ties: 'last',
    });
    expect(metrics['chu-evaluations'] / 1e6).toBeCloseTo(millions, 3);
    expect(metrics.objective).toBeCloseTo(-9.398, 3);
  },
);

test("smo-new gives Zeng's printed cost and error on splice, with 70% pruned", async (context) => {
  const splice = await load('raetsch-splice', needData(context), { partition: 1 });
  const { metrics } = solve('ls-svm', 'smo-new', splice, {
    C: 10,
    sigma2: 29.9641,
    stop: 'duality-gap',
    tol: 1e-6,
    prunedPct: 70,
  });
  expect(metrics['pruning-evaluations'] / 12.29e6).toBeCloseTo(1, 1);
  expect(Math.abs(metrics['error-rate'] - 13.79)).toBeLessThan(0.3);
});

/** Runs some cells of a shipped experiment. */
function runShipped(context: TestContext, experiment: string, only: string): Workspace {
  const [data, workspace] = [needData(context), new Workspace()];
  const { status, stderr } = workspace.smobench('run', experiment, '--only', only, '--data-dir', data, '--jobs', '1');
  expect(status, stderr).toBe(0);
  return workspace;
}

test("Yu's Table 8 gives the printed error of space-ga, which was held out, at the printed best point", (context) => {
  const workspace = runShipped(context, 'yu-cfgsmo/8', 'dataset=space-ga;solver=cfgsmo;sigma2=0.5;C=8');
  const [cell] = workspace.csv('reports/local/results.csv');
  // The range of the paper's four solvers.
  expect(Number(cell.mse)).toBeGreaterThan(1.02);
  expect(Number(cell.mse)).toBeLessThan(1.033);
  expect(Number(cell['plus-bias-mse'])).toBeLessThan(0.01);
});

test("Zeng's Table II, which was held out, gives the printed costs of smo-sv and cg at a step of 60", (context) => {
  const workspace = runShipped(context, 'zeng-pruning/2', 'step=60;solver=smo-sv,cg');
  const costs = Object.fromEntries(
    workspace.csv('reports/local/results.csv').map((cell) => [cell.solver, Number(cell['pruning-evaluations'])]),
  );
  expect(Math.abs(costs['smo-sv'] / 65.54e6 - 1)).toBeLessThan(0.02);
  expect(Math.abs(costs.cg / 299.52e6 - 1)).toBeLessThan(0.02);
});
