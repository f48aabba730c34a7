// The least-squares SVM (Suykens and Vandewalle 1999): minimise 1/2 |w|^2 + C/2 sum (y - w.phi(x) - b)^2.
// Classification is regression on the targets +1 and -1.

import { isSigned } from '../../data/prepare/labels.ts';
import { picked } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import {
  CLASSIFICATION_METRICS,
  dualityGap,
  KERNEL_METRICS,
  type Measurements,
  REGRESSION_METRICS,
} from '../core/metrics.ts';
import { kernelModel } from '../core/model.ts';
import type { Problem } from '../core/problem.ts';
import type { Parameters } from '../core/settings.ts';
import { STOP_AFTER } from '../core/stop-after.ts';
import { WORK_METRICS } from '../core/work.ts';
import { withBias } from '../kernel/expansion.ts';
import { KERNEL_PARAMETERS, kernelCounts, openKernel, orderedRows, tiesOf } from '../kernel/kernel-settings.ts';
import { classificationScores, regressionScores } from '../kernel/scores.ts';
import { COUNTING_METRICS } from './counting.ts';
import { BIAS_PENALTY, forms, stopRules } from './forms.ts';
import { infeasibility, judgeSystem } from './judge.ts';
import { leastSquaresView } from './least-squares.ts';
import { NEGATED_BIAS, negatedBiasScores, PLUS_BIAS_METRICS } from './negated-bias.ts';
import { prunedCount } from './pruning.ts';
import { System, type SystemProblem } from './system.ts';

export const LS_SVM_PARAMETERS = {
  C: { about: 'Penalty on the squared errors', default: 1, above: 0 },
  ...KERNEL_PARAMETERS,
  tol: { about: 'Tolerance of the stopping rule', default: 0.001, above: 0 },
  ...STOP_AFTER,
  ...forms('biased'),
  ...stopRules(),
  ...NEGATED_BIAS,
} as const satisfies Parameters;

export const lsSvm: Problem<System> = {
  name: 'ls-svm',
  about: 'Least-squares support vector classification and regression',
  labels: 'either',
  parameters: LS_SVM_PARAMETERS,
  metrics: {
    ...KERNEL_METRICS,
    ...WORK_METRICS,
    ...COUNTING_METRICS,
    ...dualityGap('absolute-duality-gap', { about: 'C/2 times the squared residuals, recomputed from the solution' }),
    ...CLASSIFICATION_METRICS,
    ...REGRESSION_METRICS,
    ...PLUS_BIAS_METRICS,
  },
  variablesPerRow: 1,
  forOwnSolver: leastSquaresView,
  pose(input, settings, arena) {
    const { labels } = input.dataset;
    const classifies = isSigned(labels);
    const { C, form, stop, tol, negatedBias } = settings.of(LS_SVM_PARAMETERS);
    if (form === 'squared-hinge' && !classifies)
      throw new InputError('the squared-hinge form needs two classes; for a numeric target use the solver 2smo');
    const points = classifies ? orderedRows(input, settings) : input.train;
    const kernel = openKernel(input, points, settings, arena);
    const problem: SystemProblem = {
      kernel,
      y: picked(labels, points),
      C,
      form,
      inverseA: form === 'relaxed' || form === 'squared-hinge' ? 1 / settings.of(BIAS_PENALTY).A : 0,
      pruned: prunedCount(settings, points.length),
      stop,
      tol,
      ties: tiesOf(settings),
      arena,
    };
    const system = new System(problem);
    return {
      task: system,
      kernel,
      counts: () => ({ ...kernelCounts(kernel), ...system.ledger.measurements() }),
      observe: () => ({
        objective: system.objectiveFromVectors(),
        'kkt-gap': Math.max(0, system.violation),
        'kernel-evaluations': kernel.counts.evaluations,
        ...system.ledger.measurements(),
      }),
      // A penalty method owes the constraint only at its end, where the judge checks it.
      infeasibility: () =>
        form === 'biased' && !system.isConstrained ? 0 : infeasibility(problem, system.multipliers()),
      judge(solution) {
        const { optimal, expansion, measurements } = judgeSystem(problem, solution, input.test);
        const scoresWith = (bias: number): Measurements => {
          const [train, test] = [withBias(expansion.train, bias), withBias(expansion.test, bias)];
          return {
            ...(classifies && classificationScores(labels, train, test)),
            ...regressionScores(labels, train, test),
          };
        };
        const scores = negatedBias ? negatedBiasScores(scoresWith, measurements.bias) : scoresWith(measurements.bias);
        const model = kernelModel(kernel, solution, negatedBias ? -measurements.bias : measurements.bias);
        return { optimal, model, measurements: { ...measurements, ...scores } };
      },
    };
  },
};
