// Second-order SMO, the solver of LIBSVM.
// Fan, Chen and Lin, "Working set selection using second order information for training SVM", 2005;
// Algorithm 13 of Torres-Barrán's thesis, whose printed clip (4.3.15) is replaced by the room left in the box.

import type { Solver } from '../../../core/problem.ts';
import { SECOND_ORDER_STEP } from '../../../core/work.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { SHRINKING } from '../../dual/shrinking.ts';
import { untilHalted } from '../../dual/until-halted.ts';

export const smo2: Solver<Dual> = {
  name: 'smo2',
  about: 'Second-order SMO, as in LIBSVM',
  iterationCost: SECOND_ORDER_STEP,
  monotone: true,
  parameters: SHRINKING,
  solve(dual, run) {
    const next = untilHalted(dual, run);
    while (dual.selectSecondOrder() && next()) if (!pairStep(dual)) run.end('stalled');
    return dual.multipliers();
  },
};
