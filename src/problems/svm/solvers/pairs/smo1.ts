// First-order SMO: each iteration moves the maximal violating pair.
// Keerthi, Shevade, Bhattacharyya and Murthy, "Improvements to Platt's SMO algorithm for SVM classifier design", 2001.

import type { Solver } from '../../../core/problem.ts';
import { FIRST_ORDER_STEP } from '../../../core/work.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { SHRINKING } from '../../dual/shrinking.ts';
import { untilHalted } from '../../dual/until-halted.ts';

export const smo1: Solver<Dual> = {
  name: 'smo1',
  about: 'First-order SMO: the maximal violating pair',
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: SHRINKING,
  solve(dual, run) {
    const next = untilHalted(dual, run);
    while (dual.selectFirstOrder() && next()) if (!pairStep(dual)) run.end('stalled');
    return dual.multipliers();
  },
};
