// Exact line searches on   f(b) = 1/2 b'(K + ridge I + constant 11')b - z'b,   where b = y a and 0 <= a <= C.
// The ridge is that of squared slacks, and the constant that of a bias absorbed into the kernel. Both are applied
// here, so kernel rows stay plain. Each Dual keeps v = z - (K + ridge I) b for the variables whose y it holds.
import type { KernelMatrix } from '../../../engine/kernel/kernel-matrix.ts';
import { loopsFor } from '../../../engine/wasm/loops.ts';
import { InputError } from '../../../support/errors.ts';
import { roomUp } from '../../core/box.ts';
import type { Deadline } from '../../core/deadline.ts';
import { LONGEST_STEP, notDefinite } from '../../kernel/not-definite.ts';
import { type Dual, TAU } from './dual.ts';

/** The direction di e_i + dj e_j in b, with di and dj each +1 or -1. */
export interface Pair {
  readonly i: number;
  readonly j: number;
  readonly di: number;
  readonly dj: number;
  /** The rate at which f falls along it. */
  readonly violation: number;
}

/** A direction in b, by variable. */
export type Direction = ReadonlyMap<number, number>;

/** Keerthi's Modification 2 among the variables of one dual. The violation is -Infinity if none can move. */
export function maximalViolatingPair({ v, gap }: Dual): Pair {
  return { i: v.top, j: v.bottom(), di: 1, dj: -1, violation: gap };
}

/** Raises the first multiplier of each class by `amount`. */
export function firstOfEachClass(y: Float64Array, amount: number): Direction {
  if (!y.includes(1) || !y.includes(-1)) throw new Error('the training rows are all of one class; give it two');
  return new Map([1, -1].map((sign) => [y.indexOf(sign), sign * amount]));
}

export class LineSteps {
  /** Each variable has a non-zero y in just one of them, so each selects among its own. */
  readonly duals: readonly Dual[];
  /** By how much the last pair step lowered f. */
  gain = 0;
  /** Whether rounding let the last step change a multiplier. If not, it would be repeated for ever. */
  moved = false;
  private readonly kernel: KernelMatrix;
  private readonly ridge: number;
  private readonly constant: number;
  /** K times the direction of the last `line` or `shift`. */
  private readonly u: Float64Array;
  /** 1'b, as far as this object has changed it. */
  private sum = 0;

  constructor(duals: readonly Dual[], ridge = 0, constant = 0) {
    this.duals = duals;
    this.kernel = duals[0].kernel;
    this.ridge = ridge;
    this.constant = constant;
    this.u = duals[0].problem.arena.floats(duals[0].size);
  }

  get tol(): number {
    return this.duals[0].problem.tol;
  }

  /** From the running gradient, in O(n). */
  get objective(): number {
    return this.duals.reduce((total, dual) => total + dual.objective, (this.constant * this.sum * this.sum) / 2);
  }

  /** The rate at which f falls as b_t rises. */
  pull(t: number): number {
    return this.owner(t).v.values[t] - this.constant * this.sum;
  }

  /** Minimises f along the pair, and returns the step's length. */
  pair({ i, j, di, dj, violation }: Pair): number {
    const { kernel } = this;
    if (i < 0 || j < 0) throw new InputError('the gradient overflows float64; scale the data, or choose a milder C');
    const Ki = kernel.row(i);
    const Kj = kernel.row(j);
    const plain = kernel.diagonal[i] + kernel.diagonal[j] + 2 * di * dj * kernel.at(Ki, j);
    const eta = plain + 2 * this.ridge + this.constant * (di + dj) * (di + dj);
    const rho = Math.min(violation / (eta > 0 ? eta : TAU), this.room(i, di), this.room(j, dj));
    if (this.ridge > 0 && !(rho < LONGEST_STEP)) throw notDefinite();
    this.moved = false;
    this.move(i, di, rho);
    this.move(j, dj, rho);
    for (const { v } of this.duals) {
      if (di === dj) v.subtractPair(rho * di, Ki, rho * dj, Kj);
      else v.subtractDifference(rho * di, Ki, Kj);
    }
    this.gain = rho * (violation - (rho * eta) / 2);
    return rho;
  }

  /**
   * Minimises f along `direction`. Returns false, having requested no row, if it is no descent or a bound blocks it.
   * With `keepResidue`, a multiplier that limits the step stays where rounding puts it, on either side of its bound.
   */
  line(direction: Direction, keepResidue = false): boolean {
    let fall = 0;
    let room = Number.POSITIVE_INFINITY;
    for (const [t, d] of direction) {
      fall += d * this.pull(t);
      if (d !== 0) room = Math.min(room, this.room(t, d));
    }
    if (!(fall > 0 && room > 0)) return false;
    this.multiply(direction);
    let curvature = 0;
    let total = 0;
    for (const [t, d] of direction) {
      curvature += d * (this.u[t] + this.ridge * d);
      total += d;
    }
    curvature += this.constant * total * total;
    // With no curvature f falls all the way to a bound.
    const rho = curvature > 0 ? Math.min(fall / curvature, room) : room;
    if (!Number.isFinite(rho)) return false;
    this.advance(direction, rho, keepResidue);
    return true;
  }

  /** b += direction, whatever that does to f: for a starting point. Past the deadline, v is left incomplete. */
  shift(direction: Direction, deadline?: Deadline): void {
    this.multiply(direction, deadline);
    this.advance(direction, 1);
  }

  /** All variables, without padding. */
  multipliers(): Float64Array {
    return Float64Array.from(this.kernel.points, (_, t) => this.owner(t).a[t]);
  }

  private owner(t: number): Dual {
    return this.duals[0].y[t] !== 0 ? this.duals[0] : this.duals[1];
  }

  /** The step along d e_t at which a_t meets a bound. */
  private room(t: number, d: number): number {
    const { a, y, C } = this.owner(t);
    return roomUp(y[t] * d, a[t], C) / Math.abs(d);
  }

  /** b_t += rho d, with the ridge's part of the change in v. A multiplier that limits the step lands exactly on its bound. */
  private move(t: number, d: number, rho: number, keepResidue = false): void {
    if (d === 0) return;
    const dual = this.owner(t);
    const { a, y, v, C } = dual;
    const before = a[t];
    if (keepResidue) a[t] += y[t] * d * rho;
    else if (rho >= this.room(t, d)) a[t] = y[t] * d > 0 ? C : 0;
    else a[t] = Math.min(C, Math.max(0, before + y[t] * d * rho));
    v.values[t] -= this.ridge * d * rho;
    this.sum += d * rho;
    this.moved ||= a[t] !== before;
    dual.refreshSides(t);
  }

  private multiply(direction: Direction, deadline?: Deadline): void {
    const { kernel, u } = this;
    u.fill(0);
    for (const [t, d] of direction)
      if (!deadline?.hasPassed()) kernel.loops.addRow(u.byteOffset, kernel.row(t), u.length, d);
  }

  private advance(direction: Direction, rho: number, keepResidue = false): void {
    this.moved = false;
    for (const [t, d] of direction) this.move(t, d, rho, keepResidue);
    for (const { v } of this.duals) {
      loopsFor('float64').addRow(v.values.byteOffset, this.u.byteOffset, this.u.length, -rho);
      v.scan();
    }
  }
}
