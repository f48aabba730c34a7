// The 1-slack cutting-plane method for the linear summed error: a cut sums every violated output found so far.
// Balamurugan, Shevade and Babu, "Efficient algorithms for linear summed error structural SVMs", 2012; Algorithm 1.
// Departures: the violated outputs are collected afresh for each cut, where the listing empties them only once. The
// paper skips the oracle in some passes and does not say which; they are SDCD's. The dual is solved by SMO.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Margins } from '../margins.ts';
import { CUTTING_PLANE_METRICS } from '../metrics.ts';
import { SUMMED_SLACK } from '../objective.ts';
import { CuttingPlanes } from './cutting-plane.ts';
import { initialSets, isSearchPass, search } from './found-outputs.ts';

const PARAMETERS = {
  ...SUMMED_SLACK,
  tolOn: {
    about: "tol bounds a cut's mean violation, or as printed its sum",
    default: 'mean',
    choices: ['mean', 'sum'],
  },
} as const satisfies Parameters;

export const lseCuttingPlane: Solver<Margins> = {
  name: 'lse-cutting-plane',
  about: 'The 1-slack cutting-plane method for the linear summed error',
  monotone: true,
  mayNotConverge: true,
  parameters: PARAMETERS,
  metrics: CUTTING_PLANE_METRICS,
  solve(task, run) {
    const epsilon = task.objective.tol * (run.settings.of(PARAMETERS).tolOn === 'mean' ? task.n : 1);
    const sets = initialSets(task);
    const planes = new CuttingPlanes(task);
    for (let pass = 0; task.nextPass(run); pass++) {
      const searches = isSearchPass(pass);
      if (searches) for (const [i, V] of sets.entries()) search(task, i, V);
      for (const V of sets)
        for (const constraint of V) if (task.violation(constraint, task.u) > 0) task.addConstraint(constraint);
      if (planes.offer(epsilon) <= epsilon && searches) break;
    }
    return planes.finish(run);
  },
};
