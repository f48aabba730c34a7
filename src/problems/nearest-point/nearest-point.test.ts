import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { load, solve } from '../../testing/solve.ts';
import { fitWhole } from '../core/conformance.ts';
import { awkwardDatasets, datasetOf } from '../core/reference/small-data.ts';
import { nearestPoint } from './problem.ts';
import { mdmNpp } from './solvers/mdm-npp.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Positives at 1 and 3, negatives at -2 and -6, the far ones first. */
const line = datasetOf([[3], [-6], [1], [-2]], [1, -1, 1, -1]);
const LINEAR = { kernel: 'linear', tol: 1e-12 };

describe('closed forms on a line', () => {
  test('hard-margin hulls meet at their inner ends', () => {
    const { solution, metrics } = solve('nearest-point', 'mdm-npp', line, { ...LINEAR, C: 1e12 });
    expect([...solution]).toEqual([0, 0, 1, 1]);
    expect(metrics.objective).toBeCloseTo(3 ** 2 / 2, 9);
    expect(metrics.bias).toBeCloseTo(3 * 0.5, 9);
  });

  test('hulls reduced by 3/4 end at 1.5 and -3, and their free points are 3 and -6', () => {
    const fitWith = (biasFrom) => solve('nearest-point', 'rch-mdm', line, { ...LINEAR, mu: 0.75, biasFrom });
    const { solution, metrics } = fitWith('midpoint');
    expect([...solution]).toEqual([0.25, 0.25, 0.75, 0.75]);
    expect(metrics).toMatchObject({ objective: 4.5 ** 2 / 2, bias: 4.5 * 0.75 });
    expect(fitWith('free').metrics.bias).toBe(4.5 * 1.5);
  });

  test('at the least mu the hulls are their barycentres', () => {
    const { status, metrics } = solve('nearest-point', 'rch-mdm', line, { ...LINEAR, mu: 0.5 });
    expect({ status, ...metrics }).toMatchObject({ status: 'converged', iterations: 0, objective: 6 ** 2 / 2 });
  });

  // Q = [[2^2 + 1 + 1, 2 - 1], [2 - 1, 1 + 1 + 1]], whose minimum on the simplex is at (2/7, 5/7).
  test.each(['mdm-mnp', 'cycle-mdm'])('%s finds the least norm of two points in one step', (solver) => {
    const { solution, metrics } = solve('nearest-point', solver, datasetOf([[2], [-1]], [1, -1]), LINEAR);
    expect(solution[0]).toBeCloseTo(2 / 7, 14);
    expect(metrics.objective).toBeCloseTo(17 / 14, 14);
    expect(metrics.bias).toBeCloseTo(-3 / 7, 14);
    expect(metrics.iterations).toBe(1);
  });
});

describe.each([
  ['mdm-npp', 'smo-l2'],
  ['rch-mdm', 'smo-l1'],
  ['rch-mdm', 'smo2'],
])('%s and %s', (mdm, smo) => {
  test('give the same classifier', () => {
    const dataset = assemble(generate('blobs', 120, 1), generate('blobs', 500, 2));
    const settings = { C: 3, tol: 1e-10 };
    const [hulls, svm] = [solve('nearest-point', mdm, dataset, settings), solve('c-svc', smo, dataset, settings)];
    const scale = sum(svm.solution) / 2;
    for (const [t, a] of svm.solution.entries()) expect(hulls.solution[t] * scale).toBeCloseTo(a, 5);
    expect(hulls.metrics.bias * scale).toBeCloseTo(svm.metrics.bias, 5);
    expect(hulls.metrics.accuracy).toBe(svm.metrics.accuracy);
  });
});

test('with squared slacks the two optimal objectives multiply to -1', () => {
  const check = (seed, logC) => {
    for (const dataset of awkwardDatasets('binary', seed).values()) {
      const settings = { C: 2 ** logC, tol: 1e-10 };
      const { objective } = solve('nearest-point', 'mdm-npp', dataset, settings).metrics;
      expect(objective * solve('c-svc', 'smo-l2', dataset, settings).metrics.objective).toBeCloseTo(-1, 8);
    }
  };
  fc.assert(fc.property(fc.nat(), fc.integer({ min: -4, max: 6 }), check), { seed: 1, numRuns: 20 });
});

test('the SVM that gives mu is off the counters', async () => {
  const { metrics } = solve('nearest-point', 'rch-mdm', await load('heart'));
  expect(metrics['kernel-rows']).toBe(270 + 2 * metrics.iterations);
});

describe('refusals', () => {
  test('a mu that empties a hull', () =>
    expect(() => solve('nearest-point', 'rch-mdm', line, { mu: 0.4 })).toThrow(/at least 1\/2/));

  test('training rows of one class', () =>
    expect(() => solve('nearest-point', 'mdm-npp', datasetOf([[1], [2]], [1, 1]))).toThrow(/one class/));

  test('multipliers whose classes do not each sum to 1', () => {
    const cheat = { ...mdmNpp, solve: () => Float64Array.of(0.75, 0.25, 0.75, 0.25) };
    expect(() => fitWhole(nearestPoint, cheat, line, {})).toThrow(/break a constraint/);
  });

  test('a feasible point that is not optimal is not called converged', () => {
    const idle = { ...mdmNpp, solve: (hulls) => hulls.steps.multipliers() };
    expect(fitWhole(nearestPoint, idle, line, LINEAR).status).toBe('stalled');
  });
});
