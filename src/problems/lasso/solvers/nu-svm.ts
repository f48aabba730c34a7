// The Lasso solved as a linear nu-SVC by second-order SMO. Torres-Barrán 2017, sections 5.3 and 5.4.1.
//
// Departures from the thesis:
// - The lone negative point is left out of the selection, as nu = 2/(2d + 1) fixes its multiplier.
// - Kernel rows are float64, and the radius is that of the optimum, not of a solution within 1e-6 of it.

import type { Solver } from '../../core/problem.ts';
import type { Run } from '../../core/solver-run.ts';
import { SECOND_ORDER_STEP } from '../../core/work.ts';
import { pairStep } from '../../svm/dual/pair-step.ts';
import { SHRINKING } from '../../svm/dual/shrinking.ts';
import type { Lasso } from '../task.ts';
import { type Descent, ON_SIMPLEX, SIMPLEX_PARAMETERS, solveOnSimplex } from './on-simplex.ts';

export function secondOrderSmo(run: Run): Descent {
  return (dual, tol, next) => {
    while (dual.selectSecondOrder(tol) && next()) if (!pairStep(dual)) run.end('stalled');
  };
}

export const nuSvm: Solver<Lasso> = {
  ...ON_SIMPLEX,
  name: 'nu-svm',
  about: 'Second-order SMO on the equivalent nu-SVC',
  iterationCost: SECOND_ORDER_STEP,
  parameters: { ...SIMPLEX_PARAMETERS, ...SHRINKING },
  solve: (lasso, run) => solveOnSimplex(lasso, run, secondOrderSmo(run)),
};
