// The loop that first-order SMO and MDM share, with the stopping rule of López, Barbero and Dorronsoro (2008).

import { Progress } from '../../core/progress.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import type { LineSteps, Pair } from './line-steps.ts';

export const RELATIVE_GAIN = {
  relTol: {
    about: 'Stop after the first step that gains at most this share of the objective, instead of at tol',
    above: 0,
  },
} as const satisfies Parameters;

/** Steps along the pair that `select` gives until `tol` is met, or `relTol` if that is set. */
export function descendByPairs(steps: LineSteps, select: () => Pair, run: Run): void {
  const { relTol = 0 } = run.settings.of(RELATIVE_GAIN);
  const tol = relTol > 0 ? Number.MIN_VALUE : steps.tol;
  let { objective } = steps;
  const progress = new Progress(run, { objective: () => steps.objective });
  for (let pair = select(); pair.violation >= tol && progress.next(pair.violation); pair = select()) {
    steps.pair(pair);
    if (relTol > 0 && steps.gain <= relTol * Math.abs(objective)) run.end('stopped');
    else if (!steps.moved) run.end('stalled');
    objective -= steps.gain;
  }
}
