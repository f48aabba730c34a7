import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseMatrix } from '../../data/matrix.ts';
import { gramMatrix } from '../../problems/core/reference/dense.ts';
import { range } from '../../support/collections.ts';
import { RowMemory } from '../cache/shared-rows.ts';
import { padded, withArena } from '../wasm/heap.ts';
import { Evaluator } from './evaluator.ts';
import { KERNEL_NAMES } from './kernel.ts';
import { KernelMatrix } from './kernel-matrix.ts';

const pointsOf = (value) => fc.array(fc.array(value, { minLength: 6, maxLength: 6 }), { minLength: 2, maxLength: 20 });
const real = fc.integer({ min: -2000, max: 2000 }).map((value) => value / 997);
const anyPoints = fc.oneof(
  pointsOf(real),
  pointsOf(fc.constantFrom(0, 1)),
  pointsOf(fc.constantFrom(-1, 1)),
  pointsOf(fc.oneof({ arbitrary: fc.constant(0), weight: 6 }, { arbitrary: real, weight: 1 })),
);

test('entries have the bits of the rows, however they are stored or obtained, and each is counted', () => {
  const choices = [
    fc.constantFrom(...KERNEL_NAMES),
    fc.constantFrom('float32', 'float64'),
    fc.constantFrom('shared', 'private'),
    fc.constantFrom('sparse', 'dense'),
    fc.constantFrom(64, 2 ** 20),
  ] as const;
  const property = fc.property(anyPoints, ...choices, (rows, name, precision, sharing, storage, bytes) => {
    const [matrix, kernel] = [denseMatrix(rows), { name, gamma: 0.3, coef0: 0.5, degree: 3 }];
    const points = range(rows.length).reverse();
    const plain = gramMatrix(kernel, matrix);
    const memory = new RowMemory(bytes, sharing);
    withArena((arena) => {
      const evaluator = new Evaluator(matrix, kernel, precision);
      const K = new KernelMatrix({ evaluator, points, cacheMB: 1, memory, arena });
      const entries = K.entries(storage);
      const odd = range(rows.length).filter((t) => t % 2 === 1);
      const targets = arena.integers(padded(odd.length));
      targets.set(odd);
      const read = Array.from(points, (_, i) => [...entries.read(i, targets, odd.length).subarray(0, odd.length)]);
      expect(K.counts.evaluations).toBe(rows.length * odd.length);
      const single = Array.from(points, (_, i) => entries.at(i, 1));
      expect(single).toEqual(read.map(([first]) => first));
      for (const [i, row] of read.entries()) {
        expect(row).toEqual(Array.from(odd, (t) => K.at(K.row(i), t)));
        expect(row[0]).toBeCloseTo(plain[points[i]][points[1]], 3);
      }
    });
    memory.release();
  });
  fc.assert(property, { numRuns: 200 });
});

test('once the shared rows fill their memory, a single entry does not cost a whole row', () => {
  const rows = Array.from({ length: 400 }, (_, t) => [t / 7, 1 / (t + 3)]);
  const [points, memory] = [range(rows.length), new RowMemory(2 ** 16, 'shared')];
  withArena((arena) => {
    const evaluator = new Evaluator(denseMatrix(rows), { name: 'rbf', gamma: 0.001, coef0: 0, degree: 3 }, 'float64');
    const entries = new KernelMatrix({ evaluator, points, cacheMB: 1, memory, arena }).entries('sparse');
    for (const [i, [x, y]] of rows.entries())
      expect(entries.at(i, 0)).toBeCloseTo(Math.exp(-0.001 * (x ** 2 + (y - 1 / 3) ** 2)), 12);
    expect(memory.sharedRows(evaluator, points).store).toMatchObject({ isFull: true, hasEvicted: false });
  });
  memory.release();
});
