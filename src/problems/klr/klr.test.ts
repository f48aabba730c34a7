import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { denseRows, dot, gramMatrix } from '../core/reference/dense.ts';
import { datasetOf } from '../core/reference/small-data.ts';
import { fitSigmoid } from './solvers/sigmoid.ts';

const DUAL_SOLVERS = ['smo1', 'smo2', 'klr-smo'];
const QUADRATIC = { kernel: 'polynomial', degree: 2, coef0: 1 };
const gaussians = (rows, seed = 1) => assemble(generate('two-gaussians', rows, seed));
const rbf = (gamma) => ({ name: 'rbf', gamma, coef0: 0, degree: 1 });

function decisionValues({ matrix, labels }, kernel, { solution, metrics }) {
  const weights = [...labels].map((label, t) => label * solution[t]);
  return gramMatrix(kernel, matrix).map((row) => dot(row, weights) + metrics.bias);
}

const distance = (u, v) => Math.max(...u.map((value, t) => Math.abs(value - v[t])));

describe.each([...DUAL_SOLVERS, 'klr-lbfgs'])('%s', (solver) => {
  // At x = 1 and -1 both multipliers are w / 2, and w / 2 = C / (1 + exp(w - lambda)).
  test.each([
    { C: 1.5 * Math.LN2, lambda: 0, w: Math.LN2 },
    { C: 3, lambda: 3, w: 3 },
  ])('solves two mirrored points at lambda = $lambda', ({ C, lambda, w }) => {
    const dataset = datasetOf([[1], [-1]], [1, -1]);
    const { solution, metrics } = solve('klr', solver, dataset, { kernel: 'linear', C, lambda, tol: 1e-9 });
    const primal = (w * w) / 2 + 2 * C * Math.log(1 + Math.exp(lambda - w));
    expect(solution[0] + solution[1]).toBeCloseTo(w, 7);
    expect(metrics.objective).toBeCloseTo(-primal, 9);
    expect(metrics['primal-objective']).toBeCloseTo(primal, 9);
  });

  test('gives equal points the log-odds of their classes', () => {
    const dataset = datasetOf([[1], [1], [1], [1]], [1, 1, 1, -1]);
    const fit = solve('klr', solver, dataset, { gamma: 1, tol: 1e-9 });
    expect(decisionValues(dataset, rbf(1), fit)[0]).toBeCloseTo(Math.log(3), 6);
  });
});

test('the dual solvers and L-BFGS agree in decision values', () => {
  const settings = fc.record({ C: fc.constantFrom(0.01, 1, 10), gamma: fc.constantFrom(1, 4) });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), settings, (seed, { C, gamma }) => {
      const dataset = gaussians(25, seed);
      const [primal, ...duals] = ['klr-lbfgs', ...DUAL_SOLVERS].map((solver) =>
        decisionValues(
          dataset,
          rbf(gamma),
          solve('klr', solver, dataset, { C, gamma, tol: 1e-7, maxIterations: 20_000 }),
        ),
      );
      for (const dual of duals) expect(distance(dual, primal)).toBeLessThan(1e-6);
    }),
    { seed: 1, numRuns: 8 },
  );
});

test.each(DUAL_SOLVERS)('every step of %s descends as Lemma 1 says', (solver) => {
  const { metrics } = solve('klr', solver, gaussians(40), { C: 10, audit: true });
  expect(metrics['least-descent']).toBeGreaterThanOrEqual(1);
});

test('klr-smo reaches the optimum when multipliers are pinned at a bound', () => {
  const settings = { kernel: 'linear', C: 100, tol: 1e-6 };
  const dataset = datasetOf([[1], [2], [60], [-1], [-2], [-70]], [1, 1, 1, -1, -1, -1]);
  const { status, metrics } = solve('klr', 'klr-smo', dataset, settings);
  expect(status).toBe('converged');
  expect(metrics['support-vectors']).toBe(4);
  expect(metrics['duality-gap']).toBeLessThan(1e-10);
});

