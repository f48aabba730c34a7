// The dual of the potential SVM, a lasso in a box:
//   minimise W = 1/2 a'Qa - y'Ka + epsilon |a|_1   subject to -C <= a <= C,   where Q = K'K has a unit diagonal.
// With F = Qa - K'y, a variable of sign s has the slope F + epsilon s. v holds minus the slopes twice: for raising each
// variable, then for lowering it. The two differ only at 0, and the paper's d is the larger of max v and -min v.

import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import { Gradient } from '../../engine/vectors/gradient.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import { loopsFor } from '../../engine/wasm/loops.ts';
import { requireRoom } from '../core/memory.ts';
import type { Descriptors } from './descriptors.ts';

export interface PotentialProblem {
  readonly K: Descriptors;
  readonly y: Float64Array;
  readonly C: number;
  readonly epsilon: number;
  /** Relative to epsilon. */
  readonly tol: number;
  readonly arena: Arena;
  readonly memory: RowMemory;
}

/** A variable with the sign that it keeps during a step. */
export interface Signed {
  readonly index: number;
  /** Minus its slope. */
  readonly pull: number;
  /** Its box: [0, C] or [-C, 0]. */
  readonly lower: number;
  readonly upper: number;
}

/** A variable's new value. */
export interface Move {
  readonly index: number;
  readonly to: number;
}

export function clip(value: number, { lower, upper }: Signed): number {
  return Math.min(upper, Math.max(lower, value));
}

export class Potential {
  readonly problem: PotentialProblem;
  readonly a: Float64Array;
  readonly v: Gradient;
  /** K'y */
  readonly correlations: Float64Array;
  /** Rows of Q computed so far. */
  rowCount = 0;
  private readonly rows: (Float64Array | undefined)[];
  /** The weight in force, which annealing keeps above the problem's. */
  private epsilon = 0;

  /** Starts at a = 0. */
  constructor(problem: PotentialProblem) {
    const { K, y, arena } = problem;
    this.problem = problem;
    this.a = arena.floats(K.stride);
    this.rows = Array(K.count).fill(undefined);
    this.correlations = K.addTransposed(arena.floats(K.stride), y);
    this.v = new Gradient(loopsFor('float64'), K.stride, 2, 'first', arena);
    for (const offset of [0, K.stride]) this.v.values.set(this.correlations, offset);
    for (let j = 0; j < K.count; j++) this.refreshSides(j);
    this.setEpsilon(problem.epsilon);
  }

  /** The largest d, at the weight in force. */
  get violation(): number {
    return Math.max(0, this.v.max, -this.v.min);
  }

  /** With the problem's own epsilon. */
  get objective(): number {
    const { v, correlations, epsilon, problem } = this;
    return this.a.reduce((sum, a, j) => {
      const F = -v.values[j] - epsilon * Math.sign(a);
      return sum + (a * (F - correlations[j])) / 2 + problem.epsilon * Math.abs(a);
    }, 0);
  }

  /** The place in v of the worst violator. */
  worst(): number {
    return this.v.max >= -this.v.min ? this.v.top : this.v.bottom();
  }

  signed(place: number): Signed {
    const { K, C } = this.problem;
    const index = place % K.stride;
    const isPositive = place === index ? this.a[index] >= 0 : this.a[index] > 0;
    return { index, pull: this.v.values[place], lower: isPositive ? 0 : -C, upper: isPositive ? C : 0 };
  }

  /** Row j of Q: computed at first use, and kept. */
  row(j: number): Float64Array {
    const known = this.rows[j];
    if (known) return known;
    const { K, arena, memory } = this.problem;
    requireRoom(memory, (K.examples + this.rowCount + 1) * K.count, 'the descriptors and the rows of Q so far');
    const row = K.addTransposed(arena.floats(K.stride), K.column(j));
    row[j] = 1;
    this.rows[j] = row;
    this.rowCount++;
    return row;
  }

  setEpsilon(epsilon: number): void {
    const { count } = this.problem.K;
    for (let j = 0; j < count; j++) this.addPenalty(j, epsilon - this.epsilon);
    this.epsilon = epsilon;
    this.v.scan();
  }

  /** Makes the moves that change anything, and returns them. */
  apply(moves: readonly Move[]): Move[] {
    const made = moves.filter(({ index, to }) => to !== this.a[index]);
    for (let k = 0; k < made.length; k += 2) {
      const [first, second = first] = [made[k], made[k + 1]];
      const [rowI, rowJ] = [this.row(first.index).byteOffset, this.row(second.index).byteOffset];
      this.v.subtractPair(this.set(first), rowI, this.set(second), rowJ);
    }
    return made;
  }

  /** Returns the change. */
  private set({ index, to }: Move): number {
    const change = to - this.a[index];
    const changesSign = Math.sign(to) !== Math.sign(this.a[index]);
    if (changesSign) this.addPenalty(index, -this.epsilon);
    this.a[index] = to;
    if (changesSign) this.addPenalty(index, this.epsilon);
    this.refreshSides(index);
    return change;
  }

  private addPenalty(j: number, weight: number): void {
    this.v.values[j] -= this.a[j] >= 0 ? weight : -weight;
    this.v.values[j + this.problem.K.stride] -= this.a[j] > 0 ? weight : -weight;
  }

  private refreshSides(j: number): void {
    const { K, C } = this.problem;
    this.v.setSides(j, this.a[j] < C, false);
    this.v.setSides(j + K.stride, false, this.a[j] > -C);
  }
}
