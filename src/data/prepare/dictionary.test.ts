import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { datasetOf } from '../../problems/core/reference/small-data.ts';
import { range } from '../../support/collections.ts';
import { load } from '../../testing/solve.ts';
import { denseMatrix } from '../matrix.ts';
import { asDictionary } from './dictionary.ts';
import { transpose } from './transpose.ts';

/** Row r is (r + 1, its class, 0). */
const examples = datasetOf(
  Array.from({ length: 12 }, (_, row) => [row + 1, row % 3, 0]),
  Array.from({ length: 12 }, (_, row) => row % 3),
);

test('transposing exchanges rows and columns', () => {
  const row = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 4, maxLength: 4 });
  const exchanges = (rows) => {
    expect(denseRows(transpose(denseMatrix(rows), range(rows.length).reverse()))).toEqual(
      rows[0].map((_, k) => rows.map((one) => one[k]).reverse()),
    );
  };
  fc.assert(fc.property(fc.array(row, { minLength: 1 }), exchanges), { seed: 1 });
});

test('a dictionary has as many rows of each class, and the target is none of them', () => {
  for (const seed of [1, 2, 3]) {
    const { matrix, labels } = asDictionary('digits', examples, { perClass: 3, seed });
    const [numbers, classes, zeros] = denseRows(matrix);
    expect(classes.toSorted()).toEqual([0, 0, 0, 1, 1, 1, 2, 2, 2]);
    expect(new Set([...numbers, labels[0]]).size).toBe(10);
    expect([labels[1], labels[2], Math.max(...zeros)]).toEqual([(labels[0] - 1) % 3, 0, 0]);
  }
});

test('a class that is too small is refused', () =>
  expect(() => asDictionary('digits', examples, { perClass: 4, seed: 1 })).toThrow(/digits: a class has only 3 rows/));

test('appended rows are training rows', async () => {
  const dataset = await load('heart', undefined, { append: { catalogue: 'heart' } });
  expect(dataset.trainingRows).toBe(540);
  expect(denseRows(dataset.matrix)[270]).toEqual(denseRows(dataset.matrix)[0]);
});
