// A round frees the worst violators, takes Newton steps on the face until one is not cut short by a bound, and only then
// updates the gradient.

import { RowSum } from '../../../../engine/kernel/kernel-algebra.ts';
import { BLOCK } from '../../../../engine/vectors/updated-factor.ts';
import { padded } from '../../../../engine/wasm/heap.ts';
import { range } from '../../../../support/collections.ts';
import { isUp, roomUp } from '../../../core/box.ts';
import { Deadline } from '../../../core/deadline.ts';
import type { Metrics } from '../../../core/metrics.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { Face } from './face.ts';
import { freeVariables, worstViolators } from './violators.ts';

export const FACE_LIMIT = {
  mostFree: {
    about: 'The most variables that a Newton step moves; its memory grows with the square',
    default: 2000,
    least: 4,
    most: 10_000,
    integer: true,
  },
} as const satisfies Parameters;

export const NEWTON_METRICS: Metrics = {
  'newton-rounds': { kind: 'count', about: 'Iterations that were a round of Newton steps, and not a pair step' },
  'newton-steps': { kind: 'count', about: 'Newton steps in those rounds' },
};

/** What is left of a variable's room after a step, as a share of its move, if both ended on a bound but for rounding. */
const SNAP = 1e-13;

export class NewtonRounds {
  readonly face: Face;
  /** Pair steps to take before the next round: one for each violator that the factor refused, or one if nothing moved. */
  private owedPairs = 0;
  private readonly dual: Dual;
  private readonly run: Run;
  private readonly deadline: Deadline;
  private readonly block: number;
  /** The change in K (y a) over a round. */
  private readonly change: Float64Array;
  private readonly sum: RowSum;
  /** By place, the variables' multipliers when the round began. */
  private readonly before: Float64Array;

  constructor(dual: Dual, run: Run) {
    const { kernel, arena, y } = dual.problem;
    const most = Math.min(y.length, run.settings.of(FACE_LIMIT).mostFree);
    this.dual = dual;
    this.run = run;
    this.deadline = new Deadline(run);
    this.face = new Face(dual, most);
    this.block = Math.min(BLOCK, Math.max(2, most >> 1));
    this.change = arena.floats(padded(kernel.points.length));
    this.sum = new RowSum(kernel, this.change, arena);
    this.before = new Float64Array(most);
  }

  /** Makes the free variables the face, if they fit. Those that are left out can join later, as violators. */
  takeFree(): void {
    const { face } = this;
    const free = freeVariables(this.dual);
    face.clear();
    face.catchUp();
    if (free.length + this.block > face.room) return;
    face.factor.reserve(free.length + this.block);
    for (let first = 0; first < free.length && !this.deadline.hasPassed(); first += BLOCK)
      face.add(free.slice(first, first + BLOCK));
  }

  /** One iteration, after the dual has selected a pair. Returns whether it was a round. */
  iterate(): boolean {
    if (this.owedPairs === 0) {
      this.round();
      return true;
    }
    this.owedPairs--;
    if (!pairStep(this.dual)) this.run.end('stalled');
    return false;
  }

  private round(): void {
    const { dual, face, before } = this;
    const { factor, variables } = face;
    face.catchUp();
    const b = this.threshold();
    let newcomers = this.violators(b);
    if (newcomers.length > face.room) {
      face.clear();
      newcomers = this.violators(this.threshold());
    }
    const taken = face.add(newcomers);
    const { size } = factor;
    for (let place = 0; place < size; place++) {
      before[place] = dual.a[variables[place]];
      factor.x[place] = dual.v.values[variables[place]] - b;
      factor.z[place] = 1;
    }
    const members = range(size).filter((place) => factor.holds(place));
    factor.forward();
    this.dropBlocked(size - taken);
    let steps = 0;
    while (factor.rows > 1 && !this.deadline.hasPassed()) {
      steps++;
      if (this.step()) break;
    }
    const hasMoved = this.updateGradient(members);
    this.owedPairs = Math.max(newcomers.length - taken, hasMoved ? 0 : 1);
    this.run.count('newton-rounds');
    this.run.count('newton-steps', steps);
  }

