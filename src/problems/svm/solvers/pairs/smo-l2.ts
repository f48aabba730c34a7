// smo-l1 for squared slacks. López, Barbero and Dorronsoro 2008, section 4.1.
// The ridge is the paper's 1/C, which belongs to the penalty (C/2) sum xi^2 and not to its printed C sum xi^2.

import type { Solver } from '../../../core/problem.ts';
import { FIRST_ORDER_STEP } from '../../../core/work.ts';
import { penaltyParameters, ridgeOf } from '../../c-svc/penalty.ts';
import type { Dual } from '../../dual/dual.ts';
import { RELATIVE_GAIN } from '../../dual/pair-descent.ts';
import { smoFromTwoPoints } from './smo-l1.ts';

export const smoL2: Solver<Dual> = {
  name: 'smo-l2',
  about: 'First-order SMO for squared slacks, started from one point of each class',
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: { ...penaltyParameters('l2'), ...RELATIVE_GAIN },
  solve: (dual, run) => smoFromTwoPoints(dual, run, ridgeOf(run.settings)),
};
