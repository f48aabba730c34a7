// Solvers see the first row's class as +1. These put the positive class on the positive side; see `withBinaryLabels`.
import { type Fit, parametersOf } from '../problems/core/fit.ts';
import type { Measurements } from '../problems/core/metrics.ts';
import type { Values } from '../problems/core/settings.ts';
import type { Methods } from '../runner/execute/execute.ts';

/** LIBSVM's numerics keep its sign too. */
export function turns(isTurned: boolean | undefined, { problem, solver }: Methods, { numerics }: Values): boolean {
  return isTurned === true && (numerics ?? parametersOf(problem, solver).numerics?.default) !== 'libsvm';
}

/** No other metric depends on which class is positive. */
export function turnedMetrics(metrics: Measurements): Measurements {
  return 'bias' in metrics ? { ...metrics, bias: 0 - metrics.bias } : metrics;
}

export function turnedFit(fit: Fit, { problem }: Methods): Fit {
  const { model, solution } = fit;
  const negated = (values: Float64Array): Float64Array => values.map((value) => 0 - value);
  return {
    ...fit,
    metrics: turnedMetrics(fit.metrics),
    // A problem that also does regression has the labels' signs in its solution.
    solution: problem.labels === 'either' ? negated(solution) : solution,
    model: model && { ...model, coefficients: negated(model.coefficients), bias: 0 - model.bias },
  };
}
