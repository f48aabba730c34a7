import { describe, expect, test } from 'vitest';
import { loadDataset } from '../../data/load.ts';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { parametersOf } from '../core/fit.ts';
import { Settings } from '../core/settings.ts';
import { smallDataset, structuralConformance } from './conformance.ts';
import { leastPrimal } from './enumerated.ts';
import { STRUCTURAL_SOLVERS } from './index.ts';
import { structural } from './problem.ts';
import { isSearchPass } from './solvers/found-outputs.ts';
import { projectOnBall } from './solvers/l1-projected-subgradient.ts';

const fit = (solver, dataset, settings) => solve('structural', solver, dataset, settings);
const weightsOf = ({ solution }) => [...solution.subarray(0, -1)];
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
const [{ dataset: chains }, { dataset: classes }] = structuralConformance.cases(5);
const generated = (rows, seed) => ({ generator: 'chains', rows, seed, features: 30 });

function optimum(name, dataset, values) {
  const solver = STRUCTURAL_SOLVERS.find((one) => one.name === name);
  return leastPrimal(dataset, new Settings(parametersOf(structural, solver), values));
}

/** x = 1 in the first of k classes. The other rows are empty: each names a class, and pays a slack of 1. */
function onePoint(k) {
  const tags = Array.from({ length: k }, (_, tag) => tag);
  return smallDataset(
    tags.map((tag) => [tag === 0 ? 1 : 0]),
    tags,
  );
}

describe.each(['sdm', 'sapm', 'sapm-batch', 'one-slack', 'one-slack-cached', 'n-slack'])('%s', (solver) => {
  const plain = solver.startsWith('sapm') ? { rho1: 0 } : {};

  test('reaches the optimum of the enumerated chains, in the primal and the dual', () => {
    const settings = { C: 0.7, tol: 1e-8, ...(solver.startsWith('sapm') && { rho1: 0.7 }) };
    const { status, metrics } = fit(solver, chains, settings);
    const least = optimum(solver, chains, settings);
    expect([status, metrics['primal-objective'], metrics['dual-objective']]).toEqual([
      'converged',
      ...near([least, least], 6),
    ]);
  });

  // Joachims, Finley and Yu's worst case, which needs every constraint.
  test.each([
    [1, 0.8],
    [0.6, 0.6],
  ])('finds the closed form of one point in five classes at C = %d', (C, first) => {
    const w = weightsOf(fit(solver, onePoint(5), { C, tol: 1e-12, ...plain }));
    expect(w).toEqual(near([first, ...Array(4).fill(-first / 4)], 5));
  });
});

describe('sapm', () => {
  test.each([
    [0.5, 0, 0.5],
    [0.95, 1, 0.9375],
    [1, 1, 0.95],
  ])('finds w = clip((C - rho1) / rho2, 0, 1) for one constraint at C = %d', (C, nonzero, primal) => {
    const { metrics } = fit('sapm', onePoint(2), { C, rho1: 0.9, signed: true, tol: 1e-10 });
    expect([metrics['nonzero-weights'], metrics['primal-objective'] - C]).toEqual([nonzero, ...near([primal])]);
  });

  test('follows the dense proximal steps, written out for one weight', () => {
    const [C, rho1, rho2, mu, nu] = [1, 0.9, 0.1, 1, 1];
    let [u, beta] = [0, 0];
    for (let maxPasses = 1; maxPasses <= 12; maxPasses++) {
      u = Math.min(C, Math.max(0, u + (C * (1 - (u - beta) / rho2)) / (C / rho2 + 2 * mu)));
      // The empty second row leaves u alone, but beta steps after it too.
      for (const _row of [0, 1]) beta = Math.min(rho1, (u + nu * C * rho2 * beta) / (1 + nu * C * rho2));
      const settings = { C, rho1, rho2, mu, nu, maxPasses, signed: true, tol: 1e-12 };
      expect(weightsOf(fit('sapm', onePoint(2), settings))).toEqual(near([-u], 12));
    }
  });

  test('does not stop while beta is far from its optimum', () => {
    const settings = { C: 1, rho1: 0.7, nu: 300, tol: 1e-4 };
    const { metrics } = fit('sapm', chains, settings);
    expect(metrics['primal-objective'] / optimum('sapm', chains, settings)).toBeCloseTo(1, 2);
  });

  test('without an L1 term agrees with sdm, and without a proximal term too makes its steps', async () => {
    const data = await loadDataset({ source: generated(25, 1), labels: 'structured' }, {});
    const settings = { C: 0.1, tol: 1e-7 };
    const plain = fit('sdm', data, settings);
    expect(weightsOf(fit('sapm', data, { ...settings, rho1: 0 }))).toEqual(near(weightsOf(plain), 4));
    expect(fit('sapm', data, { ...settings, rho1: 0, mu: 0 }).solution).toEqual(plain.solution);
  });

  test('refuses a rho1 that leaves no rho2', () => {
    expect(() => fit('sapm', chains, { rho1: 1 })).toThrow(/set rho2, or a rho1 below 1/);
  });

  test('has the weights of a separate implementation on CoNLL-2000 after one pass', async (context) => {
    const data = await load('conll2000', needData(context), {
      labels: 'structured',
      test: { catalogue: 'conll2000.t' },
    });
    const { metrics } = fit('sapm', data, { C: 0.1, rho1: 0.9, maxPasses: 1 });
    expect(metrics).toMatchObject({ 'joint-features': 1_679_700, classes: 22, 'oracle-calls': 8936 });
    expect(Math.abs(metrics['nonzero-weights'] / 181 - 1)).toBeLessThan(0.12);
    expect(Math.abs(metrics.accuracy - 91.64)).toBeLessThan(1);
  });
});

