import type { Matrix } from '../../data/matrix.ts';
import { sameItems } from '../../support/collections.ts';
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import { ENTRY_BYTES, type Loops, loopsFor, type Precision } from '../wasm/loops.ts';
import { applyKernel, type Kernel } from './kernel.ts';
import { Layout, type LayoutInput, type Placed } from './layout.ts';
import { inColumns, inPanels, inPlanes, pointBytes } from './placing.ts';
import { type Shape, shapeOf } from './shape.ts';
import type { DotRule } from './whole-steps.ts';

/** A product lays out its targets in parts of about this size. */
const PART_BYTES: number = 2 ** 22;
/** Rough nanoseconds for each non-zero of a row. */
const TERM_COSTS = { float64: 0.12, float32: 0.12, int16: 0.03, uint8: 0.03, sparse: 0.12 };

/** One kernel on one data matrix. It computes; it neither caches nor counts. Points are row numbers of the matrix. */
export class Evaluator implements LayoutInput {
  readonly matrix: Matrix;
  readonly kernel: Kernel;
  readonly precision: Precision;
  readonly entryBytes: number;
  readonly loops: Loops;
  readonly shape: Shape;
  readonly layout: Placed['kind'];
  readonly entryCost: number;

  constructor(matrix: Matrix, kernel: Kernel, precision: Precision, dots: DotRule = 'float64') {
    this.matrix = matrix;
    this.kernel = kernel;
    this.precision = precision;
    this.entryBytes = ENTRY_BYTES[precision];
    this.loops = loopsFor(precision);
    this.shape = shapeOf(matrix, dots);
    const { twoValued, cells = 'sparse' } = this.shape;
    const isTwoValued = twoValued && (kernel.name === 'rbf' || twoValued.marksAreOnes);
    this.layout = isTwoValued ? 'two-valued' : cells;
    this.entryCost = isTwoValued ? 0.4 : 1.5 + (TERM_COSTS[cells] * matrix.values.length) / matrix.rows;
  }

  /** `known` is an earlier layout of this kernel, which may hold these points. */
  against(points: Int32Array, arena: Arena, known?: Layout): Layout {
    return new Layout(this, points, this.place(points, arena, known), arena);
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
  product(sources: Int32Array, weights: Float64Array, targets: Int32Array, known?: Layout): Float64Array {
    if (known && sameItems(known.points, targets)) return known.sums(sources, weights);
    const { layout } = this;
    const { columns } = this.shape.compact;
    const bytes = layout === 'sparse' ? 0 : layout === 'two-valued' ? columns : pointBytes(layout, columns);
    const part = Math.min(targets.length, Math.max(256, Math.floor(PART_BYTES / bytes)));
    const result = new Float64Array(targets.length);
    for (let first = 0; first < targets.length && sources.length > 0; first += part) {
      const points = targets.subarray(first, first + part);
      withArena((arena) => result.set(this.against(points, arena, known).sums(sources, weights), first));
    }
    return result;
  }

  private place(points: Int32Array, arena: Arena, known?: Layout): Placed {
    const { twoValued, cells } = this.shape;
    if (twoValued && this.layout === 'two-valued') return inPlanes(this, twoValued, points, arena);
    return cells ? inPanels(this, cells, points, arena, known) : inColumns(this, points, arena);
  }
}
