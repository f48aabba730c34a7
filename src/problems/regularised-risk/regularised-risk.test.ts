import { Matrix, solve as solveLinear } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { solve } from '../../testing/solve.ts';
import { gramMatrix } from '../core/reference/dense.ts';
import { datasetOf } from '../core/reference/small-data.ts';
import { LOSS_NAMES, lossOf } from './losses.ts';

const fit = (solver, dataset, settings) => solve('regularised-risk', solver, dataset, settings);
const mirrored = datasetOf([[1], [-1]], [1, -1]);
const blobs = assemble(generate('blobs', 1000, 1));

test.each(LOSS_NAMES)('the slope of the %s loss is that of its values', (name) => {
  const loss = lossOf(name, 0.5);
  for (const y of [1, -1])
    for (const f of [-2, -0.8, 0.1, 1.2])
      expect(loss.slope(y, f)).toBeCloseTo((loss.value(y, f + 1e-6) - loss.value(y, f - 1e-6)) / 2e-6, 6);
});

test.each([
  ['lagrangian-svm', {}],
  ['gradient-descent', { space: 'function' }],
  ['gradient-descent', { space: 'coefficient' }],
])('%s %j minimises (1 - w)^2 / 2 + 3 w^2 / 2 at w = 1/4', (solver, own) => {
  const { status, solution, metrics } = fit(solver, mirrored, { ...own, kernel: 'linear', lambda: 3, tol: 1e-7 });
  expect(status).toBe('converged');
  expect(solution[0] - solution[1]).toBeCloseTo(1 / 4, 6);
  expect(metrics.objective).toBeCloseTo(3 / 8, 10);
});

test('gradient descent on the squared loss solves (K + 1 + lambda m I) w = y', () => {
  const dataset = assemble(generate('surface', 20, 1));
  const K = new Matrix(gramMatrix({ name: 'rbf', gamma: 1, coef0: 0, degree: 1 }, dataset.matrix));
  const w = solveLinear(K.add(1).add(Matrix.eye(20, 20, 0.1 * 20)), Matrix.columnVector([...dataset.labels]));
  const { solution } = fit('gradient-descent', dataset, { gamma: 1, lambda: 0.1, tol: 1e-7 });
  for (const [t, weight] of [...w.to1DArray(), w.sum()].entries()) expect(solution[t]).toBeCloseTo(weight, 4);
});

describe('the online rules', () => {
  const settings = { kernel: 'linear', loss: 'hinge', lambda: 1, rate: 0.25 };

  test('shrink the old terms, then add one for a margin error', () => {
    expect([...fit('online', mirrored, settings).solution]).toEqual([0.25 * 0.75, -0.25, 0]);
  });

  test('report the norm of what the window has cut', () => {
    const { solution, metrics } = fit('online', mirrored, { ...settings, window: 1 });
    expect([...solution]).toEqual([0, -0.25, 0]);
    expect(metrics['truncation-error']).toBe(0.25 * 0.75);
  });

  test('count no more kernel values for an example than the window holds', () => {
    const { metrics } = fit('online', blobs, { ...settings, window: 5 });
    expect(metrics['kernel-evaluations']).toBeLessThanOrEqual(5 * metrics.iterations);
  });

  test('the perceptron stops updating once it separates the rows', () => {
    const { metrics } = fit('online-perceptron', mirrored, { ...settings, passes: 5 });
    expect(metrics).toMatchObject({ iterations: 10, 'update-fraction': 0.2, 'training-accuracy': 100 });
  });

  test.each(['online-nu-svc', 'online-novelty', 'online-nu-svr'])('%s updates on a share nu', (solver) => {
    const { metrics } = fit(solver, blobs, { lambda: 1, rate: 0.1, window: 50, nu: 0.3 });
    expect(Math.abs(metrics['update-fraction'] - 0.3)).toBeLessThan(0.03);
  });
});

test('settings that do not suit the method or the labels are refused', () => {
  const numbers = datasetOf([[1], [2]], [0.5, 3]);
  expect(() => fit('online', mirrored, { lambda: 20 })).toThrow(/below 1/);
  expect(() => fit('lagrangian-svm', mirrored, { loss: 'hinge' })).toThrow(/squared-hinge/);
  expect(() => fit('online-perceptron', numbers, {})).toThrow(/needs two classes/);
  expect(() => fit('gradient-descent', numbers, { loss: 'hinge' })).toThrow(/needs two classes/);
});
