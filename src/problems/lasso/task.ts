import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Measurements } from '../core/metrics.ts';
import type { Parameters } from '../core/settings.ts';
import type { Run } from '../core/solver-run.ts';
import type { Design } from './design.ts';
import { optimumOf } from './optimum.ts';

const STRENGTH = { above: 0, group: 'strength' };

export const LASSO_PARAMETERS = {
  lambda: { ...STRENGTH, about: 'Weight of the 1-norm' },
  lambdaRel: { ...STRENGTH, about: 'lambda as a share of the least that makes all weights 0', default: 0.01 },
  lambdaFactor: { about: 'Multiplies lambda', default: 1, above: 0 },
  tol: { about: "Stop when the solver's maximal violation is below this", default: 1e-6, above: 0 },
  objTol: { about: 'Stop when the objective is within this of the optimum, instead of at tol', above: 0 },
} as const satisfies Parameters;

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
  const { tol, objTol } = settings.of(LASSO_PARAMETERS);
  return Math.max(objTol === undefined ? tol : Number.MIN_VALUE, NOISE * scale);
}

/** `next`, which with `objTol` also ends the run once the objective is that near the optimum. */
export function stepCounter({ design, lambda, iterate }: Lasso, run: Run, next: () => boolean): () => boolean {
  const { objTol } = run.settings.of(LASSO_PARAMETERS);
  if (!iterate || objTol === undefined) return next;
  const optimum = optimumOf(design, lambda, run);
  if (!optimum) return next;
  const target = optimum.objective + objTol;
  return () => {
    if (iterate.objective() <= target) run.end('stopped');
    return next();
  };
}
