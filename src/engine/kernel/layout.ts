// A set of points, laid out so that kernel values against them are quick to compute.
import { shareRange } from '../threads/team.ts';
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import type { Loops, Precision } from '../wasm/loops.ts';
import { KERNEL_NAMES, type Kernel } from './kernel.ts';
import { Queries, type TermWriter } from './queries.ts';
import type { Shape } from './shape.ts';

// As in assembly/records.ts.
const KINDS = ['float64', 'float32', 'int16', 'uint8', 'two-valued', 'sparse'] as const;
const FIELDS = ['points', 'norms', 'panelBytes', 'table', 'owners', 'entries', 'dots'] as const;

/** What every layout of one kernel on one data matrix is made from. */
export interface LayoutInput {
  readonly shape: Shape;
  readonly kernel: Kernel;
  readonly precision: Precision;
  readonly entryBytes: number;
  readonly loops: Loops;
  /** Rough nanoseconds per entry, for choosing between ways to the same values. */
  readonly entryCost: number;
}

/** Points as they lie in the loops' memory. */
export interface Placed {
  readonly kind: (typeof KINDS)[number];
  readonly fields: Partial<Record<(typeof FIELDS)[number], number>>;
  /** Points that a sum takes at a time, so that they stay in the processor's caches. A multiple of 16. */
  readonly piece: number;
  readonly writeTerms: TermWriter;
}

/** Queries are summed in batches of about this size, which stay in the second-level cache. */
const BATCH_BYTES: number = 2 ** 17;

export class Layout {
  /** Row numbers of the data. */
  readonly points: Int32Array;
  readonly placed: Placed;
  private readonly input: LayoutInput;
  private readonly record: number;
  private readonly query: Queries;
  private readonly count: number;
  private knownPlaces: Int32Array | undefined;
  private backwards = 0;

  constructor(input: LayoutInput, points: Int32Array, placed: Placed, arena: Arena) {
    const { shape, kernel } = input;
    this.input = input;
    this.points = points;
    this.placed = placed;
    this.count = padded(points.length);
    this.query = new Queries(shape, placed.writeTerms, 0, arena);
    const record = arena.integers(18);
    record.set([KINDS.indexOf(placed.kind), KERNEL_NAMES.indexOf(kernel.name), kernel.degree, placed.piece]);
    record.set(
      FIELDS.map((name) => placed.fields[name] ?? 0),
      4,
    );
    this.record = record.byteOffset;
    new Float64Array(record.buffer, this.record + 48, 3).set([kernel.gamma, kernel.coef0, shape.step * shape.step]);
  }

  /** Each data row's place among the points, or -1. */
  get places(): Int32Array {
    if (this.knownPlaces) return this.knownPlaces;
    this.knownPlaces = new Int32Array(this.input.shape.norms.length).fill(-1);
    for (let place = 0; place < this.points.length; place++) this.knownPlaces[this.points[place]] = place;
    return this.knownPlaces;
  }

  /** Writes the kernel values of data row `row` against the points, and finite padding, to address `out`. */
  write(row: number, out: number): void {
    const { input, query, count, record } = this;
    query.clear();
    query.add(row, 0);
    // Every other row goes backwards, and so starts with the points that the processor's caches still hold.
    this.backwards ^= 1;
    shareRange(input.precision, 'kernelRow', [record, query.start, out, this.backwards], count, input.entryCost);
  }

  /** For each point, the sum over sources of weight times kernel value, added in the order of the sources. */
  sums(sources: Int32Array, weights: Float64Array): Float64Array {
    const { count, record } = this;
    const { shape, precision, entryBytes, entryCost } = this.input;
    return withArena((arena) => {
      const [sums, row] = [arena.floats(count), arena.reserve(count * entryBytes)];
      const batch = new Queries(shape, this.placed.writeTerms, BATCH_BYTES, arena);
      for (let k = 0; k < sources.length; batch.clear()) {
        const first = k;
        do batch.add(sources[k], weights[k]);
        while (++k < sources.length && batch.end - batch.start < BATCH_BYTES);
        const given = [record, batch.start, batch.end, sums.byteOffset, row];
        shareRange(precision, 'kernelSums', given, count, (k - first) * entryCost);
      }
      return sums.slice(0, this.points.length);
    });
  }
}
