// MDM (Mitchell, Dem'yanov and Malozemov 1974) on the Lasso's minimum-norm form, which is first-order SMO there.
// Torres-Barrán 2017, sections 6.2.1 and 6.3.1. The thesis subtracts y/r from every point. That adds one number to
// all of the gradient and changes no step, so the points are left as they are.

import type { Solver } from '../../core/problem.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { pairStep } from '../../svm/dual/pair-step.ts';
import type { Lasso } from '../task.ts';
import { ON_SIMPLEX, solveOnSimplex } from './on-simplex.ts';

export const mdm: Solver<Lasso> = {
  ...ON_SIMPLEX,
  name: 'mdm',
  about: 'MDM on the equivalent minimum-norm problem',
  iterationCost: FIRST_ORDER_STEP,
  solve: (lasso, run) =>
    solveOnSimplex(lasso, run, (dual, tol, next) => {
      while (dual.selectFirstOrder(tol) && next()) if (!pairStep(dual)) run.end('stalled');
    }),
};
