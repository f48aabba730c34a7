// Pruning by the smallest |alpha| (Suykens, Lukas and Vandewalle 2000), retrained by SMO as in Zeng and Chen 2005.
import type { Solver } from '../../core/problem.ts';
import { magnitude, prune } from '../pruning.ts';
import type { System } from '../system.ts';
import { descendByGain } from './sd-smo.ts';
import { smoNew } from './smo-new.ts';

export const smoSv: Solver<System> = {
  ...smoNew,
  name: 'smo-sv',
  about: 'SMO without a bias, pruned by the smallest multipliers',
  solve: (system, run) => prune(system, run, magnitude, descendByGain),
};
