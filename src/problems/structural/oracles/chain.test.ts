import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withArena } from '../../../engine/wasm/heap.ts';
import { range } from '../../../support/collections.ts';
import { dot } from '../../core/reference/dense.ts';
import { smallDataset } from '../conformance.ts';
import { candidatesOf } from '../enumerated.ts';
import { Chain } from './chain.ts';

// Whole numbers make every score exact, and ties common.
const numbers = (length) => fc.array(fc.integer({ min: -3, max: 3 }), { minLength: length, maxLength: length });
const FEATURES = 2;

/** One chain, then a row for each tag. The loops take 8 tags at a time, so 9 need two turns. */
const chains = fc.constantFrom([1, 2], [5, 2], [4, 3], [3, 5], [2, 8], [2, 9]).chain(([length, k]) =>
  fc.record({
    k: fc.constant(k),
    tags: fc.array(fc.nat(k - 1), { minLength: length, maxLength: length }),
    points: fc.array(numbers(FEATURES), { minLength: length + k, maxLength: length + k }),
    weights: numbers(FEATURES * k + k * k),
    lossWeight: fc.constantFrom(0, 1, 2.5),
  }),
);

function againstEveryOutput(check) {
  fc.assert(
    fc.property(chains, ({ k, tags, points, weights, lossWeight }) => {
      const dataset = smallDataset(points, [...tags, ...range(k)], [0, ...range(k + 1, tags.length)]);
      const [candidates] = candidatesOf(dataset);
      const all = candidates.map((one) => ({ ...one, g: lossWeight * one.loss - dot(weights, one.df) }));
      withArena((arena) => {
        const w = arena.floats(weights.length + 8);
        w.set(weights);
        check(new Chain(dataset.structure, arena), w, lossWeight, all);
      });
    }),
    { numRuns: 80 },
  );
}

test('Viterbi finds the most violated output, with its loss and features', () => {
  againstEveryOutput((chain, w, lossWeight, all) => {
    const y = chain.argmax(0, w, lossWeight);
    const found = all.find(({ output }) => output.join() === y.join());
    const df = found.df.map(() => 0);
    chain.difference(0, y, { add: (index, value) => df.splice(index, 1, df[index] + value) });
    expect(Math.max(...all.map(({ g }) => g)) - found.g).toBe(0);
    expect([chain.loss(0, y), df]).toEqual([found.loss, found.df]);
  });
});

test('the search for violators finds each of them once, and stops at its limit', () => {
  againstEveryOutput((chain, w, lossWeight, all) => {
    const expected = all.map(({ g }) => g).filter((g) => g > 0);
    expect(chain.violations(0, w, lossWeight, 1000).sort()).toEqual(expected.sort());
    expect(chain.violations(0, w, lossWeight, 2).length).toBe(Math.min(2, expected.length));
  });
});

test('scores count tokens, and chunks as CoNLL-2000 does', () => {
  const names = ['B-NP', 'I-NP', 'O', 'B-VP', 'I-VP'];
  const { structure } = smallDataset(Array(6).fill([1]), [0, 1, 2, 3, 4, 0], [0, 6]);
  // Of three true chunks and four predicted ones, two match: the first, opened by I-NP, and the last.
  const predicted = Int32Array.of(1, 1, 2, 3, 3, 0);
  const scores = withArena((arena) => new Chain({ ...structure, names }, arena).score(range(1), () => predicted));
  expect(scores.accuracy).toBeCloseTo(400 / 6, 10);
  expect(scores['chunk-f1']).toBeCloseTo(400 / 7, 10);
});
