import { expect, test } from 'vitest';
import { needData } from '../../../testing/needs.ts';
import { load, solve } from '../../../testing/solve.ts';
import { datasetOf } from '../../core/reference/small-data.ts';

test('squared slacks on two points: a = 2 / (distance^2 + 2/C)', () => {
  const dataset = datasetOf([[1], [0.5]], [1, -1]);
  const { solution, metrics } = solve('c-svc', 'smo-l2', dataset, { kernel: 'linear', C: 0.5, tol: 1e-12 });
  const a = 2 / (0.25 + 4);
  expect(solution[0]).toBeCloseTo(a, 14);
  expect(metrics.objective).toBeCloseTo(-a, 14);
  expect(metrics.bias).toBeCloseTo(-0.75 * 0.5 * a, 14);
});

test('the bias from all support vectors averages over the bounded ones too', () => {
  // w = 1/2 and b = 0: the margin passes through 2 and -2, and the two points at 0.5 are bounded.
  const dataset = datasetOf([[2], [-2], [0.5], [0.5]], [1, -1, 1, -1]);
  const biasFrom = (choice) =>
    solve('c-svc', 'smo-l1', dataset, { kernel: 'linear', tol: 1e-12, biasFrom: choice }).metrics.bias;
  expect(biasFrom('free')).toBeCloseTo(0, 10);
  expect(biasFrom('all')).toBeCloseTo((0 + 0 + 0.75 - 1.25) / 4, 10);
});

test('relTol stops after the first step whose gain is that small a share of the objective', async () => {
  const [heart, relTol] = [await load('heart'), 1e-5];
  const { status, metrics } = solve('c-svc', 'smo-l2', heart, { relTol });
  const [earlier, before, after] = [2, 1, 0].map(
    (back) =>
      solve('c-svc', 'smo-l2', heart, { tol: 1e-12, maxIterations: metrics.iterations - back }).metrics.objective,
  );
  expect(status).toBe('stopped');
  expect(before - after).toBeLessThanOrEqual(relTol * Math.abs(before));
  expect(earlier - before).toBeGreaterThan(relTol * Math.abs(earlier));
});

test("smo-l1 on a partition of heart is within the spread of López's Table 2", async (context) => {
  const scale = { features: 'standard', fitOn: 'training' };
  const dataset = await load('raetsch-heart', needData(context), { partition: 1, scale });
  const { metrics } = solve('c-svc', 'smo-l1', dataset, { twoSigma2: 120, C: 3.162, relTol: 1e-10 });
  expect(Math.abs(metrics['support-vectors'] - 82.4)).toBeLessThan(2 * 5.4);
  expect(Math.abs(metrics.iterations - 217.1)).toBeLessThan(2 * 63.6);
});
