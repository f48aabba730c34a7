// Shrinking (Joachims 1999) sets aside points that sit on a bound and violate nothing. Unlike LIBSVM, which
// keeps a second gradient up to date for them, this repairs their v from the multipliers that moved meanwhile.
import { picked, range } from '../../../support/collections.ts';
import type { Parameters } from '../../core/settings.ts';
import { type ActiveSet, coefficientsOf, type Dual } from './dual.ts';

export const SHRINKING = {
  shrinking: { about: 'Set aside variables that have settled on a bound', default: false },
} as const satisfies Parameters;

/** Iterations between looks for idle points: an eighth of those so far, since early ones pay for new rows, within these. */
const [SHORTEST_INTERVAL, LONGEST_INTERVAL] = [10, 400];
/** Renumbering moves every cached row, so it waits until it drops this share of the active points. */
const WORTHWHILE_SHARE = 0.2;

/** One round of shrinking: the points it set aside, those it kept, and the latter's coefficients at the time. */
interface Round {
  readonly idle: Int32Array;
  readonly kept: Int32Array;
  readonly coefficients: Float64Array;
}

/** `kept` is a part of `points`, in the same order. */
function without(points: Int32Array, kept: Int32Array): Int32Array {
  const rest = new Int32Array(points.length - kept.length);
  for (let t = 0, k = 0; t < points.length; t++) {
    if (k < kept.length && points[t] === kept[k]) k++;
    else rest[t - k] = points[t];
  }
  return rest;
}

export class Shrinking implements ActiveSet {
  /** Below this gap all variables are active. */
  leastGap: number;
  /** So few active points are left as they are. */
  fewestPoints = 32;
  private readonly dual: Dual;
  /** Over all variables; current only for those set aside. */
  private readonly a: Float64Array;
  private readonly v: Float64Array;
  private readonly rounds: Round[] = [];
  private readonly busy: Int32Array;
  private iterations = 0;
  private nextLook: number = SHORTEST_INTERVAL;

  constructor(dual: Dual) {
    this.dual = dual;
    this.leastGap = dual.problem.tol;
    this.a = new Float64Array(dual.problem.y.length);
    this.v = new Float64Array(dual.problem.y.length);
    this.busy = dual.problem.arena.integers(dual.stride + 1);
  }

  update(): void {
    const { dual } = this;
    // The active points are optimal, so it is time to check the others.
    if (dual.gap < this.leastGap) {
      if (this.rounds.length > 0) this.restore();
      if (dual.gap >= this.leastGap) this.shrink();
    } else if (++this.iterations >= this.nextLook) this.shrink();
  }

  /** Says that the last iteration did the work of so many more pair steps. */
  count(iterations: number): void {
    this.iterations += iterations;
  }

  multipliers(): Float64Array {
    return this.dual.unload(this.dual.a, this.a).slice();
  }

  /** Positions of the active points with a variable that could be part of a violating pair. */
  private busyPositions(): Int32Array {
    const { a, y, v, C, stride, size, kernel } = this.dual;
    const count = kernel.loops.listBusy(
      this.busy.byteOffset,
      a.byteOffset,
      y.byteOffset,
      v.values.byteOffset,
      kernel.active.length,
      stride,
      size,
      C,
      v.min,
      v.max,
    );
    return this.busy.subarray(0, count);
  }

  private shrink(): void {
    const { dual } = this;
    const { active } = dual.kernel;
    this.nextLook = this.iterations + Math.min(LONGEST_INTERVAL, Math.max(SHORTEST_INTERVAL, this.iterations >> 3));
    if (active.length <= this.fewestPoints) return;
    const positions = this.busyPositions();
    if (positions.length > (1 - WORTHWHILE_SHARE) * active.length) return;
    const { objective } = dual;
    const coefficients = this.save();
    dual.kernel.shrink(positions);
    const kept = dual.kernel.active;
    this.rounds.push({ idle: without(active, kept), kept, coefficients: picked(coefficients, kept) });
    dual.load(this.a, this.v, objective);
  }

  private restore(): void {
    const { dual } = this;
    const { objective, kernel } = dual;
    const now = this.save();
    for (const { idle, kept, coefficients } of this.rounds.splice(0)) {
      const moved = range(kept.length).filter((k) => now[kept[k]] !== coefficients[k]);
      const changes = new Float64Array(moved).map((k) => now[kept[k]] - coefficients[k]);
      const sums = kernel.product(
        moved.map((k) => kept[k]),
        changes,
        idle,
      );
      for (let first = 0; first < this.v.length; first += now.length) {
        for (let k = 0; k < idle.length; k++) this.v[first + idle[k]] -= sums[k];
      }
    }
    kernel.unshrink();
    dual.load(this.a, this.v, objective);
  }

  /** Brings `a` and `v` up to date for the active variables, and returns every point's coefficient. */
  private save(): Float64Array {
    const { dual } = this;
    dual.unload(dual.v.values, this.v);
    return coefficientsOf(dual.problem, dual.unload(dual.a, this.a));
  }
}
