import type { Check } from '../../engine/vectors/check.ts';
import { type Arena, memory, padded } from '../../engine/wasm/heap.ts';
import { type Loops, loopsFor } from '../../engine/wasm/loops.ts';

/** A column whose spread is below this share of its size is constant but for rounding. */
const CONSTANT = 1e-13;

/** The P-SVM's matrix K of examples by descriptors. Each column is centred and has norm 1, or is 0 if constant. */
export class Descriptors {
  readonly examples: number;
  readonly count: number;
  /** The length of a row, with padding. */
  readonly stride: number;
  /** An entry of K is (raw value - mean) * scale. */
  readonly means: Float64Array;
  readonly scales: Float64Array;
  private readonly entries: Float64Array;
  private readonly loops: Loops = loopsFor('float64');

  /** `write` puts an example's raw values into a row of zeros. */
  constructor(
    examples: number,
    count: number,
    arena: Arena,
    write: (example: number, row: Float64Array) => void,
    check: Check,
  ) {
    const stride = padded(count);
    this.examples = examples;
    this.count = count;
    this.stride = stride;
    // Cleared row by row, since touching all of its pages can outlast a time limit.
    const address = arena.reserve(8 * examples * stride);
    this.entries = new Float64Array(memory.buffer, address, examples * stride);
    const rows = Array.from({ length: examples }, (_, l) => this.entries.subarray(l * stride, (l + 1) * stride));
    const [sums, squares] = [new Float64Array(count), new Float64Array(count)];
    for (const [example, row] of rows.entries()) {
      check();
      write(example, row.fill(0));
      for (let p = 0; p < count; p++) sums[p] += row[p];
    }
    const means = sums.map((sum) => sum / examples);
    for (const row of rows) {
      check();
      for (let p = 0; p < count; p++) {
        row[p] -= means[p];
        squares[p] += row[p] * row[p];
      }
    }
    if (!squares.every(Number.isFinite))
      throw new Error('overflow: a descriptor is too large for float64; scale the data');
    const scales = squares.map((sum, p) =>
      Math.sqrt(sum / examples) > CONSTANT * Math.abs(means[p]) ? 1 / Math.sqrt(sum) : 0,
    );
    for (const row of rows) {
      check();
      for (let p = 0; p < count; p++) row[p] *= scales[p];
      row.fill(0, count);
    }
    this.means = means;
    this.scales = scales;
  }

  /** out += K' weights. `out` is a whole row in the loops' memory. */
  addTransposed(out: Float64Array, weights: Float64Array): Float64Array {
    const { entries, stride, loops } = this;
    for (let l = 0; l < this.examples; l++)
      loops.addRow(out.byteOffset, entries.byteOffset + 8 * l * stride, stride, weights[l]);
    return out;
  }

  column(p: number): Float64Array {
    const column = new Float64Array(this.examples);
    for (let l = 0; l < column.length; l++) column[l] = this.entries[l * this.stride + p];
    return column;
  }
}
