import fc from 'fast-check';
import { median } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { fitWhole } from '../core/conformance.ts';
import { datasetOf } from '../core/reference/small-data.ts';
import { lasso } from './problem.ts';
import { glmnet } from './solvers/glmnet.ts';

const SOLVERS = ['glmnet', 'nu-svm', 'k-svm', 'mdm', 'cmdm'];

/** Orthogonal columns of squared length n, whose correlations with y are 3, -2 and 0.5. */
const SIGNS = [
  [1, 1, 1],
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
];
const orthogonal = datasetOf(
  SIGNS,
  SIGNS.map(([a, b, c]) => 3 * a - 2 * b + 0.5 * c),
);
const surface = (rows, features, seed = 1) => assemble(generate('surface', rows, seed, features));

describe.each(SOLVERS)('%s', (solver) => {
  test('soft-thresholds the correlations of orthogonal columns', () => {
    const { status, solution, metrics } = solve('lasso', solver, orthogonal, { lambda: 1, tol: 1e-10 });
    expect(status).toBe('converged');
    for (const [k, w] of [2, -1, 0].entries()) expect(solution[k]).toBeCloseTo(w, 9);
    expect(metrics).toMatchObject({ 'lambda-max': 3, 'nonzero-weights': 2 });
    expect(metrics.objective).toBeCloseTo((1 + 1 + 0.25) / 2 + 3, 9);
  });

  test('gives no weight at lambda-max, or for a target of zeros', () => {
    for (const dataset of [orthogonal, datasetOf(SIGNS, [0, 0, 0, 0])])
      expect(solve('lasso', solver, dataset, { lambdaRel: 1 })).toMatchObject({
        status: 'converged',
        metrics: { 'nonzero-weights': 0 },
      });
  });

  test('ends by itself when tol is below what rounding allows', () => {
    const { status, metrics } = solve('lasso', solver, surface(40, 12), { tol: 1e-300, maxIterations: 100_000 });
    expect([status, metrics['kkt-gap'] < 1e-11]).toEqual(['stalled', true]);
  });

  test('stops at the first iterate within objTol of the optimum', () => {
    const [dataset, objTol] = [surface(40, 12), 1e-5];
    const optimum = solve('lasso', 'glmnet', dataset, { tol: 1e-12 }).metrics.objective;
    const { iterations, objective } = solve('lasso', solver, dataset, { objTol }).metrics;
    const before = solve('lasso', solver, dataset, { objTol, maxIterations: iterations - 1, trace: true });
    expect(objective - optimum).toBeLessThanOrEqual(objTol);
    expect(before.trace.objective.at(-1) - optimum).toBeGreaterThan(objTol);
  });
});

test('all solvers give the same weights, and k-svm the very iterates of nu-svm', () => {
  const agree = (seed, rows, features, lambdaRel) => {
    const dataset = surface(rows, features, seed);
    const fits = SOLVERS.map((solver) => solve('lasso', solver, dataset, { lambdaRel, tol: 1e-10 }));
    for (const { solution } of fits.slice(1))
      for (const [k, w] of fits[0].solution.entries()) expect(solution[k]).toBeCloseTo(w, 6);
    expect(fits[2].solution).toEqual(fits[1].solution);
    expect(fits[2].metrics.iterations).toBe(fits[1].metrics.iterations);
  };
  const sizes = [fc.integer({ min: 8, max: 40 }), fc.integer({ min: 1, max: 40 })];
  fc.assert(fc.property(fc.nat(), ...sizes, fc.constantFrom(0.1, 0.5), agree), { seed: 1, numRuns: 40 });
});

test('sparse columns, and shrinking, lead to the same optimum', () => {
  const votes = generate('votes', 60, 1, 150);
  const sparse = assemble({ ...votes, matrix: { ...votes.matrix, columns: 400 } });
  const settings = { lambdaRel: 0.1, tol: 1e-9 };
  const { objective } = solve('lasso', 'glmnet', assemble(votes), settings).metrics;
  expect(solve('lasso', 'glmnet', sparse, settings).metrics.objective).toBeCloseTo(objective, 12);
  expect(solve('lasso', 'nu-svm', sparse, { ...settings, shrinking: true }).metrics.objective).toBeCloseTo(
    objective,
    12,
  );
});

test('k-svm needs each distinct dot product once, and more when its cache is small', () => {
  const [dataset, d] = [surface(50, 6), 6];
  const productsOf = (solver, cacheMB) =>
    solve('lasso', solver, dataset, { lambdaRel: 0.001, cacheMB }).metrics['kernel-evaluations'];
  expect(productsOf('k-svm', 100)).toBe(((d + 1) * (d + 2)) / 2);
  expect(productsOf('k-svm', 0)).toBeGreaterThan(productsOf('k-svm', 100));
  expect(productsOf('nu-svm', 100)).toBeGreaterThanOrEqual((d + 1) * (2 * d + 1));
});

test('start names a vertex: a feature, or after them its negative', () => {
  const from = (start) => solve('lasso', 'mdm', orthogonal, { lambda: 1, start, maxIterations: 0 }).solution;
  expect([...from(2)]).toEqual([0, 3, 0]);
  expect([...from(6)]).toEqual([0, 0, -3]);
  expect(() => from(7)).toThrow(/there are 6 vertices/);
});

test('weights that are not optimal are not called converged', () => {
  const leastSquares = { ...glmnet, solve: () => Float64Array.of(3, -2, 0.5) };
  expect(fitWhole(lasso, leastSquares, orthogonal, { lambda: 1 })).toMatchObject({
    status: 'stalled',
    metrics: { 'kkt-gap': 1 },
  });
});

test("the medians over the vertices of prostate are near the thesis's Table 6.2", async (context) => {
  const scale = { features: 'standard', target: 'standard', fitOn: 'training' };
  const dataset = await load('prostate', needData(context), { labels: 'real', scale });
  for (const [solver, printed] of Object.entries({ mdm: 86, cmdm: 36 })) {
    const counts = Array.from(
      { length: 16 },
      (_, k) => solve('lasso', solver, dataset, { lambda: 2.035e-3, tol: 0.001, start: k + 1 }).metrics.iterations,
    );
    expect(Math.abs(median(counts) / printed - 1)).toBeLessThan(0.1);
  }
});

test("with a target of unit norm, glmnet takes the steps of the thesis's Table 5.2 on colon-cancer", async (context) => {
  const scale = { target: 'unit-norm', fitOn: 'training' };
  const dataset = await load('colon-cancer', needData(context), { labels: 'real', scale });
  const settings = { lambda: 6.191e-3, lambdaFactor: 2, objTol: 1e-6, audit: false };
  expect(solve('lasso', 'glmnet', dataset, settings).metrics.iterations).toBe(62377);
});
