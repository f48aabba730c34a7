import { describe, expect, test } from 'vitest';
import { assemble } from '../../../data/dataset.ts';
import { generate } from '../../../data/generators/generators.ts';
import { solve } from '../../../testing/solve.ts';
import { datasetOf } from '../../core/reference/small-data.ts';

const METHODS = [
  ['interior-point', {}],
  ['chunking', { chunk: 10 }],
  ...['gap', 'gradient', 'multiplier'].map((score) => ['working-set', { score }]),
  ['smo-restarts', {}],
];
const DATA = {
  'c-svc': assemble(generate('blobs', 80, 1)),
  'epsilon-svr': assemble(generate('surface', 40, 1)),
};

describe.each(METHODS)('%s %j', (solver, own) => {
  test.each([
    [10, 0.5],
    [0.2, 0.2],
  ])('solves two mirrored points at C = %d', (C, a) => {
    const { solution } = solve('c-svc', solver, datasetOf([[1], [-1]], [1, -1]), { ...own, C, kernel: 'linear' });
    for (const value of solution) expect(value).toBeCloseTo(a, 6);
  });

  test.each(Object.keys(DATA))("reaches SMO's objective on %s to 1e-6", (problem) => {
    const settings = { C: 5, gamma: 0.5, tol: 1e-4 };
    const { status, metrics } = solve(problem, solver, DATA[problem], { ...own, ...settings });
    const optimum = solve(problem, 'smo2', DATA[problem], { ...settings, tol: 1e-9 }).metrics.objective;
    expect(status).toBe('converged');
    expect(Math.abs(metrics.objective / optimum - 1)).toBeLessThan(1e-6);
  });
});

test.each(Object.keys(DATA))('the bounds of smo-gap enclose the optimum of %s, within gapTol', (problem) => {
  const optimum = -solve(problem, 'interior-point', DATA[problem], { C: 5 }).metrics.objective;
  const { metrics } = solve(problem, 'smo-gap', DATA[problem], { C: 5, gapTol: 0.05, gapEvery: 1 });
  const [lower, upper] = [metrics['greatest-dual'], metrics['least-primal']];
  expect(lower).toBeLessThan(optimum);
  expect(upper).toBeGreaterThan(optimum);
  expect(upper - lower).toBeLessThanOrEqual((0.05 * (upper + lower)) / 2);
  expect(lower).toBeCloseTo(-metrics.objective, 8);
});

test('a working set never exceeds its size', () => {
  expect(solve('c-svc', 'working-set', DATA['c-svc'], { size: 5 }).metrics['largest-subproblem']).toBe(5);
});

test('without restarts, smo-restarts is second-order SMO', () => {
  const { solution } = solve('c-svc', 'smo-restarts', DATA['c-svc'], { restarts: 0 });
  expect(solution).toEqual(solve('c-svc', 'smo2', DATA['c-svc']).solution);
});

test('the interior-point method refuses a matrix that is too large to hold', () => {
  expect(() => solve('c-svc', 'interior-point', assemble(generate('blobs', 10_001, 1)))).toThrow(/fewer training rows/);
});
