import type { KernelMatrix, Row } from '../kernel/kernel-matrix.ts';
import { SharedPasses } from '../threads/shared-passes.ts';
import { team } from '../threads/team.ts';
import type { Arena } from '../wasm/heap.ts';
import { type Loops, precisionOf } from '../wasm/loops.ts';
import { HEADER, HEADER_WORDS } from './header.ts';

export type Ties = 'first' | 'last';

/**
 * The vector v = -y * gradient, with the sets Up and Low of variables that may move either way. Every update
 * also finds the extremes of v over the two sets, so set the sides first.
 */
export class Gradient {
  readonly values: Float64Array;
  /** The variable of Up with the largest value, or -1. */
  top = -1;
  /** The address by which the loops know this gradient. */
  readonly header: number;
  private readonly loops: Loops;
  private readonly sides: Uint8Array;
  private readonly extremes: Float64Array;
  private readonly fields: Int32Array;
  private readonly shared: SharedPasses | undefined;
  protected readonly copies: number;
  protected stride: number;

  /** There are `copies` runs of `stride` variables, and each run reads the same kernel rows. */
  constructor(loops: Loops, stride: number, copies: number, ties: Ties, arena: Arena) {
    const size = stride * copies;
    this.loops = loops;
    this.stride = stride;
    this.copies = copies;
    this.values = arena.floats(size);
    this.sides = arena.bytes(size / 2);
    this.fields = arena.integers(HEADER_WORDS);
    this.header = this.fields.byteOffset;
    this.extremes = new Float64Array(this.fields.buffer, this.header, 2);
    const pointers = [this.values.byteOffset, this.sides.byteOffset, arena.reserve(size * 2)];
    this.fields.set([...pointers, stride / 16, copies, ties === 'last' ? 1 : 0], HEADER.values);
    const helpers = team();
    const precision = helpers && precisionOf(loops);
    this.shared = helpers && precision && new SharedPasses(helpers, precision, this.fields, arena);
  }

  /** The maximum over Up. */
  get max(): number {
    return this.extremes[0];
  }

  /** The minimum over Low. */
  get min(): number {
    return this.extremes[1];
  }

  /** The variable of Low with the smallest value, or -1. */
  bottom(): number {
    return this.loops.locateMinimum(this.header);
  }

  /** The t in Low with the largest (max - v_t)^2 / (K_ii + K_tt - 2 K_it), given row i and K_ii; or -1. */
  secondOrder(kernel: Pick<KernelMatrix, 'hasConstantDiagonal' | 'diagonal'>, row: Row, kii: number): number {
    if (this.shared?.begin()) return this.shared.secondOrder(kernel, row, kii);
    if (kernel.hasConstantDiagonal) return this.loops.secondOrderConstant(this.header, row, kii);
    return this.loops.secondOrderVarying(this.header, row, kernel.diagonal.byteOffset, kii);
  }

  setSides(t: number, up: boolean, low: boolean): void {
    const shift = 4 + (t & 1);
    this.sides[t >> 1] = (this.sides[t >> 1] & ~(5 << shift)) | (((up ? 1 : 0) | (low ? 4 : 0)) << shift);
  }

  /** Sets all sides from multipliers in [0, upper] and their signs. A sign of 0 marks padding. */
  setBoxSides(multipliers: Float64Array, signs: Float64Array, upper: number): void {
    this.loops.boxSides(
      this.sides.byteOffset,
      multipliers.byteOffset,
      signs.byteOffset,
      this.stride * this.copies,
      upper,
    );
  }

  /** Uses only the first `stride` * `copies` values from now on. */
  setStride(stride: number): void {
    this.stride = stride;
    this.fields[HEADER.rowBlocks] = stride / 16;
  }

  /** Finds the extremes after `values` or the sides were changed directly. */
  scan(): void {
    this.top = this.shared?.begin() ? this.shared.scan() : this.loops.scan(this.header);
  }

  /** v -= step (rowI - rowJ) */
  subtractDifference(step: number, rowI: Row, rowJ: Row): void {
    this.top = this.shared?.begin()
      ? this.shared.subtract('subtractDifference', rowI, rowJ, step, 0)
      : this.loops.subtractDifference(this.header, rowI, rowJ, step);
  }

  /** v -= stepI rowI + stepJ rowJ */
  subtractPair(stepI: number, rowI: Row, stepJ: number, rowJ: Row): void {
    this.top = this.shared?.begin()
      ? this.shared.subtract('subtractPair', rowI, rowJ, stepI, stepJ)
      : this.loops.subtractPair(this.header, rowI, rowJ, stepI, stepJ);
  }

  /** q = (rowI - rowJ) + sigma q, with the bracket rounded as the rows are; then v -= step q. */
  subtractConjugate(step: number, q: Float64Array, sigma: number, rowI: Row, rowJ: Row): void {
    this.top = this.shared?.begin()
      ? this.shared.subtractConjugate(rowI, rowJ, q.byteOffset, step, sigma)
      : this.loops.subtractConjugate(this.header, rowI, rowJ, q.byteOffset, step, sigma);
  }
}
