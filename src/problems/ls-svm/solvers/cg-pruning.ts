// Pruning by the smallest |alpha|, retrained by conjugate gradients: the baseline of Zeng and Chen 2005.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { magnitude, PRUNING_METRICS, PRUNING_PARAMETERS, prune } from '../pruning.ts';
import type { System } from '../system.ts';
import { solveByProducts } from './cg.ts';

const PARAMETERS = {
  ...PRUNING_PARAMETERS,
  carryResidual: {
    about: 'Retrain from the residual that the removals have updated, and spend no product on it',
    default: false,
  },
} as const satisfies Parameters;

export const cgPruning: Solver<System> = {
  name: 'cg-pruning',
  about: 'Conjugate gradients without a bias, pruned by the smallest multipliers',
  monotone: false,
  parameters: PARAMETERS,
  metrics: PRUNING_METRICS,
  solve(system, run) {
    const { carryResidual } = run.settings.of(PARAMETERS);
    return prune(system, run, magnitude, () => solveByProducts(system, run, carryResidual));
  },
};
