// Shrinking (Joachims 1999) sets aside points that sit on a bound and violate nothing. Unlike LIBSVM, which
// keeps a second gradient up to date for them, this repairs their v from the multipliers that moved meanwhile.
import { range } from '../../../support/collections.ts';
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

export class Shrinking implements ActiveSet {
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
    this.a = new Float64Array(dual.problem.y.length);
    this.v = new Float64Array(dual.problem.y.length);
    this.busy = new Int32Array(dual.kernel.points.length);
  }

  update(): void {
    const { dual } = this;
    // The active points are optimal, so it is time to check the others.
    if (dual.gap < dual.problem.tol) {
      if (this.rounds.length > 0) this.restore();
      if (dual.gap >= dual.problem.tol) this.shrink();
    } else if (++this.iterations >= this.nextLook) this.shrink();
  }

  multipliers(): Float64Array {
    return this.dual.unload(this.dual.a, this.a).slice();
  }

  /** Positions of the active points with a variable that could be part of a violating pair. */
  private busyPositions(): Int32Array {
    const { a, y, v, C, stride, size, kernel } = this.dual;
    const { values, min, max } = v;
    let count = 0;
    for (let position = 0; position < kernel.active.length; position++) {
      let idle = true;
      for (let t = position; t < size && idle; t += stride) {
        const inUp = y[t] > 0 ? a[t] < C : a[t] > 0;
        const inLow = y[t] > 0 ? a[t] > 0 : a[t] < C;
        idle = inUp !== inLow && (inUp ? values[t] < min : values[t] > max);
      }
      if (!idle) this.busy[count++] = position;
    }
    return this.busy.subarray(0, count);
  }

  private shrink(): void {
    const { dual } = this;
    const { active } = dual.kernel;
    this.nextLook = this.iterations + Math.min(LONGEST_INTERVAL, Math.max(SHORTEST_INTERVAL, this.iterations >> 3));
    const positions = this.busyPositions();
    if (positions.length > (1 - WORTHWHILE_SHARE) * active.length || active.length <= 32) return;
    const { objective } = dual;
    const coefficients = this.save();
    dual.kernel.shrink(positions);
    const kept = dual.kernel.active;
    const stays = new Uint8Array(active.length);
    for (const position of positions) stays[position] = 1;
    const idle = active.filter((_, position) => !stays[position]);
    this.rounds.push({ idle, kept, coefficients: Float64Array.from(kept, (point) => coefficients[point]) });
    dual.load(this.a, this.v, objective);
  }

  private restore(): void {
    const { dual } = this;
    const { objective, kernel } = dual;
    const now = this.save();
    for (const { idle, kept, coefficients } of this.rounds.splice(0)) {
      const moved = range(kept.length).filter((k) => now[kept[k]] !== coefficients[k]);
      const changes = Float64Array.from(moved, (k) => now[kept[k]] - coefficients[k]);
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
