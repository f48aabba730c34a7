import type { Measurements } from '../core/metrics.ts';

/** Decision values for some rows of the data. */
export interface Predictions {
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

function meanOf(
  labels: Float64Array,
  { rows, values }: Predictions,
  term: (value: number, label: number) => number,
): number {
  let sum = 0;
  for (let t = 0; t < rows.length; t++) sum += term(values[t], labels[rows[t]]);
  return sum / rows.length;
}

/** As in LIBSVM, a decision value of 0 predicts -1. */
export function classificationScores(labels: Float64Array, train: Predictions, test: Predictions): Measurements {
  const accuracyOn = (predictions: Predictions): number =>
    meanOf(labels, predictions, (value, label) => (value > 0 === label > 0 ? 100 : 0));
  const accuracy = accuracyOn(test);
  return {
    'training-accuracy': accuracyOn(train),
    ...(test.rows.length > 0 && { accuracy, 'error-rate': 100 - accuracy }),
  };
}

export function regressionScores(labels: Float64Array, train: Predictions, test: Predictions): Measurements {
  const squared = (value: number, label: number): number => (value - label) * (value - label);
  const absolute = (value: number, label: number): number => Math.abs(value - label);
  return {
    'training-mse': meanOf(labels, train, squared),
    ...(test.rows.length > 0 && { mse: meanOf(labels, test, squared), mae: meanOf(labels, test, absolute) }),
  };
}
