// mdm-mnp with cycle breaking. Barbero, López and Dorronsoro 2009, section 3.1.
import type { Solver } from '../../core/problem.ts';
import { CYCLE_COST, CYCLE_METRICS, CYCLE_PARAMETERS, descendBreakingCycles } from '../../svm/dual/cycle-breaking.ts';
import { type Hulls, onlyGeometry } from '../hulls.ts';

export const cycleMdm: Solver<Hulls> = {
  name: 'cycle-mdm',
  about: 'MDM for the minimum-norm problem that steps along the cycles it finds',
  iterationCost: CYCLE_COST,
  monotone: true,
  parameters: { ...onlyGeometry('minimum-norm'), ...CYCLE_PARAMETERS },
  metrics: CYCLE_METRICS,
  solve(hulls, run) {
    descendBreakingCycles(hulls.steps, () => hulls.select(), run);
    return hulls.steps.multipliers();
  },
};
