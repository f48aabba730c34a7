import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { datasetOf } from '../../problems/core/reference/small-data.ts';
import { range } from '../../support/collections.ts';
import { needData } from '../../testing/needs.ts';
import { load } from '../../testing/solve.ts';
import { assemble } from '../dataset.ts';
import { generate } from '../generators/generators.ts';
import { distinctRows } from './distinct.ts';
import { applyScalings } from './scaling.ts';
import { partsOf } from './splits.ts';

const small = datasetOf(
  [
    [0, 7, 1],
    [4, 7, 3],
    [8, 9, 0],
  ],
  [10, 30, 50],
);
const scaled = (features) => denseRows(applyScalings(small, range(2), { features }).matrix);

test('scaling is fitted on the given rows alone, and a column that is constant there becomes 0', () => {
  expect(scaled([-1, 1])).toEqual([
    [-1, 0, -1],
    [1, 0, 1],
    [3, 0, -2],
  ]);
  expect(scaled('standard')).toEqual([
    [-1, 0, -1],
    [1, 0, 1],
    [3, 0, -2],
  ]);
  expect(scaled('sample-standard')[1][0]).toBeCloseTo(Math.SQRT1_2, 15);
  expect(scaled({ divideBy: 2 })[2]).toEqual([4, 4.5, 0]);
  expect([...applyScalings(small, range(2), { target: [0, 1] }).labels]).toEqual([0, 1, 2]);
});

test('unit-norm divides by the length of the given rows, and leaves a column that is empty there at 0', () => {
  const dataset = datasetOf(
    [
      [3, 0],
      [-4, 0],
      [10, 2],
    ],
    [5, 12, 26],
  );
  const { matrix, labels } = applyScalings(dataset, range(2), { features: 'unit-norm', target: 'unit-norm' });
  expect(denseRows(matrix).flat()).toEqual([0.6, 0, -0.8, 0, 2, 0]);
  expect([...labels]).toEqual([5 / 13, 12 / 13, 2]);
});

test("scaling heart gives LIBSVM's heart_scale", async (context) => {
  const raw = await load('heart-raw', needData(context), { scale: { features: [-1, 1], fitOn: 'all' } });
  const expected = denseRows((await load('heart')).matrix).flat();
  expect(
    Math.max(
      ...denseRows(raw.matrix)
        .flat()
        .map((value, k) => Math.abs(value - expected[k])),
    ),
  ).toBeLessThan(1e-6);
});

test('folds test each row once, and share out each class evenly', () => {
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 200 }), fc.integer({ min: 2, max: 10 }), fc.nat(), (rows, folds, seed) => {
      const dataset = assemble(generate('blobs', rows, seed, 1));
      const parts = partsOf(dataset, { folds, seed }, true);
      expect(parts.flatMap(({ test: own }) => [...own]).sort((a, b) => a - b)).toEqual([...range(rows)]);
      for (const part of parts)
        expect(new Set([...part.train, ...part.test]).size).toBe(part.train.length + part.test.length);
      const positives = parts.map((part) => part.test.filter((row) => dataset.labels[row] > 0).length);
      expect(Math.max(...positives) - Math.min(...positives)).toBeLessThanOrEqual(1);
    }),
  );
});

test('a seed fixes the split, and repeats differ', () => {
  const dataset = assemble(generate('blobs', 50, 1));
  const draw = (seed) => partsOf(dataset, { train: 0.6, repeats: 2, seed }, true).map(({ train }) => [...train]);
  expect(draw(1)).toEqual(draw(1));
  expect(new Set([...draw(1), ...draw(2)].map(String)).size).toBe(4);
  expect(draw(1)[0]).toHaveLength(30);
});

test('pairs take the classes in order of appearance', () => {
  const parts = partsOf(datasetOf([[1], [2], [3], [4]], [9, 2, 5, 2]), { pairs: true }, true);
  expect(parts.map(({ positive, train }) => [positive, ...train])).toEqual([
    [9, 0, 1, 3],
    [9, 0, 2],
    [2, 1, 2, 3],
  ]);
});

test("a given partition has the benchmark's sizes", async (context) => {
  const { trainingRows, matrix } = await load('raetsch-banana', needData(context), { partition: 1 });
  expect([trainingRows, matrix.rows]).toEqual([400, 5300]);
});

test('distinct rows are the first of each label and features, in their order', () => {
  const row = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 40 }), (rows) => {
      const { matrix, labels } = distinctRows(
        datasetOf(
          rows.map((one) => one.slice(1)),
          rows.map(([label]) => label),
        ),
      );
      expect(denseRows(matrix).map((one, k) => `${labels[k]},${one}`)).toEqual([...new Set(rows.map(String))]);
    }),
  );
});
