// smo-l1 for squared slacks. López, Barbero and Dorronsoro 2008, section 4.1.
// The ridge is the paper's 1/C, which belongs to the penalty (C/2) sum xi^2 and not to its printed C sum xi^2.

import type { Solver } from '../problem.ts';
import type { Dual } from '../svm-dual/dual.ts';
import { RELATIVE_GAIN } from '../svm-dual/pair-descent.ts';
import { FIRST_ORDER_STEP } from '../work.ts';
import { penaltyParameters, ridgeOf } from './penalty.ts';
import { smoFromTwoPoints } from './smo-l1.ts';

export const smoL2: Solver<Dual> = {
  name: 'smo-l2',
  about: 'First-order SMO for squared slacks, started from one point of each class',
  source: import.meta.url,
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: { ...penaltyParameters('l2'), ...RELATIVE_GAIN },
  solve: (dual, run) => smoFromTwoPoints(dual, run, ridgeOf(run.settings)),
};
