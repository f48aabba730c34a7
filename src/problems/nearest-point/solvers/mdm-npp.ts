// MDM (Mitchell, Dem'yanov and Malozemov 1974) for two hulls: first-order SMO with both points in one class.
// López, Barbero and Dorronsoro, "On the equivalence of the SMO and MDM algorithms for SVM training", 2008.
//
// Departure from the paper: a step is limited by the multiplier that falls. Section 2.3 names the one that rises.

import type { Solver } from '../../core/problem.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { descendByPairs, RELATIVE_GAIN } from '../../svm/dual/pair-descent.ts';
import { type Hulls, onlyGeometry } from '../hulls.ts';

export const mdmNpp: Solver<Hulls> = {
  name: 'mdm-npp',
  about: "MDM for the nearest points of the classes' hulls, with squared slacks",
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: { ...onlyGeometry('convex-hulls'), ...RELATIVE_GAIN },
  solve(hulls, run) {
    descendByPairs(hulls.steps, () => hulls.select(), run);
    return hulls.steps.multipliers();
  },
};
