import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseMatrix } from '../../data/matrix.ts';
import { seededRandom } from '../../data/random.ts';
import { range } from '../../support/collections.ts';
import { RowMemory } from '../cache/shared-rows.ts';
import { Evaluator } from '../kernel/evaluator.ts';
import { KernelMatrix } from '../kernel/kernel-matrix.ts';
import { padded, withArena } from '../wasm/heap.ts';
import { Gradient } from './gradient.ts';

/** The first or last index of the largest finite score. */
function argmax(scores, ties) {
  const best = Math.max(...scores);
  return best === Number.NEGATIVE_INFINITY ? -1 : ties === 'first' ? scores.indexOf(best) : scores.lastIndexOf(best);
}

const choices = fc.record({
  size: fc.integer({ min: 1, max: 1500 }),
  seed: fc.nat(),
  ties: fc.constantFrom('first', 'last'),
  name: fc.constantFrom('rbf', 'linear', 'sigmoid'),
  precision: fc.constantFrom('float32', 'float64'),
  // Few distinct values make many ties, and points that coincide.
  levels: fc.constantFrom(2, 5, 1e6),
});

test('updates and selections equal a plain scan, ties included', () => {
  fc.assert(
    fc.property(choices, ({ size, seed, ties, name, precision, levels }) =>
      withArena((arena) => {
        const random = seededRandom(seed);
        const draw = () => Math.floor(random() * levels) / levels;
        const points = range(size);
        const evaluator = new Evaluator(
          denseMatrix(Array.from(points, () => [draw(), draw()])),
          { name, gamma: 1, coef0: 0, degree: 1 },
          precision,
        );
        const kernel = new KernelMatrix({
          evaluator,
          points,
          cacheMB: 1,
          memory: new RowMemory(1e6, 'private'),
          arena,
        });
        const v = new Gradient(kernel.loops, padded(size), 1, ties, arena);
        const sides = Array.from(points, () => [random() < 0.6, random() < 0.6]);
        let values = sides.map(draw);
        v.values.set(values);
        for (const t of points) v.setSides(t, ...sides[t]);
        for (const step of [0, 0.25, 3, 1e-3]) {
          const [first, second] = [random(), random()].map((share) => kernel.row(Math.floor(share * size)));
          v.subtractDifference(step, first, second);
          values = values.map((value, t) => value - step * (kernel.at(first, t) - kernel.at(second, t)));
          expect([...v.values.subarray(0, size)]).toEqual(values);
          const i = argmax(
            values.map((value, t) => (sides[t][0] ? value : Number.NEGATIVE_INFINITY)),
            ties,
          );
          expect([v.top, v.bottom()]).toEqual([
            i,
            argmax(
              values.map((value, t) => (sides[t][1] ? -value : Number.NEGATIVE_INFINITY)),
              ties,
            ),
          ]);
          if (i < 0) continue;
          const row = kernel.row(i);
          const gains = values.map((value, t) => {
            const [b, eta] = [values[i] - value, kernel.diagonal[i] + kernel.diagonal[t] - 2 * kernel.at(row, t)];
            return sides[t][1] && b > 0 ? (b * b) / (eta > 0 ? eta : 1e-12) : Number.NEGATIVE_INFINITY;
          });
          expect(v.secondOrder(kernel, row, kernel.diagonal[i])).toBe(argmax(gains, ties));
        }
      }),
    ),
    { numRuns: 120 },
  );
});
