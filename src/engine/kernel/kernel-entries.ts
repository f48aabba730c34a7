import type { Matrix } from '../../data/matrix.ts';
import { InputError } from '../../support/errors.ts';
import type { KernelCounts } from '../cache/counted-cache.ts';
import type { PoolRows } from '../cache/shared-rows.ts';
import { type Arena, padded } from '../wasm/heap.ts';
import type { Evaluator } from './evaluator.ts';
import { applyKernel } from './kernel.ts';

/** Whether dot products skip the zeros of a point. The values are the same either way. */
export type Storage = 'sparse' | 'dense';

export type Entries = Float32Array | Float64Array;

export interface EntryReader {
  at(i: number, t: number): number;
  /** K_it for the first `count` targets, valid until the next request. `targets` is a padded list from an Arena. */
  read(i: number, targets: Int32Array, count: number): Entries;
}

export interface KernelEntriesOptions {
  readonly evaluator: Evaluator;
  readonly points: Int32Array;
  /** Rows to read from instead of computing. A timed fit has none, so its time follows its count. */
  readonly rows: PoolRows | undefined;
  readonly counts: KernelCounts;
  readonly storage: Storage;
  readonly arena: Arena;
}

const MOST_DENSE_VALUES = 200_000_000;
/** Rough nanoseconds for an entry computed alone, and for each stored value of its point. */
const [ENTRY_COST, VALUE_COST] = [10, 1.3];

/** The rows `points` of a matrix. Dense storage lists the zeros too. */
function storedPoints({ columns, starts, indices, values }: Matrix, points: Int32Array, storage: Storage): Matrix {
  const dense = storage === 'dense';
  if (dense && points.length * columns > MOST_DENSE_VALUES)
    throw new InputError(
      `${points.length} rows of ${columns} features are too many to store densely; keep them sparse`,
    );
  const ownStarts = new Int32Array(points.length + 1);
  for (const [t, row] of points.entries())
    ownStarts[t + 1] = ownStarts[t] + (dense ? columns : starts[row + 1] - starts[row]);
  const ownIndices = new Int32Array(ownStarts[points.length]);
  const ownValues = new Float64Array(ownIndices.length);
  for (const [t, row] of points.entries()) {
    if (dense) for (let column = 0; column < columns; column++) ownIndices[ownStarts[t] + column] = column;
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const place = ownStarts[t] + (dense ? indices[k] : k - starts[row]);
      ownIndices[place] = indices[k];
      ownValues[place] = values[k];
    }
  }
  return { rows: points.length, columns, starts: ownStarts, indices: ownIndices, values: ownValues };
}

/** The kernel matrix entry by entry, for solvers that need no whole rows. Every entry counts as one evaluation. */
export class KernelEntries implements EntryReader {
  readonly isLinear: boolean;
  readonly features: number;
  private readonly options: KernelEntriesOptions;
  private readonly stored: Matrix;
  private readonly entryCost: number;
  private readonly norms: Float64Array;
  /** One point with its zeros written out; all zero between requests. */
  private readonly query: Float64Array;
  private readonly single: Int32Array;
  private readonly dots: Float64Array;
  private readonly targetNorms: Float64Array;
  private readonly out: Entries;

  constructor(options: KernelEntriesOptions) {
    const { evaluator, points, storage, arena } = options;
    if (evaluator.shape.step !== 1)
      throw new InputError('this solver sums its dot products one by one, in float64; remove "dots: grid"');
    const size = padded(points.length);
    this.options = options;
    this.isLinear = evaluator.kernel.name === 'linear';
    this.stored = storedPoints(storage === 'dense' ? evaluator.matrix : evaluator.shape.compact, points, storage);
    this.features = this.stored.columns;
    const { starts, values } = this.stored;
    this.entryCost = ENTRY_COST + (VALUE_COST * values.length) / points.length;
    this.norms = Float64Array.from(points, (_, t) =>
      values.subarray(starts[t], starts[t + 1]).reduce((sum, value) => sum + value * value, 0),
    );
    this.query = new Float64Array(this.features);
    this.single = arena.integers(padded(1));
    this.dots = arena.floats(size);
    this.targetNorms = arena.floats(size);
    const out = arena.floats(size);
    this.out = evaluator.precision === 'float64' ? out : new Float32Array(out.buffer, out.byteOffset, size);
  }

  at(i: number, t: number): number {
    this.single[0] = t;
    return this.read(i, this.single, 1)[0];
  }

  read(i: number, targets: Int32Array, count: number): Entries {
    const { rows, counts, evaluator } = this.options;
    counts.evaluations += count;
    if (count === 0) return this.out;
    if (rows?.isWorthReading(i, count * this.entryCost))
      evaluator.loops.gather(this.out.byteOffset, rows.row(i), targets.byteOffset, (count + 3) & ~3);
    else this.compute(i, targets, count);
    return this.out;
  }

  /** w . x_t, which costs and counts as much as one entry. */
  dot(w: Float64Array, t: number): number {
    this.options.counts.evaluations++;
    return this.product(w, t);
  }

  /** w += factor x_t */
  addPoint(w: Float64Array, t: number, factor: number): void {
    const { starts, indices, values } = this.stored;
    for (let k = starts[t], end = starts[t + 1]; k < end; k++) w[indices[k]] += factor * values[k];
  }

  /** Adds in the order of the features, as the row layouts do, so that the bits are theirs. */
  private product(w: Float64Array, t: number): number {
    const { starts, indices, values } = this.stored;
    let sum = 0;
    for (let k = starts[t], end = starts[t + 1]; k < end; k++) sum += w[indices[k]] * values[k];
    return sum;
  }

  private compute(i: number, targets: Int32Array, count: number): void {
    const { query, dots, norms, targetNorms, out } = this;
    const { loops, kernel } = this.options.evaluator;
    this.addPoint(query, i, 1);
    for (let k = 0; k < count; k++) {
      dots[k] = this.product(query, targets[k]);
      targetNorms[k] = norms[targets[k]];
    }
    this.addPoint(query, i, -1);
    applyKernel(loops, kernel, out.byteOffset, dots.byteOffset, targetNorms.byteOffset, padded(count), norms[i]);
  }
}
