// Pruning by the change of the objective: remove the k with the least alpha_k^2 Q_kk / 2 - alpha_k G_k, and retrain
// by single-variable SMO. Zeng and Chen 2005, (17).
import type { Solver } from '../../core/problem.ts';
import { type Importance, PRUNING_METRICS, PRUNING_PARAMETERS, prune } from '../pruning.ts';
import { coordinateCost } from '../steps.ts';
import type { System } from '../system.ts';
import { descendByGain } from './sd-smo.ts';

const objectiveChange: Importance = (system, k) => coordinateCost(system, k, -system.alpha[k]);

export const smoNew: Solver<System> = {
  name: 'smo-new',
  about: 'SMO without a bias, pruned by the change of the objective',
  monotone: false,
  parameters: PRUNING_PARAMETERS,
  metrics: PRUNING_METRICS,
  solve: (system, run) => prune(system, run, objectiveChange, descendByGain),
};
