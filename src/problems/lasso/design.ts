// The training data by columns, which is how every Lasso solver reads it.
import { type Matrix, MatrixBuilder } from '../../data/matrix.ts';
import { transpose } from '../../data/prepare/transpose.ts';
import { sameItems } from '../../support/collections.ts';
import type { FitInput } from '../core/problem.ts';

export class Design {
  readonly n: number;
  readonly d: number;
  /** Row k is the column x_k of X. */
  readonly columns: Matrix;
  readonly y: Float64Array;
  /** x_k . x_k */
  readonly squares: Float64Array;
  /** y . y / 2n: the objective at w = 0. */
  readonly nullObjective: number;
  /** The least lambda at which w = 0 is optimal. */
  readonly lambdaMax: number;
  private mirrored: Matrix | undefined;

  constructor({ dataset, train }: FitInput) {
    this.columns = transpose(dataset.matrix, train);
    [this.n, this.d] = [train.length, this.columns.rows];
    const { starts, values } = this.columns;
    this.y = Float64Array.from(train, (row) => dataset.labels[row]);
    this.squares = new Float64Array(this.d).map((_, k) => sumOfSquares(values.subarray(starts[k], starts[k + 1])));
    this.nullObjective = sumOfSquares(this.y) / (2 * this.n);
    if (!Number.isFinite(this.nullObjective) || !this.squares.every(Number.isFinite))
      throw new Error('a feature or the target is too large for float64; scale the data');
    this.lambdaMax = this.correlations(this.y).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  }

  /** The 2d + 1 points of the equivalent SVM: the columns, their negatives, and y. */
  get points(): Matrix {
    this.mirrored ??= this.mirror();
    return this.mirrored;
  }

  /** x_k . vector */
  dot(k: number, vector: Float64Array): number {
    const { starts, indices, values } = this.columns;
    let sum = 0;
    for (let at = starts[k], end = starts[k + 1]; at < end; at++) sum += values[at] * vector[indices[at]];
    return sum;
  }

  /** vector += factor x_k */
  addColumn(vector: Float64Array, k: number, factor: number): void {
    const { starts, indices, values } = this.columns;
    for (let at = starts[k], end = starts[k + 1]; at < end; at++) vector[indices[at]] += factor * values[at];
  }

  /** X'e / n */
  correlations(e: Float64Array): Float64Array {
    return new Float64Array(this.d).map((_, k) => this.dot(k, e) / this.n);
  }

  private mirror(): Matrix {
    const { starts, indices, values } = this.columns;
    const builder = new MatrixBuilder(2 * values.length + this.n);
    for (const sign of [1, -1]) {
      for (let k = 0; k < this.d; k++) {
        for (let at = starts[k]; at < starts[k + 1]; at++) builder.add(indices[at], sign * values[at]);
        builder.endRow();
      }
    }
    for (const [row, target] of this.y.entries()) builder.add(row, target);
    builder.endRow();
    return builder.finish(this.n);
  }
}

export function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k] * values[k];
  return sum;
}

const latest = new WeakMap<Matrix, { labels: Float64Array; train: Int32Array; design: Design }>();

/** Consecutive fits on the same rows get the same design, and so share its kernel rows and optima. */
export function designOf(input: FitInput): Design {
  const { matrix, labels } = input.dataset;
  const kept = latest.get(matrix);
  if (kept?.labels === labels && sameItems(kept.train, input.train)) return kept.design;
  const design = new Design(input);
  latest.set(matrix, { labels, train: input.train, design });
  return design;
}
