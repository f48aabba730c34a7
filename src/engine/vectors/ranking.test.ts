import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseMatrix } from '../../data/matrix.ts';
import { range } from '../../support/collections.ts';
import { RowMemory } from '../cache/shared-rows.ts';
import { Evaluator } from '../kernel/evaluator.ts';
import { KernelMatrix } from '../kernel/kernel-matrix.ts';
import { padded, withArena } from '../wasm/heap.ts';
import { Gradient } from './gradient.ts';
import { Ranking } from './ranking.ts';

// Small whole numbers make ties common and the arithmetic exact.
const small = fc.integer({ min: -3, max: 3 });
const variables = fc.array(fc.record({ x: small, value: small, up: fc.boolean(), low: fc.boolean() }), {
  minLength: 2,
  maxLength: 70,
  size: 'max',
});

test('both rankings are the head of a full sort, under either tie rule', () => {
  const choices = [fc.constantFrom('first', 'last'), fc.constantFrom('float32', 'float64')] as const;
  const property = fc.property(variables, fc.integer({ min: 1, max: 90 }), ...choices, (all, most, ties, precision) =>
    withArena((arena) => {
      const linear = { name: 'linear', gamma: 1, coef0: 0, degree: 1 } as const;
      const evaluator = new Evaluator(denseMatrix(all.map(({ x }) => [x])), linear, precision);
      const memory = new RowMemory(2 ** 20, 'private');
      const kernel = new KernelMatrix({ evaluator, points: range(all.length), cacheMB: 1, memory, arena });
      const v = new Gradient(kernel.loops, padded(all.length), 1, ties, arena);
      for (const [t, { value, up, low }] of all.entries()) {
        v.values[t] = value;
        v.setSides(t, up, low);
      }
      v.scan();
      const ranking = new Ranking(v, kernel, arena);
      const listed = (count) => [...ranking.variables.subarray(0, count)];
      const head = (isCandidate, score) =>
        [...all.keys()]
          .filter((t) => isCandidate(all[t]))
          .sort((s, t) => score(all[t]) - score(all[s]) || (ties === 'first' ? s - t : t - s))
          .slice(0, most);
      const [own] = all;
      const byValue = head(
        ({ up }) => up,
        ({ value }) => value,
      );
      const byGain = head(
        ({ low, value }) => low && value < own.value,
        ({ x, value }) => (own.value - value) ** 2 / ((own.x - x) ** 2 || 1e-12),
      );
      expect(listed(ranking.up(most))).toEqual(byValue);
      expect(listed(ranking.partners(most, 0, kernel.row(0), own.x ** 2))).toEqual(byGain);
    }),
  );
  fc.assert(property, { numRuns: 200 });
});
