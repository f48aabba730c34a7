import type { Dataset } from '../../data/dataset.ts';
import type { Clock } from '../core/deadline.ts';
import { linearModel } from '../core/model.ts';
import type { FitInput, Judgement } from '../core/problem.ts';
import { allowedGap, ROUNDING_SLACK } from '../core/tolerance.ts';
import { type Predictions, regressionScores } from '../kernel/scores.ts';
import { violation } from './coordinates.ts';
import { sumOfSquares } from './design.ts';
import { optimumOf } from './optimum.ts';
import { LASSO_PARAMETERS, type Lasso } from './task.ts';

function predict({ matrix: { starts, indices, values } }: Dataset, w: Float64Array, rows: Int32Array): Predictions {
  const sums = new Float64Array(rows.length).map((_, place) => {
    let sum = 0;
    for (let k = starts[rows[place]], end = starts[rows[place] + 1]; k < end; k++) sum += values[k] * w[indices[k]];
    return sum;
  });
  return { rows, values: sums };
}

/** Recomputes everything from the weights, in the penalised form whichever form the solver worked on. */
export function judgeLasso({ design, lambda }: Lasso, w: Float64Array, input: FitInput, clock: Clock): Judgement {
  const { tol, objTol } = clock.settings.of(LASSO_PARAMETERS);
  const { n, d, y, lambdaMax } = design;
  if (w.length !== d) throw new Error(`the solver returned ${w.length} weights for ${d} features`);
  const [train, test] = [input.train, input.test].map((rows) => predict(input.dataset, w, rows));
  const e = y.map((target, row) => target - train.values[row]);
  const gap = design.correlations(e).reduce((most, value, k) => Math.max(most, violation(w[k], value, lambda)), 0);
  const norm = w.reduce((sum, value) => sum + Math.abs(value), 0);
  const objective = sumOfSquares(e) / (2 * n) + lambda * norm;
  const isNear = (allowed: number): boolean =>
    objective - (optimumOf(design, lambda, clock)?.objective ?? Number.NaN) <=
    allowedGap(allowed, ROUNDING_SLACK * design.nullObjective);
  return {
    optimal: objTol === undefined ? gap < allowedGap(tol, ROUNDING_SLACK * lambdaMax) : isNear(objTol),
    model: linearModel(w, 0),
    measurements: {
      objective,
      'kkt-gap': gap,
      'nonzero-weights': w.filter((value) => value !== 0).length,
      'weights-norm': norm,
      'lambda-max': lambdaMax,
      ...regressionScores(input.dataset.labels, train, test),
    },
  };
}
