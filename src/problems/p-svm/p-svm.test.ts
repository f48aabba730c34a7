import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { range } from '../../support/collections.ts';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { checkConformance, fitWhole } from '../core/conformance.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { datasetOf } from '../core/reference/small-data.ts';
import { findFamily, findSolver } from '../registry.ts';
import { pSvm } from './problem.ts';
import { VARIANTS } from './solvers/smo.ts';
import { dualStep, pairMinimum } from './solvers/steps.ts';

const SOLVERS = VARIANTS.map(({ name }) => name);
const PAPERS_CHOICE = 'psvm-dual-block-anneal';

/** Normalised, the first three columns are orthonormal with K'y = (6, -4, 1). The fourth is constant. */
const SIGNS = [
  [1, 1, 1],
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
];
const POINTS = SIGNS.map(([a, b, c]) => [10 * a + 3, b, c / 7, 5]);
const TARGETS = SIGNS.map(([a, b, c]) => 3 * a - 2 * b + 0.5 * c + 9);

describe.each(SOLVERS)('%s', (solver) => {
  test('soft-thresholds and clips the correlations of orthogonal columns', () => {
    const settings = { dyadic: true, C: 3, epsilon: 2, tol: 1e-9 };
    const { status, solution, metrics } = solve('p-svm', solver, datasetOf(POINTS, TARGETS), settings);
    expect(status).toBe('converged');
    for (const [p, a] of [3, -2, 0, 0].entries()) expect(solution[p]).toBeCloseTo(a, 9);
    expect(metrics).toMatchObject({ bias: 9, 'support-vectors': 2, 'q-rows': 2 });
    expect(metrics.objective).toBeCloseTo(13 / 2 - 26 + 10, 9);
  });

  test('copes with two equal columns', () => {
    const twice = POINTS.map(([x]) => [x, x]);
    const { solution } = solve('p-svm', solver, datasetOf(twice, TARGETS), {
      dyadic: true,
      C: 3,
      epsilon: 1,
      tol: 1e-9,
    });
    expect(solution[0] + solution[1]).toBeCloseTo(5, 8);
  });
});

test('test rows are normalised as the training rows were', () => {
  const dataset = { ...datasetOf([...POINTS, [23, 0, 0, 8]], [...TARGETS, 0]), trainingRows: 4 };
  // The test row's first descriptor is (23 - 3) / 20, and the others are 0.
  const { metrics } = solve('p-svm', PAPERS_CHOICE, dataset, { dyadic: true, C: 3, epsilon: 2, tol: 1e-9 });
  expect(metrics.mse).toBeCloseTo((3 + 9) ** 2, 8);
});

test("a pair step is the minimum over the pair's box", () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
  const variable = fc.record({ a: tenths(0, 10), pull: tenths(-30, 30) });
  fc.assert(
    fc.property(variable, variable, tenths(-10, 10), (i, k, q) => {
      const s = [i.pull + i.a + q * k.a, k.pull + k.a + q * i.a];
      const Q = [
        [1, q],
        [q, 1],
      ];
      const signed = [i, k].map(({ pull }, index) => ({ index, pull, lower: 0, upper: 1 }));
      const [x, z] = pairMinimum(Float64Array.of(i.a, k.a), signed[0], signed[1], q).map(({ to }) => to);
      const { objective } = minimiseQuadratic({ Q, s, lower: 0, upper: 1 });
      expect((x * x + z * z) / 2 + q * x * z - s[0] * x - s[1] * z).toBeCloseTo(objective, 8);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the partner is another variable, and no other gives a longer move', () => {
  const lengthOf = (a, moves) => Math.max(...moves.map(({ index, to }) => Math.abs(to - a[index])));
  const solveChecked = (state) => {
    const { a, problem } = state;
    for (let step = 0; step < 300; step++) {
      const i = state.signed(state.worst());
      const others = [...range(problem.K.count)].filter((k) => k !== i.index);
      const lengths = others.flatMap((k) =>
        [k, k + a.length].map((place) => lengthOf(a, pairMinimum(a, i, state.signed(place), state.row(i.index)[k]))),
      );
      const moves = dualStep(state);
      expect(others).toContain(moves[1]?.index);
      expect(lengthOf(a, moves) / Math.max(...lengths)).toBeCloseTo(1, 6);
      state.apply(moves);
    }
    return a.subarray(0, problem.K.count);
  };
  const dataset = assemble(generate('surface', 37, 1));
  fitWhole(pSvm, { ...VARIANTS[0], solve: solveChecked }, dataset, { C: 100, gamma: 2, epsilon: 0.01 });
});

test('all eight variants reach one optimum', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(0.2, 100), (seed, C) => {
      const dataset = assemble(generate('surface', 30, seed));
      const fits = SOLVERS.map((solver) => solve('p-svm', solver, dataset, { C, gamma: 2, epsilon: 0.05, tol: 1e-6 }));
      for (const { status, metrics } of fits) {
        expect(status).toBe('converged');
        expect(metrics.objective / fits[0].metrics.objective).toBeCloseTo(1, 9);
        expect(metrics['q-rows']).toBeGreaterThanOrEqual(metrics['support-vectors']);
      }
    }),
    { seed: 1, numRuns: 3 },
  );
});

describe("Table 1's support vectors", () => {
  test('heart has 9', async () => {
    const { metrics } = solve('p-svm', PAPERS_CHOICE, await load('heart'), { C: 1000, epsilon: 0.44, gamma: 0.05 });
    expect(metrics['support-vectors']).toBe(9);
  });

  test('arcene has 83, within 3', async (context) => {
    const dataset = await load('arcene', needData(context));
    const { metrics } = solve('p-svm', PAPERS_CHOICE, dataset, { C: 100, epsilon: 0.002, kernel: 'linear' });
    expect(Math.abs(metrics['support-vectors'] - 83)).toBeLessThanOrEqual(3);
  });
});

test.for(['psvm-dual-block', 'psvm-single-block'])('%s conforms with recursive blocks', (name) => {
  const family = findFamily('p-svm');
  expect(checkConformance(family, findSolver(family, name), 1, { recursiveBlocks: true })).toEqual([]);
});
