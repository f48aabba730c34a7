// Pruning by the smallest |alpha| (Suykens, Lukas and Vandewalle 2000), retrained by SMO as in Zeng and Chen 2005.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { type Importance, magnitude, PRUNING_PARAMETERS, prune } from '../pruning.ts';
import type { System } from '../system.ts';
import { descendByGain } from './sd-smo.ts';
import { smoNew } from './smo-new.ts';

const PARAMETERS = {
  ...PRUNING_PARAMETERS,
  integerAbs: {
    about: "Prune by the whole part of |alpha|, as C's integer abs gives it; a slip that Zeng and Chen's costs imply",
    default: false,
  },
} as const satisfies Parameters;

const wholeMagnitude: Importance = (system, k) => Math.floor(magnitude(system, k));

export const smoSv: Solver<System> = {
  ...smoNew,
  name: 'smo-sv',
  about: 'SMO without a bias, pruned by the smallest multipliers',
  parameters: PARAMETERS,
  solve: (system, run) =>
    prune(system, run, run.settings.of(PARAMETERS).integerAbs ? wholeMagnitude : magnitude, descendByGain),
};
