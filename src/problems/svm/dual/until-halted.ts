import { Progress } from '../../core/progress.ts';
import type { Run } from '../../core/solver-run.ts';
import { coefficientsOf, type Dual } from './dual.ts';
import { roundingSlack } from './judge.ts';

/** `run.next`, which also ends the run as stalled once the steps on `dual` only stir its rounding. */
export function untilHalted(dual: Dual, run: Run): () => boolean {
  const { problem } = dual;
  const progress = new Progress(run, {
    objective: () => dual.objective,
    noise: () => roundingSlack(problem, coefficientsOf(problem, dual.multipliers())),
  });
  return () => progress.next(dual.gap);
}
