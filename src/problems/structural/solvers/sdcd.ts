// Sequential dual coordinate descent for the linear summed error, whose dual has only the bounds 0 <= alpha <= C.
// Balamurugan, Shevade and Babu, "Efficient algorithms for linear summed error structural SVMs", 2012; Algorithm 2.
// Departures: the true output, whose step is 0/0, is skipped. A change equal to deltaThresh counts as one; as printed,
// every run at C = 0.01 would end after its first pass. On chains the method stops short of the optimum.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Margins } from '../margins.ts';
import { WORKING_SET_METRICS } from '../metrics.ts';
import { SUMMED_SLACK } from '../objective.ts';
import { reportSets } from './example-dual.ts';
import { initialSets, isSearchPass, search } from './found-outputs.ts';

const PARAMETERS = {
  ...SUMMED_SLACK,
  deltaThresh: { about: "Stop when each example's squared change of alpha is below this", default: 1e-4, above: 0 },
} as const satisfies Parameters;

export const sdcd: Solver<Margins> = {
  name: 'sdcd',
  about: 'Sequential dual coordinate descent for the linear summed error',
  monotone: true,
  mayNotConverge: true,
  parameters: PARAMETERS,
  metrics: WORKING_SET_METRICS,
  solve(task, run) {
    const { c } = task.objective;
    const { deltaThresh } = run.settings.of(PARAMETERS);
    const sets = initialSets(task);
    for (let pass = 0, changed = true; changed && task.nextPass(run); pass++) {
      const searches = isSearchPass(pass);
      changed = !searches;
      for (const [i, V] of sets.entries()) {
        if (task.deadline.hasPassed()) break;
        if (searches) search(task, i, V);
        let change = 0;
        for (const constraint of V) {
          // Without a df the violation is the loss, and the step is infinite.
          const step = task.violation(constraint, task.u) / constraint.norm;
          const alpha = Math.min(c, Math.max(0, constraint.alpha + step));
          change += (alpha - constraint.alpha) * (alpha - constraint.alpha);
          task.setAlpha(constraint, alpha);
        }
        if (change >= deltaThresh) changed = true;
      }
    }
    // Its rule does not rest on tol.
    run.end('stopped');
    reportSets(run, sets);
    return task.finish(run);
  },
};
