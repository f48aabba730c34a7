// The 1-slack cutting-plane method: each pass sums the most violated outputs of all examples into one cut.
// Joachims, Finley and Yu, "Cutting-plane training of structural SVMs", 2009; Algorithm 3 and section 4.
// Departures: line 6 searches all outputs, not the working set. The dual is solved by SMO. The paper does not say when
// a cut from the cache is violated enough; here it must reach half the excess of the last cut from the oracle.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import type { Margins } from '../margins.ts';
import { CUTTING_PLANE_METRICS } from '../metrics.ts';
import { CuttingPlanes } from './cutting-plane.ts';
import { OutputCache } from './output-cache.ts';

function cutPlanes(task: Margins, run: Run, cache?: OutputCache): Float64Array {
  const epsilon = task.n * task.objective.tol;
  const planes = new CuttingPlanes(task);
  let enough: number | undefined;
  while (task.nextPass(run)) {
    if (cache && enough !== undefined) {
      cache.sumMostViolated();
      if (planes.offer(enough) > enough) continue;
    }
    if (cache) cache.sumFromOracle();
    else for (let i = 0; i < task.n && !task.deadline.hasPassed(); i++) task.addOutput(i, task.mostViolated(i, task.u));
    const excess = planes.offer(epsilon);
    if (excess <= epsilon) break;
    enough = Math.max(epsilon, excess / 2);
  }
  return planes.finish(run);
}

export const oneSlack: Solver<Margins> = {
  name: 'one-slack',
  about: 'The 1-slack cutting-plane method',
  monotone: true,
  metrics: CUTTING_PLANE_METRICS,
  solve: (task, run) => cutPlanes(task, run),
};

const CACHE_PARAMETERS = {
  cacheSize: { about: 'Outputs kept for each example', default: 10, least: 1, integer: true },
} as const satisfies Parameters;

export const oneSlackCached: Solver<Margins> = {
  ...oneSlack,
  name: 'one-slack-cached',
  about: "The 1-slack method, which first tries a cut from each example's recent outputs",
  parameters: CACHE_PARAMETERS,
  solve: (task, run) => cutPlanes(task, run, new OutputCache(task, run.settings.of(CACHE_PARAMETERS).cacheSize)),
};
