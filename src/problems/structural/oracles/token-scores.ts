import type { Matrix } from '../../../data/matrix.ts';
import type { Arena } from '../../../engine/wasm/heap.ts';
import { type Loops, loopsFor } from '../../../engine/wasm/loops.ts';
import type { Measurements } from '../../core/metrics.ts';
import type { FeatureSink } from '../oracle.ts';

/** Feature vectors against weights that hold a block of `labels` values for each feature. */
export class TokenScores {
  /** What `compute` found: token t's score for the label y is at t * stride + y. */
  readonly scores: Float64Array;
  readonly stride: number;
  private readonly matrix: Matrix;
  private readonly labels: number;
  private readonly loops: Loops = loopsFor('float64');
  /** Of the matrix's copy in the loops' memory. */
  private readonly addresses: Readonly<Record<'scores' | 'starts' | 'indices' | 'values', number>>;

  constructor(matrix: Matrix, labels: number, longest: number, arena: Arena) {
    this.matrix = matrix;
    this.labels = labels;
    this.stride = 8 * Math.ceil(labels / 8);
    this.scores = arena.floats(this.stride * longest);
    const copy = (source: Int32Array | Float64Array): number => {
      const target = source instanceof Int32Array ? arena.integers(source.length) : arena.floats(source.length);
      target.set(source);
      return target.byteOffset;
    };
    this.addresses = {
      scores: this.scores.byteOffset,
      starts: copy(matrix.starts),
      indices: copy(matrix.indices),
      values: copy(matrix.values),
    };
  }

  compute(first: number, length: number, w: Float64Array): void {
    const { scores, starts, indices, values } = this.addresses;
    this.loops.tokenScores(scores, this.stride, w.byteOffset, this.labels, starts + 4 * first, length, indices, values);
  }

  /** Adds `factor` times the token's features under `label`. */
  emit(token: number, label: number, factor: number, sink: FeatureSink): void {
    const { starts, indices, values } = this.matrix;
    for (let k = starts[token], end = starts[token + 1]; k < end; k++)
      sink.add(indices[k] * this.labels + label, factor * values[k]);
  }

  facts(): Measurements {
    const { rows, columns, values } = this.matrix;
    return { density: (100 * values.length) / (rows * Math.max(1, columns)) };
  }
}
