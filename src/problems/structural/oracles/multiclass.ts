// Classes with a 0/1 loss: x in the block of y (Crammer and Singer 2001), or for two classes f(x, y) = y x / 2.
import type { Dataset } from '../../../data/dataset.ts';
import type { Arena } from '../../../engine/wasm/heap.ts';
import { InputError } from '../../../support/errors.ts';
import type { Measurements } from '../../core/metrics.ts';
import type { FeatureSink, Oracle, Output } from '../oracle.ts';
import { accuracyScores } from '../scores.ts';
import { TokenScores } from './token-scores.ts';

export class Multiclass implements Oracle {
  readonly dimension: number;
  readonly outputs: readonly Output[];
  /** Each row's class, numbered in rising order of the labels; -1 if the training file lacks it. */
  private readonly truth: Int32Array;
  private readonly points: TokenScores;
  private readonly signed: boolean;

  constructor({ matrix, labels, trainingRows }: Dataset, signed: boolean, arena: Arena) {
    const classes = [...new Set(labels.subarray(0, trainingRows))].sort((a, b) => a - b);
    if (signed ? classes.length !== 2 : classes.length < 2)
      throw new InputError(`the training rows have ${classes.length} class(es); give ${signed ? '' : 'at least '}two`);
    const numbers = new Map(classes.map((label, y) => [label, y]));
    const blocks = signed ? 1 : classes.length;
    this.signed = signed;
    this.dimension = matrix.columns * blocks;
    this.outputs = classes.map((_, y) => Int32Array.of(y));
    this.truth = new Int32Array(labels.length).map((_, row) => numbers.get(labels[row]) ?? -1);
    this.points = new TokenScores(matrix, blocks, 1, arena);
  }

  facts(): Measurements {
    return { classes: this.outputs.length, ...this.points.facts() };
  }

  argmax(row: number, w: Float64Array, lossWeight: number): Output {
    const scores = this.augmented(row, w, lossWeight);
    let best = 0;
    for (let y = 1; y < this.outputs.length; y++) if (scores[y] > scores[best]) best = y;
    return this.outputs[best];
  }

  loss(row: number, y: Output): number {
    return y[0] === this.truth[row] ? 0 : 1;
  }

  difference(row: number, y: Output, sink: FeatureSink): void {
    const truth = this.truth[row];
    if (y[0] === truth) return;
    if (this.signed) this.points.emit(row, 0, truth - y[0], sink);
    else {
      this.points.emit(row, truth, 1, sink);
      this.points.emit(row, y[0], -1, sink);
    }
  }

  score(rows: Int32Array, predict: (row: number) => Output): Measurements {
    return accuracyScores(rows.filter((row) => predict(row)[0] === this.truth[row]).length, rows.length);
  }

  violations(row: number, w: Float64Array, lossWeight: number): number[] {
    const scores = this.augmented(row, w, lossWeight);
    return this.outputs.map((_, y) => scores[y] - scores[this.truth[row]]).filter((g) => g > 0);
  }

  private augmented(row: number, w: Float64Array, lossWeight: number): Float64Array {
    const { scores } = this.points;
    this.points.compute(row, 1, w);
    if (this.signed) {
      scores[1] = scores[0] / 2;
      scores[0] = -scores[1];
    }
    const truth = this.truth[row];
    for (let y = 0; y < this.outputs.length; y++) if (y !== truth) scores[y] += lossWeight;
    return scores;
  }
}
