// Pruning by the smallest |alpha|, retrained by conjugate gradients: the baseline of Zeng and Chen 2005.
import type { Solver } from '../../core/problem.ts';
import { magnitude, PRUNING_METRICS, PRUNING_PARAMETERS, prune } from '../pruning.ts';
import type { System } from '../system.ts';
import { solveByProducts } from './cg.ts';

export const cgPruning: Solver<System> = {
  name: 'cg-pruning',
  about: 'Conjugate gradients without a bias, pruned by the smallest multipliers',
  monotone: false,
  parameters: PRUNING_PARAMETERS,
  metrics: PRUNING_METRICS,
  solve: (system, run) => prune(system, run, magnitude, solveByProducts),
};
