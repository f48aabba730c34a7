import type { Arena } from '../../engine/heap.ts';
import type { RowMemory } from '../../engine/shared-rows.ts';
import type { Measurements } from '../metrics.ts';
import type { Run } from '../run.ts';
import type { Design } from './design.ts';
import { optimumOf } from './optimum.ts';

/** A solver's running state, in whichever form of the problem it works on. */
export interface Iterate {
  /** The penalised objective, or a bound on it that meets it at the optimum. */
  objective(): number;
  counts(): Measurements;
  infeasibility(): number;
}

/** What a Lasso solver is given. */
export interface Lasso {
  readonly design: Design;
  readonly lambda: number;
  readonly memory: RowMemory;
  readonly arena: Arena;
  /** Set by the solver, for traces, audits, counts and `objTol`. */
  iterate?: Iterate;
}

/** The tolerance on the solver's own violation. With `objTol`, only a violation of 0 meets it. */
export function toleranceOf({ settings }: Run): number {
  return settings.has('objTol') ? Number.MIN_VALUE : settings.number('tol');
}

/** `run.next`, which with `objTol` also ends the run once the objective is that near the optimum. */
export function stepCounter({ design, lambda, iterate }: Lasso, run: Run): () => boolean {
  if (!iterate || !run.settings.has('objTol')) return () => run.next();
  const target = run.offClock(() => optimumOf(design, lambda)).objective + run.settings.number('objTol');
  return () => {
    if (iterate.objective() <= target) run.end('stopped');
    return run.next();
  };
}