  /** After a round, the members have one value of v, which is the bias. */
  private threshold(): number {
    const { factor, variables } = this.face;
    const { v } = this.dual;
    let sum = 0;
    for (let place = 0; place < factor.size; place++) if (factor.holds(place)) sum += v.values[variables[place]];
    return factor.rows > 0 ? sum / factor.rows : (v.max + v.min) / 2;
  }

  private violators(b: number): number[] {
    const { dual, face, block } = this;
    const worst = worstViolators(dual, face.isMember, b, dual.problem.tol / 4, block);
    if (face.factor.rows > 0) return worst;
    // The worst may all lie on one side, and then none could move.
    return [dual.i, dual.j, ...worst.filter((t) => t !== dual.i && t !== dual.j)].slice(0, block);
  }

  /** With z = U^-T 1, the step U^-1 x keeps y'a exactly if x is orthogonal to z. This chooses the bias so. */
  private solve(first: number): void {
    const { factor } = this.face;
    const { x, z, size } = factor;
    const { loops } = this.dual.kernel;
    const length = padded(size);
    const b =
      loops.innerProduct(x.byteOffset, z.byteOffset, length) / loops.innerProduct(z.byteOffset, z.byteOffset, length);
    for (let place = 0; place < size; place++) x[place] -= b * z[place];
    factor.backward(first);
  }

  /** Drops the newcomers that the step would push out of the box. They are the last places, so this is cheap. */
  private dropBlocked(first: number): void {
    const { face } = this;
    const { factor, variables } = face;
    const { a, y, C } = this.dual;
    for (let rows = -1; rows !== factor.rows && factor.rows > 1 && factor.size > first; ) {
      rows = factor.rows;
      this.solve(first);
      for (let place = factor.size - 1; place >= first; place--) {
        const t = variables[place];
        if (factor.holds(place) && !isUp(y[t] * factor.solution[place], a[t], C)) face.drop(place);
      }
    }
  }

  /** Moves towards the face's minimum, and drops whatever meets a bound. Returns whether it got there. */
  private step(): boolean {
    const { face } = this;
    const { factor, variables } = face;
    const { a, y, C } = this.dual;
    this.solve(0);
    const { x, solution: d, size } = factor;
    let sum = 0;
    for (let place = 0; place < size; place++) sum += d[place];
    if (!Number.isFinite(sum)) return true;
    // What an ill-conditioned solve leaves of 1'd.
    const drift = sum / factor.rows;
    let length = 1;
    for (let place = 0; place < size; place++) {
      if (!factor.holds(place)) continue;
      const t = variables[place];
      d[place] = y[t] * (d[place] - drift);
      const room = roomUp(d[place], a[t], C);
      if (length * Math.abs(d[place]) > room) length = room / Math.abs(d[place]);
    }
    for (let place = 0; place < size; place++) x[place] *= 1 - length;
    const { rows } = factor;
    for (let place = size - 1; place >= 0; place--) {
      if (d[place] === 0) continue;
      const t = variables[place];
      const move = length * d[place];
      const room = roomUp(d[place], a[t], C);
      if (room > (1 + SNAP) * Math.abs(move)) a[t] = Math.min(C, a[t] + move);
      else {
        a[t] = d[place] > 0 ? C : 0;
        face.drop(place);
      }
    }
    return length === 1 || factor.rows === rows;
  }

  /** Returns whether any variable has moved. */
  private updateGradient(members: Int32Array): boolean {
    const { dual, change, sum, before } = this;
    const { a, y, v, stride, size } = dual;
    let hasMoved = false;
    change.fill(0, 0, stride);
    for (const place of members) {
      const t = this.face.variables[place];
      if (a[t] === before[place]) continue;
      sum.add(dual.point(t), y[t] * (a[t] - before[place]));
      dual.refreshSides(t);
      hasMoved = true;
    }
    sum.finish();
    const { values } = v;
    for (let first = 0; first < size; first += stride) for (let t = 0; t < stride; t++) values[first + t] -= change[t];
    v.scan();
    return hasMoved;
  }
}
