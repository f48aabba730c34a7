// A feasible point of the dual in logistic.ts, with v = -y * gradient = -K (y a) - y log(a / (C - a)) + lambda y.
// Keerthi's H is -v.

import { Gradient } from '../../engine/vectors/gradient.ts';
import { log } from '../../engine/wasm/elementary.ts';
import { padded } from '../../engine/wasm/heap.ts';
import { range } from '../../support/collections.ts';
import type { Deadline } from '../core/deadline.ts';
import type { Metrics } from '../core/metrics.ts';
import { entropyTerm, type Logistic } from './logistic.ts';
import { findRoot } from './root.ts';

export const PAIR_METRICS: Metrics = {
  'newton-steps': { kind: 'count', about: 'Slopes evaluated by the Newton searches of all pair steps' },
  'least-descent': {
    kind: 'ratio',
    higherIsBetter: true,
    needs: 'audit',
    about: "The least fall of the objective in one step, over the 2 |change in a|^2 / C of Keerthi's Lemma 1",
  },
};

/** Shorter steps, relative to C, lower the objective by less than can be computed. */
const SHORTEST_AUDITED_STEP = 1e-5;

/** Kernel values between two looks at the time limit. */
const ENTRIES_AT_A_TIME: number = 2 ** 23;

export class LogisticDual {
  readonly problem: Logistic;
  readonly a: Float64Array;
  readonly v: Gradient;
  /** Whether a variable at a bound is left out of Up and Low altogether. */
  pins = false;
  newtonSteps = 0;
  /** Kept only if it starts with a value. */
  leastDescent: number | undefined;
  /** C - a, kept apart because near C the difference has too few digits for its logarithm. */
  private readonly rest: Float64Array;
  private readonly logOdds: Float64Array;
  /** The Hessian's diagonal, in the form that the second-order scan reads. */
  private readonly hessian: { readonly hasConstantDiagonal: false; readonly diagonal: Float64Array };

  /** Costs one counted pass over K. */
  constructor(problem: Logistic, start: Float64Array, deadline: Deadline) {
    const { kernel, y, C, lambda, floor, ties, arena } = problem;
    const all = range(y.length);
    this.problem = problem;
    this.a = start;
    this.rest = start.map((a) => (a >= C - floor ? floor : C - a));
    this.logOdds = new Float64Array(y.length);
    this.hessian = { hasConstantDiagonal: false, diagonal: arena.floats(padded(y.length)) };
    this.v = new Gradient(kernel.loops, padded(y.length), 1, ties, arena);
    const w = start.map((a, t) => y[t] * a);
    const F = new Float64Array(y.length);
    const block = deadline.isSet ? padded(ENTRIES_AT_A_TIME / y.length) : y.length;
    for (let first = 0; first < y.length && !deadline.hasPassed(); first += block)
      F.set(kernel.product(all, w, all.subarray(first, first + block)), first);
    for (const t of all) {
      this.v.values[t] = lambda * y[t] - F[t];
      this.refresh(t);
    }
    this.v.scan();
  }

  get gap(): number {
    return Math.max(0, this.v.max - this.v.min);
  }

  get objective(): number {
    const { problem, rest, logOdds, v } = this;
    return this.a.reduce((sum, a, t) => {
      const margin = problem.lambda - logOdds[t] - problem.y[t] * v.values[t];
      return sum + (a * margin) / 2 + entropyTerm(problem, a, rest[t]);
    }, 0);
  }

  /** How far y_t a_t can rise (direction 1) or fall (-1). */
  room(t: number, direction: number): number {
    return (this.problem.y[t] * direction > 0 ? this.rest[t] : this.a[t]) - this.problem.floor;
  }

  isAtBound(t: number): boolean {
    return Math.min(this.a[t], this.rest[t]) <= this.problem.floor;
  }

  setPins(pins: boolean): void {
    this.pins = pins;
    for (let t = 0; t < this.a.length; t++) this.refresh(t);
    this.v.scan();
  }

