// Whole-matrix uses of a kernel, from counted rows.
import { range } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import type { Check } from '../vectors/check.ts';
import { padded, withArena } from '../wasm/heap.ts';
import type { KernelMatrix } from './kernel-matrix.ts';

/** A factorisation holds three such matrices, of 800 MB each. */
const MOST_DENSE_ROWS = 10_000;

/** K w */
export function kernelTimes(kernel: KernelMatrix, w: Float64Array, check: Check): Float64Array {
  const n = kernel.points.length;
  return withArena((arena) => {
    const sums = arena.floats(padded(n));
    for (let t = 0; t < n; t++) {
      check();
      if (w[t] !== 0) kernel.loops.addRow(sums.byteOffset, kernel.row(t), sums.length, w[t]);
    }
    return sums.slice(0, n);
  });
}

/** No amount of memory helps beyond this size. */
export function checkDenseSize(rows: number): void {
  if (rows > MOST_DENSE_ROWS)
    throw new InputError(
      `this solver would factorise a matrix of ${rows} rows, and the limit is ${MOST_DENSE_ROWS}; use fewer training rows, or another solver`,
    );
}

/** The kernel values among `points`, as rows. */
export function denseKernel(
  kernel: KernelMatrix,
  check?: Check,
  points: Int32Array = range(kernel.points.length),
): Float64Array[] {
  return Array.from(points, (point) => {
    check?.();
    const row = kernel.row(point);
    const values = new Float64Array(points.length);
    for (let t = 0; t < points.length; t++) values[t] = kernel.at(row, points[t]);
    return values;
  });
}

export function inner(x: Float64Array, z: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < x.length; t++) sum += x[t] * z[t];
  return sum;
}

/** x += factor z */
export function addScaled(x: Float64Array, factor: number, z: Float64Array): void {
  for (let t = 0; t < x.length; t++) x[t] += factor * z[t];
}
