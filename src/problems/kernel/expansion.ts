import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import { picked, range } from '../../support/collections.ts';
import type { Predictions } from './scores.ts';

export interface Expansion {
  /** Sums over the support vectors of coefficient times kernel value, with no bias. */
  readonly train: Predictions;
  readonly test: Predictions;
}

/** Evaluates a kernel expansion, with one coefficient per training point, afresh and off the counters. */
export function expand(kernel: KernelMatrix, coefficients: Float64Array, test: Int32Array): Expansion {
  const { points } = kernel;
  const support = range(points.length).filter((t) => coefficients[t] !== 0);
  const targets = new Int32Array(points.length + test.length);
  targets.set(points);
  targets.set(test, points.length);
  const sums = kernel.uncountedProduct(
    support.map((t) => points[t]),
    picked(coefficients, support),
    targets,
  );
  if (!sums.every(Number.isFinite)) throw new Error('kernel overflow: a decision value is not finite; scale the data');
  return {
    train: { rows: points, values: sums.subarray(0, points.length) },
    test: { rows: test, values: sums.subarray(points.length) },
  };
}

export function withBias({ rows, values }: Predictions, bias: number): Predictions {
  return { rows, values: values.map((value) => value + bias) };
}
