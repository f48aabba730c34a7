import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Measurements } from '../core/metrics.ts';
import type { Run } from '../core/solver-run.ts';
import type { Design } from './design.ts';
import { optimumOf } from './optimum.ts';

/** A solver's running state, in whichever form of the problem it works on. */
export interface Iterate {
  /** The penalised objective, or a bound on it that meets it at the optimum. */
  objective(): number;
  counts(): Measurements;
  /** Those that are active. */
  variables(): number;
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

/** Relative to the gradient's entries, a violation this small is rounding, and steps would only stir it. */
const NOISE: number = 2 ** -46;

/** The tolerance on a solver's own violation, where the gradient has the size `scale`. With `objTol`, only noise meets it. */
export function toleranceOf({ settings }: Run, scale: number): number {
  return Math.max(settings.has('objTol') ? Number.MIN_VALUE : settings.number('tol'), NOISE * scale);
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
