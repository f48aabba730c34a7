import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble, selectRows } from '../../../../data/dataset.ts';
import { generate } from '../../../../data/generators/generators.ts';
import { range } from '../../../../support/collections.ts';
import { load, solve } from '../../../../testing/solve.ts';
import { datasetOf } from '../../../core/reference/small-data.ts';

const PROBLEMS = [
  ['c-svc', 'blobs'],
  ['c-svc', 'votes'],
  ['epsilon-svr', 'surface'],
];

/** The judge has recomputed the optimality conditions, which for a convex problem prove the optimum. */
function expectOptimum(problem, solver, dataset, settings) {
  const { status, metrics } = solve(problem, solver, dataset, { ...settings, audit: true, maxIterations: 2e6 });
  expect(status).toBe('converged');
  expect(metrics.infeasibility).toBeLessThan(1e-11);
  expect(metrics['objective-rise']).toBeLessThan(1e-9);
  return metrics;
}

describe.each(['active-set', 'auto'])('%s', (solver) => {
  test('solves two points in closed form', () => {
    const { solution, metrics } = solve('c-svc', solver, datasetOf([[3], [-1]], [1, -1]), { kernel: 'linear' });
    for (const value of [...solution, -metrics.objective]) expect(value).toBeCloseTo(1 / 8, 8);
  });

  test('reaches the objective of SMO, at any kernel, penalty, numerics and size of face', () => {
    const settings = fc.record({
      C: fc.constantFrom(0.01, 1, 100),
      kernel: fc.constantFrom('rbf', 'linear', 'polynomial'),
      numerics: fc.constantFrom('float64', 'libsvm'),
      shrinking: fc.boolean(),
      cacheMB: fc.constantFrom(0, 100),
    });
    const choices = [fc.nat(), fc.constantFrom(...PROBLEMS), settings, fc.constantFrom(4, 40, 2000)];
    fc.assert(
      fc.property(...choices, (seed, [problem, generator], given, mostFree) => {
        const dataset = assemble(generate(generator, seed % 8 === 0 ? 500 : 20 + (seed % 130), seed));
        const { objective } = expectOptimum(problem, solver, dataset, { ...given, tol: 1e-5, mostFree });
        expect(objective / solve(problem, 'csmo', dataset, { ...given, tol: 1e-5 }).metrics.objective).toBeCloseTo(
          1,
          5,
        );
      }),
      { numRuns: 40 },
    );
  });

  test.each(['float64', 'libsvm'])('copes with points that repeat, under either label, in %s', async (numerics) => {
    const thrice = assemble(
      selectRows(
        await load('heart'),
        range(300).map((t) => t % 100),
      ),
    );
    for (let t = 200; t < 220; t++) thrice.labels[t] *= -1;
    for (const kernel of ['rbf', 'linear']) {
      const metrics = expectOptimum('c-svc', solver, thrice, { C: 1000, kernel, numerics });
      expect(metrics['newton-rounds']).toBeGreaterThan(0);
    }
  });

  test('copes with a kernel that is all zeros or all ones', () => {
    const same = (value) => datasetOf(Array(6).fill([value]), [1, -1, 1, -1, 1, 1]);
    // Two pairs go to C, at no cost in curvature.
    for (const [value, kernel] of [
      [0, 'linear'],
      [1, 'linear'],
      [1, 'rbf'],
    ])
      expect(expectOptimum('c-svc', solver, same(value), { C: 5, kernel }).objective).toBeCloseTo(-20, 8);
  });

  test('descends to a stationary point of an indefinite kernel', async () => {
    const heart = await load('heart');
    for (const [gamma, coef0] of [
      [0.02, -1],
      [0.1, 1],
      [1, -2],
      [5, 0],
    ])
      expect(
        expectOptimum('c-svc', solver, heart, { kernel: 'sigmoid', C: 1000, gamma, coef0 }).objective,
      ).toBeLessThan(0);
  });

  test('ends at its limits', async () => {
    const heart = await load('heart');
    const capped = solve('c-svc', solver, heart, { C: 100, maxIterations: 3 });
    expect([capped.status, capped.metrics.iterations]).toEqual(['iteration-limit', 3]);
    expect(solve('c-svc', solver, heart, { C: 100, timeLimit: 1e-6 }).status).toBe('time-limit');
  });

  test('ends at a tolerance that rounding cannot meet', async () => {
    const { status, metrics } = solve('c-svc', solver, await load('heart'), { C: 1e4, kernel: 'linear', tol: 1e-300 });
    expect(['stalled', 'converged']).toContain(status);
    expect(metrics['kkt-gap']).toBeLessThan(1e-4);
  });
});

test('auto takes Newton steps where SMO is slow, and none where it is quick or the rows would not stay cached', async () => {
  const heart = await load('heart');
  const hard = { C: 1000, kernel: 'linear' };
  const counts = (solver, settings) => solve('c-svc', solver, heart, settings).metrics;
  expect(counts('auto', hard).iterations).toBeLessThan(counts('csmo', hard).iterations / 20);
  expect(counts('auto', { C: 0.1 })['newton-rounds']).toBe(0);
  expect(counts('auto', { C: 10, kernel: 'linear', cacheMB: 0 })['newton-rounds']).toBe(0);
});
