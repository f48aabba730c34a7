import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { solve } from '../../testing/solve.ts';
import { dot, gramMatrix } from '../core/reference/dense.ts';
import { datasetOf } from '../core/reference/small-data.ts';

const fit = (solver, dataset, settings) => solve('kernel-approximation', solver, dataset, settings);
const blobs = (seed) => assemble(generate('blobs', 30, seed, 3));

test.each(['pca', 'sgma'])('%s takes orthogonal points by their length', (solver) => {
  const points = [
    [1, 0, 0],
    [0, 3, 0],
    [0, 0, 2],
  ];
  const residuals = [1, 2].map(
    (rank) => fit(solver, datasetOf(points, [1, -1, 1]), { kernel: 'linear', rank }).metrics.objective,
  );
  expect(residuals[0]).toBeCloseTo(5, 12);
  expect(residuals[1]).toBeCloseTo(1, 12);
});

test.each(['pca', 'sgma', 'sgma-random'])('%s needs three columns for a linear kernel on three features', (solver) => {
  expect(fit(solver, blobs(1), { kernel: 'linear', tol: 1e-9 })).toMatchObject({
    status: 'converged',
    metrics: { iterations: 3 },
  });
});

test('with every point as a candidate, the first pick is the best one', () => {
  const K = gramMatrix({ name: 'rbf', gamma: 0.5, coef0: 0, degree: 1 }, blobs(1).matrix);
  const { metrics } = fit('sgma', blobs(1), { gamma: 0.5, rank: 1 });
  expect(metrics.objective).toBeCloseTo(30 - Math.max(...K.map((row) => dot(row, row))), 10);
  expect(metrics['kernel-rows']).toBe(30);
});

test('the greedy residual is semidefinite, and no smaller than that of PCA', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 1, max: 10 }), (seed, rank) => {
      const { metrics } = fit('sgma', blobs(seed), { rank, candidates: 5, draw: seed, audit: true });
      expect(metrics.infeasibility).toBeLessThan(1e-12);
      expect(metrics.objective).toBeGreaterThanOrEqual(fit('pca', blobs(seed), { rank }).metrics.objective);
    }),
    { seed: 1, numRuns: 8 },
  );
});
