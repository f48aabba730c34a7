import type { Run } from '../../../core/solver-run.ts';
import { allowedGap } from '../../../core/tolerance.ts';
import { coefficientsOf, type Dual } from '../../dual/dual.ts';
import { infeasibility, judgeDual } from '../../dual/judge.ts';
import { IndexSet } from './index-set.ts';

/** The rounding that a multiplier gathers over many steps stays below this share of the multipliers it met. */
const RESIDUE = 1e-12;

/**
 * One signed coefficient per point: y a in classification, and the difference of the two multipliers in regression.
 * It keeps the dual's multipliers up to date, but not its gradient.
 */
export class Coefficients {
  readonly dual: Dual;
  readonly values: Float64Array;
  readonly support: IndexSet;
  /** The points that may move: all, unless a decomposition restricts them. */
  readonly scope: IndexSet;
  /** The points in scope that are neither at 0 nor at a bound. */
  readonly free: IndexSet;

  constructor(dual: Dual) {
    this.dual = dual;
    this.values = coefficientsOf(dual.problem, dual.multipliers());
    const newSet = (): IndexSet => new IndexSet(this.values.length, dual.problem.arena);
    [this.support, this.scope, this.free] = [newSet(), newSet(), newSet()];
    this.restrict(() => true);
  }

  set(t: number, value: number): void {
    const { a, y, copies, stride, C } = this.dual;
    for (let copy = 0; copy < copies; copy++) a[copy * stride + t] = Math.max(0, y[copy * stride + t] * value);
    this.values[t] = value;
    this.support.set(t, value !== 0);
    this.free.set(t, value !== 0 && Math.abs(value) < C && this.scope.has(t));
  }

  restrict(isInScope: (t: number) => boolean): void {
    for (const [t, value] of this.values.entries()) {
      this.scope.set(t, isInScope(t));
      this.set(t, value);
    }
  }

  /** Puts a value on 0 or a bound if only the rounding of numbers of size `scale` keeps it from there. */
  snap(value: number, scale: number): number {
    const { C } = this.dual;
    if (Math.abs(value) <= RESIDUE * scale) return 0;
    return Math.abs(value) >= C * (1 - RESIDUE) ? Math.sign(value) * C : value;
  }
}

/** For a solver that keeps no gradient: traces and audits recompute it from the multipliers. */
export function watchMultipliers(dual: Dual, run: Run): void {
  run.watch({
    observe() {
      const { objective, 'kkt-gap': gap } = judgeDual(dual.problem, dual.multipliers(), new Int32Array(0)).measurements;
      return { objective, 'kkt-gap': gap, 'kernel-evaluations': dual.kernel.counts.evaluations };
    },
    infeasibility: () => infeasibility(dual.problem, dual.multipliers()),
  });
}

/**
 * Ends the run of a solver whose own rule is that no step is left. With a gap far above the 2 tol that this should
 * leave, the steps were lost to rounding.
 */
export function endWithoutSteps(dual: Dual, run: Run): void {
  if (run.ending) return;
  const { problem } = dual;
  const { measurements } = run.offClock(() => judgeDual(problem, dual.multipliers(), new Int32Array(0)));
  run.end(measurements['kkt-gap'] <= allowedGap(2 * problem.tol, Number.POSITIVE_INFINITY) ? 'stopped' : 'stalled');
}
