// The baselines of both papers: a C-SVC with the same C and kernel, as it is or followed by Platt's sigmoid.
// They do not minimise the logistic loss. They return a model, so that it is scored as the others are.

import type { FitInput, Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import { SECOND_ORDER_STEP } from '../../core/work.ts';
import { Dual } from '../../svm/dual/dual.ts';
import { smo2 } from '../../svm/solvers/pairs/smo2.ts';
import type { Logistic } from '../logistic.ts';
import type { LogisticTask } from '../task.ts';
import { fitSigmoid } from './sigmoid.ts';

/** Trains on the points that `isUsed`, and gives decision values for all. */
function train(
  problem: Logistic,
  run: Run,
  input: FitInput,
  isUsed: (t: number) => boolean = () => true,
): { a: Float64Array; bias: number; u: Float64Array } {
  const { y, C } = problem;
  // A variable whose sign is 0 is in neither Up nor Low, and its v is still kept up to date.
  const signs = y.map((label, t) => (isUsed(t) ? label : 0));
  const dual = new Dual({
    ...problem,
    y: signs,
    z: y,
    tol: run.settings.of(SVM_PARAMETERS).svmTol,
    libsvmSteps: false,
  });
  const a = smo2.solve(dual, run, input);
  const v = dual.v.values.slice(0, y.length);
  const free = v.filter((_, t) => a[t] > 0 && a[t] < C);
  const estimates = free.length > 0 ? [...free] : [dual.v.max, dual.v.min].filter(Number.isFinite);
  const bias = estimates.reduce((sum, value) => sum + value, 0) / estimates.length;
  return { a, bias, u: y.map((label, t) => label - v[t] + bias) };
}

const SVM_PARAMETERS = {
  svmTol: { about: 'Tolerance of the C-SVC', default: 0.001, above: 0 },
} as const satisfies Parameters;

export const svm: Solver<LogisticTask> = {
  name: 'svm',
  about: 'A C-SVC whose decision values are read as log-odds',
  iterationCost: SECOND_ORDER_STEP,
  monotone: false,
  mayNotConverge: true,
  hasOtherObjective: true,
  parameters: SVM_PARAMETERS,
  solve({ problem }, run, input) {
    const { a, bias } = train(problem, run, input);
    run.end('stopped');
    return Float64Array.from([...a, bias]);
  },
};

const SIGMOID_PARAMETERS = {
  ...SVM_PARAMETERS,
  sigmoidFolds: {
    about: 'Fit the sigmoid to cross-validated decision values; 1 fits it to those of the training rows',
    default: 3,
    least: 1,
    most: 100,
    integer: true,
  },
} as const satisfies Parameters;

export const svmSigmoid: Solver<LogisticTask> = {
  ...svm,
  name: 'svm-sigmoid',
  about: "A C-SVC followed by Platt's sigmoid",
  parameters: SIGMOID_PARAMETERS,
  solve({ problem }, run, input) {
    const folds = run.settings.of(SIGMOID_PARAMETERS).sigmoidFolds;
    const { a, bias, u } = train(problem, run, input);
    for (let fold = 0; folds > 1 && fold < folds; fold++) {
      const unseen = train(problem, run, input, (t) => t % folds !== fold).u;
      for (let t = fold; t < u.length; t += folds) u[t] = unseen[t];
    }
    const { scale, shift } = fitSigmoid(u, problem.y);
    run.end('stopped');
    return Float64Array.from([...a.map((value) => scale * value), scale * bias + shift]);
  },
};
