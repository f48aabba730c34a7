import type { Matrix } from '../../data/matrix.ts';
import { usedColumns } from '../../data/prepare/used-columns.ts';
import { remember } from '../../support/collections.ts';
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import { ENTRY_BYTES, type Loops, loopsFor, type Precision } from '../wasm/loops.ts';
import { applyKernel, type Kernel } from './kernel.ts';
import { denseLayout, type RowWriter, sparseLayout, twoValuedLayout } from './layouts.ts';
import { findTwoValued, type TwoValued } from './two-valued.ts';

export type Layout = 'two-valued' | 'dense' | 'sparse';

interface Shape {
  readonly compact: Matrix;
  readonly norms: Float64Array;
  readonly twoValued: TwoValued | undefined;
}

const DENSE_SHARE = 0.25;
/** A product works through its targets in pieces of about this size, which stay in the second-level cache. */
const PIECE_BYTES = 400_000;

const shapes = new WeakMap<Matrix, Shape>();

function shapeOf(matrix: Matrix): Shape {
  const { rows, starts, values } = matrix;
  const norms = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) sum += values[k] * values[k];
    if (!Number.isFinite(4 * sum))
      throw new Error(`kernel overflow: row ${row + 1} is too long for float64; scale the data`);
    norms[row] = sum;
  }
  const compact = usedColumns(matrix).matrix;
  return { compact, norms, twoValued: findTwoValued(compact) };
}

/** One kernel on one data matrix. It computes; it neither caches nor counts. Points are row numbers of the matrix. */
export class Evaluator {
  readonly matrix: Matrix;
  /** The same rows, perhaps without empty columns. */
  readonly compact: Matrix;
  readonly kernel: Kernel;
  readonly precision: Precision;
  readonly entryBytes: number;
  readonly loops: Loops;
  readonly layout: Layout;
  /** Rough nanoseconds per entry, for choosing between ways to the same values. */
  readonly entryCost: number;
  private readonly shape: Shape;

  constructor(matrix: Matrix, kernel: Kernel, precision: Precision) {
    this.matrix = matrix;
    this.kernel = kernel;
    this.precision = precision;
    this.entryBytes = ENTRY_BYTES[precision];
    this.loops = loopsFor(precision);
    this.shape = remember(shapes, matrix, () => shapeOf(matrix));
    const { twoValued, compact } = this.shape;
    this.compact = compact;
    // A dense layout has at least a block of points.
    const denseEntries = Math.max(matrix.rows, padded(1)) * compact.columns;
    if (twoValued && (kernel.name === 'rbf' || twoValued.marksAreOnes)) this.layout = 'two-valued';
    else this.layout = matrix.values.length >= DENSE_SHARE * denseEntries ? 'dense' : 'sparse';
    this.entryCost = this.layout === 'two-valued' ? 0.4 : 1.5 + (0.12 * matrix.values.length) / matrix.rows;
  }

  against(points: Int32Array, arena: Arena): RowWriter {
    const { compact: matrix, kernel, loops, entryBytes, layout } = this;
    const { norms, twoValued } = this.shape;
    const input = { matrix, norms, kernel, loops, entryBytes, points, arena };
    if (layout === 'two-valued' && twoValued) return twoValuedLayout(input, twoValued);
    return layout === 'dense' ? denseLayout(input) : sparseLayout(input);
  }

  /** k(x, x) for each point, in float64 whatever the rows' precision. */
  diagonal(points: Int32Array, arena: Arena): Float64Array {
    const diagonal = arena.floats(padded(points.length));
    if (this.kernel.name === 'rbf') return diagonal.fill(1);
    for (let t = 0; t < points.length; t++) diagonal[t] = this.shape.norms[points[t]];
    applyKernel(loopsFor('float64'), this.kernel, diagonal.byteOffset, diagonal.byteOffset, 0, diagonal.length, 0);
    const round = this.precision === 'float32' ? Math.fround : Number;
    if (diagonal.every((value) => Number.isFinite(round(value)))) return diagonal;
    throw new Error(
      `kernel overflow: k(x, x) is too large for ${this.precision}; scale the data, or lower gamma or the degree`,
    );
  }

  /** For each target, the sum over sources of weight times kernel value, added in the order of the sources. */
  product(sources: Int32Array, weights: Float64Array, targets: Int32Array): Float64Array {
    const result = new Float64Array(targets.length);
    const pointBytes = 24 + this.compact.columns * (this.layout === 'dense' ? 8 : 0.1);
    // An odd multiple of 16, like a tile.
    const piece =
      this.layout === 'sparse' ? targets.length : Math.max(8, Math.floor(PIECE_BYTES / pointBytes / 32)) * 32 + 16;
    for (let first = 0; first < targets.length && sources.length > 0; first += piece) {
      const points = targets.subarray(first, first + piece);
      withArena((arena) => {
        const write = this.against(points, arena);
        const sums = arena.floats(padded(points.length));
        const row = arena.reserve(sums.length * this.entryBytes);
        for (let k = 0; k < sources.length; k++) {
          write(sources[k], row);
          this.loops.addRow(sums.byteOffset, row, sums.length, weights[k]);
        }
        result.set(sums.subarray(0, points.length), first);
      });
    }
    return result;
  }
}
