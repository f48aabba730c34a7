// The Lasso (Tibshirani 1996), without an intercept:   minimise |Xw - y|^2 / 2n + lambda |w|_1.

import { requireRoom } from '../core/memory.ts';
import { type Measurements, REGRESSION_METRICS } from '../core/metrics.ts';
import type { Problem } from '../core/problem.ts';
import { meanNonzeros, WORK_METRICS } from '../core/work.ts';
import { denseValues } from './coordinates.ts';
import { designOf } from './design.ts';
import { judgeLasso } from './judge.ts';
import { LASSO_PARAMETERS, type Lasso } from './task.ts';

export const lasso: Problem<Lasso> = {
  name: 'lasso',
  about: 'Linear least squares with a 1-norm penalty',
  labels: 'real',
  parameters: LASSO_PARAMETERS,
  metrics: {
    ...REGRESSION_METRICS,
    ...WORK_METRICS,
    'kernel-evaluations': { kind: 'count', about: 'Dot products of length n that the solver needed' },
    'nonzero-weights': { kind: 'count', about: 'Weights that are not zero' },
    'weights-norm': { kind: 'objective', isNeutral: true, about: 'The 1-norm of the weights' },
    'lambda-max': { kind: 'loss', isNeutral: true, about: 'The least lambda that makes all weights 0' },
  },
  pose(input, settings, arena, clock) {
    const design = clock.offClock(() => designOf(input));
    requireRoom(input.memory, denseValues(design), 'a dense copy of the data');
    const { lambda, lambdaRel, lambdaFactor } = settings.of(LASSO_PARAMETERS);
    const base = lambda ?? lambdaRel * design.lambdaMax;
    const task: Lasso = { design, lambda: base * lambdaFactor, memory: input.memory, arena };
    const counts = (): Measurements => task.iterate?.counts() ?? { 'kernel-evaluations': 0 };
    return {
      task,
      // The points of the equivalent SVM are the columns.
      size: {
        variables: () => task.iterate?.variables() ?? 0,
        nonzeros: clock.offClock(() => meanNonzeros({ matrix: design.columns, trainingRows: design.d })),
      },
      statement: {
        size: design.d,
        constants: { lambda: task.lambda },
        column(k) {
          const column = new Float64Array(design.n);
          design.addColumn(column, k, 1);
          return column;
        },
      },
      counts,
      observe: () => ({ objective: task.iterate?.objective() ?? design.nullObjective, ...counts() }),
      infeasibility: () => task.iterate?.infeasibility() ?? 0,
      judge: (solution) => judgeLasso(task, solution, input, clock),
    };
  },
};