test('a large lambda gives the C-SVC with the cost C / lambda', () => {
  const [dataset, lambda] = [gaussians(60), 1e5];
  const logistic = solve('klr', 'smo2', dataset, { C: 2 * lambda, lambda, gamma: 0.5 });
  const hinge = solve('c-svc', 'smo2', dataset, { C: 2, gamma: 0.5, tol: 1e-8 });
  expect(logistic.metrics.objective / lambda ** 2).toBeCloseTo(hinge.metrics.objective, 2);
});

test('iterationCap accepts the point that it has reached', () => {
  expect(solve('klr', 'smo1', gaussians(60), { iterationCap: 7 })).toMatchObject({
    status: 'stopped',
    metrics: { iterations: 7, 'kernel-rows': 14 },
  });
});

test('one class, and a floor that leaves no feasible point, are refused with a remedy', () => {
  const points = [[0], [1], [2], [3]];
  expect(() => solve('klr', 'smo2', datasetOf(points, [1, 1, 1, 1]))).toThrow(/needs both/);
  expect(() => solve('klr', 'smo2', datasetOf(points, [1, 1, 1, -1]), { floor: 0.3 })).toThrow(/lower the floor/);
});

describe('the baselines', () => {
  test("svm is the C-SVC's model", () => {
    const dataset = gaussians(80);
    const { metrics } = solve('c-svc', 'smo2', dataset, { C: 5 });
    const ours = solve('klr', 'svm', dataset, { C: 5 }).metrics;
    expect(ours['support-vectors']).toBe(metrics['support-vectors']);
    expect(ours.bias).toBeCloseTo(metrics.bias, 9);
  });

  test("the sigmoid through two decision values meets Platt's targets", () => {
    // Three positives have the target 4/5, and two negatives 1/4.
    const { scale, shift } = fitSigmoid(Float64Array.of(2, 2, 2, 0, 0), Float64Array.of(1, 1, 1, -1, -1));
    expect(shift).toBeCloseTo(-Math.log(3), 8);
    expect(2 * scale + shift).toBeCloseTo(Math.log(4), 8);
  });

  test('svm-sigmoid copes with folds that lack a class', () => {
    const { metrics } = solve('klr', 'svm-sigmoid', datasetOf([[0], [1], [5]], [-1, -1, 1]));
    expect(metrics.bias).toBeLessThan(0);
  });

  test('the Bayes rule gives the log ratio of the two densities, and needs the quadratic kernel', () => {
    const dataset = gaussians(150);
    const density = (x, mean, variance) => Math.exp(-((x - mean) ** 2) / (2 * variance)) / Math.sqrt(variance);
    const wanted = denseRows(dataset.matrix).map(([x, z]) =>
      Math.log((density(x, -2, 1) * density(z, 0, 2)) / (density(x, 2, 2) * density(z, 0, 1))),
    );
    const fit = solve('klr', 'two-gaussians-bayes', dataset, QUADRATIC);
    const kernel = { name: 'polynomial', gamma: 0.5, coef0: 1, degree: 2 };
    expect(distance(decisionValues(dataset, kernel, fit), wanted)).toBeLessThan(1e-6);
    expect(() => solve('klr', 'two-gaussians-bayes', dataset)).toThrow(/degree 2/);
  });
});

test("on banana, klr-smo's iterations follow the printed times of Table 2", async (context) => {
  const dataset = await load('raetsch-banana', needData(context), { partition: 1 });
  const printed = [
    [0.0001, 0.6],
    [0.1, 0.3],
    [1, 0.5],
    [100, 4],
  ];
  const paces = printed.map(
    ([C, seconds]) => seconds / solve('klr', 'klr-smo', dataset, { C, sigma2: 0.4297, tol: 2e-6 }).metrics.iterations,
  );
  expect(Math.max(...paces) / Math.min(...paces)).toBeLessThan(1.5);
});
