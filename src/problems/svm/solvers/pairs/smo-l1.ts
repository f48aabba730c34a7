// First-order SMO as it is set against MDM: started from one point of each class, and with a stop on the relative gain.
// López, Barbero and Dorronsoro, "On the equivalence of the SMO and MDM algorithms for SVM training", 2008, section 4.
//
// Departures from the paper:
// - The two starting points are the first of their classes, and their multipliers are C if that is below 1.
// - The gain is compared with the objective's absolute value. The objective is negative, so the printed rule never fires.

import type { Solver } from '../../../core/problem.ts';
import type { Run } from '../../../core/solver-run.ts';
import { FIRST_ORDER_STEP } from '../../../core/work.ts';
import { penaltyParameters } from '../../c-svc/penalty.ts';
import type { Dual } from '../../dual/dual.ts';
import { firstOfEachClass, LineSteps, maximalViolatingPair } from '../../dual/line-steps.ts';
import { descendByPairs, RELATIVE_GAIN } from '../../dual/pair-descent.ts';

export function smoFromTwoPoints(dual: Dual, run: Run, ridge = 0): Float64Array {
  const steps = new LineSteps([dual], ridge);
  steps.shift(firstOfEachClass(dual.problem.y, Math.min(1, dual.C)));
  descendByPairs(steps, () => maximalViolatingPair(dual), run);
  return dual.multipliers();
}

export const smoL1: Solver<Dual> = {
  name: 'smo-l1',
  about: 'First-order SMO for linear slacks, started from one point of each class',
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: { ...penaltyParameters('l1'), ...RELATIVE_GAIN },
  solve: (dual, run) => smoFromTwoPoints(dual, run),
};