  /** The j in Low with the largest gain on the quadratic model, given i = v.top. */
  secondOrderPartner(rowI: number): number {
    return this.v.secondOrder(this.hessian, rowI, this.hessian.diagonal[this.v.top]);
  }

  /** Minimises f along a_i + y_i t, a_j - y_j t for t >= 0, given v_i > v_j. Returns false if nothing moved. */
  step(i: number, j: number, knownRowI?: number): boolean {
    if (i < 0 || j < 0) return false;
    const { kernel, y, C, tol } = this.problem;
    const { a, rest, logOdds, v } = this;
    const rowI = knownRowI ?? kernel.row(i);
    const rowJ = kernel.row(j);
    const eta = kernel.diagonal[i] + kernel.diagonal[j] - 2 * kernel.at(rowI, j);
    // Of each variable's a and C - a, one grows with t and the other shrinks.
    const [growsI, shrinksI] = y[i] > 0 ? [a[i], rest[i]] : [rest[i], a[i]];
    const [growsJ, shrinksJ] = y[j] > 0 ? [rest[j], a[j]] : [a[j], rest[j]];
    const linear = v.values[j] - v.values[i] - y[i] * logOdds[i] + y[j] * logOdds[j];
    const at = (t: number): { slope: number; curvature: number } => {
      const [leftI, leftJ] = [this.shrunk(shrinksI, t), this.shrunk(shrinksJ, t)];
      return {
        slope: linear + t * eta + log(((growsI + t) / leftI) * ((growsJ + t) / leftJ)),
        curvature: eta + C / ((growsI + t) * leftI) + C / ((growsJ + t) * leftJ),
      };
    };
    const end = Math.min(this.room(i, 1), this.room(j, -1));
    const t =
      at(end).slope <= 0
        ? end
        : findRoot(0, end, Math.min(tol, v.values[i] - v.values[j]) / 20, (trial) => {
            this.newtonSteps++;
            return at(trial);
          });
    if (!(t > 0)) return false;
    const before = this.leastDescent === undefined ? 0 : this.objective;
    const movedI = this.place(i, y[i], growsI + t, this.shrunk(shrinksI, t));
    const movedJ = this.place(j, -y[j], growsJ + t, this.shrunk(shrinksJ, t));
    v.subtractDifference(t, rowI, rowJ);
    if (this.leastDescent !== undefined && t > SHORTEST_AUDITED_STEP * C)
      this.leastDescent = Math.min(this.leastDescent, ((before - this.objective) * C) / (4 * t * t));
    return movedI || movedJ;
  }

  /** Lands exactly on the floor. */
  private shrunk(value: number, t: number): number {
    const { floor } = this.problem;
    return t >= value - floor ? floor : Math.max(floor, value - t);
  }

  /** The smaller of the two has the more digits, so the other follows from it. */
  private place(t: number, direction: number, grown: number, shrunk: number): boolean {
    const { C } = this.problem;
    const [a, rest] = direction > 0 ? [grown, shrunk] : [shrunk, grown];
    const moved = a < rest ? a !== this.a[t] : rest !== this.rest[t];
    this.a[t] = a < rest ? a : C - rest;
    this.rest[t] = a < rest ? C - a : rest;
    this.refresh(t);
    return moved;
  }

  private refresh(t: number): void {
    const { kernel, y, C } = this.problem;
    const logOdds = log(this.a[t] / this.rest[t]);
    this.v.values[t] -= y[t] * (logOdds - this.logOdds[t]);
    this.logOdds[t] = logOdds;
    this.hessian.diagonal[t] = kernel.diagonal[t] + C / (this.a[t] * this.rest[t]);
    const isPinned = this.pins && this.isAtBound(t);
    this.v.setSides(t, !isPinned && this.room(t, 1) > 0, !isPinned && this.room(t, -1) > 0);
  }
}
