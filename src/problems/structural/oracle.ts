import type { Measurements } from '../core/metrics.ts';

/** A label, a tag sequence, a derivation: any encoding in which equal outputs have equal entries. */
export type Output = Int32Array;

export interface FeatureSink {
  /** An index may come more than once. */
  add(index: number, value: number): void;
}

/**
 * All that the solvers and the judge know of a structure. Rows are those of the data set. With the joint features
 * f(x, y), an output's violation is g(y) = loss(y) - w.(f(x, truth) - f(x, y)).
 */
export interface Oracle {
  /** The length of f and w. */
  readonly dimension: number;
  /** Sizes, reported as metrics. */
  facts(train: Int32Array): Measurements;
  /** The y with the largest w.f(x, y) + lossWeight * loss(y). A weight of 0 predicts. */
  argmax(row: number, w: Float64Array, lossWeight: number): Output;
  /** 0 for the true output, and only for it. */
  loss(row: number, y: Output): number;
  /** Adds f(x, truth) - f(x, y). */
  difference(row: number, y: Output, sink: FeatureSink): void;
  /** Test scores, `accuracy` among them. */
  score(rows: Int32Array, predict: (row: number) => Output): Measurements;
  /** Every output, where they are few. */
  readonly outputs?: readonly Output[];
  /** For the summed slack: the positive violations, or `limit` of them. */
  violations?(row: number, w: Float64Array, lossWeight: number, limit: number): number[];
}

export function sameOutput(y: Output, z: Output): boolean {
  if (y.length !== z.length) return false;
  for (let t = 0; t < y.length; t++) if (y[t] !== z[t]) return false;
  return true;
}
