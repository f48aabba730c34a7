// Whole-matrix uses of a kernel, from counted rows.
import { range } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import type { Check } from '../vectors/check.ts';
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import type { KernelMatrix } from './kernel-matrix.ts';

/** A factorisation holds three such matrices, of 800 MB each. */
const MOST_DENSE_ROWS = 10_000;

/** A row lasts for three further requests. */
const ROWS_AT_ONCE = 4;

/** Adds kernel rows to a vector, with the bits of adding each in turn. Several stream from memory at once. */
export class RowSum {
  private readonly kernel: KernelMatrix;
  private readonly sums: Float64Array;
  private readonly rows: Int32Array;
  private readonly factors: Float64Array;
  private waiting = 0;

  /** `sums` is from an arena. No other row may be requested between `add` and `finish`. */
  constructor(kernel: KernelMatrix, sums: Float64Array, arena: Arena) {
    this.kernel = kernel;
    this.sums = sums;
    this.rows = arena.integers(ROWS_AT_ONCE);
    this.factors = arena.floats(ROWS_AT_ONCE);
  }

  add(t: number, factor: number): void {
    this.rows[this.waiting] = this.kernel.row(t);
    this.factors[this.waiting++] = factor;
    if (this.waiting === ROWS_AT_ONCE) this.finish();
  }

  finish(): void {
    const { kernel, sums, rows, factors } = this;
    kernel.loops.addRows(
      sums.byteOffset,
      rows.byteOffset,
      factors.byteOffset,
      this.waiting,
      padded(kernel.active.length),
    );
    this.waiting = 0;
  }
}

/** K w, over the active points. The row of a weight of 0 is requested only `withZeros`. */
export function kernelTimes(kernel: KernelMatrix, w: Float64Array, check: Check, withZeros = false): Float64Array {
  const n = kernel.active.length;
  return withArena((arena) => {
    const sums = arena.floats(padded(n));
    const sum = new RowSum(kernel, sums, arena);
    for (let t = 0; t < n; t++) {
      check();
      if (withZeros || w[t] !== 0) sum.add(t, w[t]);
    }
    sum.finish();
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
