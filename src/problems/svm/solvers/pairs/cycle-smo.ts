// First-order SMO with cycle breaking.
// Barbero, López and Dorronsoro, "Cycle-breaking acceleration of SVM training", 2009, section 3.2.
// The paper gives no start; this one is a = 0.
import type { Solver } from '../../../core/problem.ts';
import { CYCLE_COST, CYCLE_METRICS, CYCLE_PARAMETERS, descendBreakingCycles } from '../../dual/cycle-breaking.ts';
import type { Dual } from '../../dual/dual.ts';
import { LineSteps, maximalViolatingPair } from '../../dual/line-steps.ts';

export const cycleSmo: Solver<Dual> = {
  name: 'cycle-smo',
  about: 'First-order SMO that steps along the cycles it finds',
  iterationCost: CYCLE_COST,
  monotone: true,
  parameters: CYCLE_PARAMETERS,
  metrics: CYCLE_METRICS,
  solve(dual, run) {
    descendBreakingCycles(new LineSteps([dual]), () => maximalViolatingPair(dual), run);
    return dual.multipliers();
  },
};
