import { expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { inputsOf } from './parts.ts';

const dataset = assemble(generate('blobs', 100, 1));
const partsWith = (settings) =>
  Array.from(inputsOf({ data: { labels: 'binary' }, split: { folds: 5, seed: 1 }, settings }, dataset), (input) => ({
    train: [...input.train],
    test: [...input.test],
  }));
const sorted = (rows) => rows.toSorted((a, b) => a - b);
const outer = partsWith({})[2];

test('part picks one fold', () => {
  expect(partsWith({ part: 3 })).toEqual([outer]);
  expect(() => partsWith({ part: 6 })).toThrow(/the split has 5/);
});

test("validation divides a fold's training rows, and never sees its test rows", () => {
  const [{ train, test: held }] = partsWith({ part: 3, validation: 0.05 });
  expect(held).toHaveLength(4);
  expect(sorted([...train, ...held])).toEqual(outer.train);
});

test("inner folds test each of a fold's training rows once", () => {
  const inner = partsWith({ part: 3, innerFolds: 4 });
  expect(sorted(inner.flatMap((part) => part.test))).toEqual(outer.train);
  for (const part of inner) expect(sorted([...part.train, ...part.test])).toEqual(outer.train);
});