describe('fsmo', () => {
  test('stops short on three classes, and says so', () => {
    const short = fit('fsmo', onePoint(3), { C: 0.25, tol: 1e-6 });
    const { 'primal-objective': primal, 'dual-objective': dual } = short.metrics;
    expect([short.status, weightsOf(short), primal - 0.5, dual - 0.5]).toEqual([
      'stopped',
      [0.25, -0.25, 0],
      0.25,
      0.1875,
    ]);
    expect(weightsOf(fit('n-slack', onePoint(3), { C: 0.25, tol: 1e-6 }))).toEqual(near([0.25, -0.125, -0.125]));
  });

  test('ends, although violated constraints stay idle for many solves', async () => {
    const data = await loadDataset({ source: generated(100, 1), labels: 'structured' }, {});
    expect(fit('fsmo', data, { C: 0.1, batch: 1, maxIterations: 100 }).status).toBe('stopped');
  });

  test('solves two classes, as the kernel solver without a threshold does', async () => {
    const heart = await load('heart');
    const { status, metrics } = fit('fsmo', heart, { C: 0.1, signed: true, tol: 1e-6 });
    const kernel = solve('c-svc-fixed-b', 'platt-smo-fixed-b', heart, { C: 0.1, kernel: 'linear', tol: 1e-6 });
    expect([status, metrics.objective]).toEqual(['converged', ...near([kernel.metrics.objective], 5)]);
  });
});

describe.each([
  ['sdcd', { deltaThresh: 1e-22 }],
  ['lse-cutting-plane', {}],
])('%s', (solver, own) => {
  const settings = { C: 0.1, tol: 1e-8, ...own };

  test('solves the summed error where every class is in the working set', () => {
    const { status, metrics } = fit(solver, classes, settings);
    expect([status, metrics['primal-objective']]).toEqual(['converged', ...near([optimum(solver, classes, settings)])]);
  });

  test('stops short on chains, with a gap around the optimum', () => {
    const { status, metrics } = fit(solver, chains, settings);
    const least = optimum(solver, chains, settings);
    expect(status).toBe('stopped');
    expect(metrics['dual-objective']).toBeLessThan(least - 1e-3);
    expect(metrics['primal-objective']).toBeGreaterThan(least);
  });
});

test('sdcd searches on the printed schedule, and outlasts its first pass at C = 0.01', () => {
  const passes = Array.from({ length: 28 }, (_, pass) => pass).filter(isSearchPass);
  expect(passes).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 16, 21, 26]);
  expect(fit('sdcd', chains, { C: 0.01 }).metrics.iterations).toBeGreaterThan(1);
});

test.each([
  [[3, -2, 0, 0.5], 3, [2, -1, 0, 0]],
  [[1, -1], 5, [1, -1]],
  [[2, 2], 1, [0.5, 0.5]],
])('the projection of %j on the L1 ball of radius %d', (point, radius, expected) => {
  const w = Float64Array.from(point);
  projectOnBall(w, radius);
  expect([...w]).toEqual(expected);
});

test("the best pass is that of the traced accuracies, and looking changes none of the solver's counts", async () => {
  const data = await loadDataset({ source: generated(40, 1), test: generated(40, 2), labels: 'structured' }, {});
  const plain = fit('sapm', data, { maxPasses: 8 });
  const { metrics, trace } = fit('sapm', data, { maxPasses: 8, bestPass: true, trace: true, traceGrowth: 1 });
  const best = Math.max(...trace.accuracy);
  expect(metrics).toMatchObject({ ...plain.metrics, 'best-accuracy': best, 'best-pass': trace.accuracy.indexOf(best) });
  expect(trace['oracle-calls']).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map((pass) => 40 * pass));
});

test('a batch may be given as a share of the examples', () => {
  const work = (settings) => fit('n-slack', classes, settings).metrics['inner-products'];
  expect(work({ batchShare: 1 / 3 })).toBe(work({ batch: 3 }));
  expect(work({ batchShare: 1 / 3 })).not.toBe(work({}));
});

test('n-slack heeds a time limit within a pass', async () => {
  const data = await loadDataset({ source: generated(5000, 1), labels: 'structured' }, {});
  const { status, metrics } = fit('n-slack', data, { batch: 1, timeLimit: 0.1 });
  expect([status, metrics['oracle-calls'] < 5000]).toEqual(['time-limit', true]);
});
