// The LS-SVM as a user's solver file sees it.
import { checkCount, checkIndex } from '../../engine/guards/indices.ts';
import type { Row } from '../../engine/kernel/kernel-matrix.ts';
import type { OwnView } from '../core/problem.ts';
import type { Run } from '../core/solver-run.ts';
import { untilHalted } from './solvers/stopping.ts';
import { pairStep } from './steps.ts';
import type { System } from './system.ts';

/** Minimise 1/2 alpha'Q alpha - y'alpha, where Q = K + I/C and alpha sums to 0. It starts at alpha = 0. */
export class LeastSquares {
  /** The selected pair. You may set them yourself. */
  i = -1;
  j = -1;
  readonly size: number;
  /** The labels, or the targets. */
  readonly y: Float64Array;
  readonly C: number;
  readonly tol: number;
  /** The multipliers, and v = y - Q alpha. The steps keep both current. */
  readonly alpha: Float64Array;
  readonly v: Float64Array;
  readonly #system: System;
  /** The row that the last selection requested. */
  #Ki: Row = 0;

  constructor(system: System) {
    this.#system = system;
    this.size = system.y.length;
    this.y = system.y.slice();
    ({ C: this.C, tol: this.tol } = system.problem);
    this.alpha = system.alpha;
    this.v = system.v.values.subarray(0, this.size);
  }

  /** max v - min v. The solution is optimal once this is at most `tol`. */
  get gap(): number {
    return this.#system.violation;
  }

  /** Requests kernel row t, which is counted. */
  row(t: number): Row {
    return this.#system.kernel.row(t);
  }

  /** Entry t of a kernel row, without the 1/C of Q. */
  at(row: Row, t: number): number {
    return this.#system.kernel.at(row, this.#checked(t));
  }

  /** K_tt, which is not counted. */
  diagonal(t: number): number {
    return this.#system.kernel.diagonal[this.#checked(t)];
  }

  /** Zeros, one for each variable. */
  newVector(): Float64Array {
    return new Float64Array(this.size);
  }

  /** Selects a pair of your own, and requests row i. */
  select(i: number, j: number): void {
    [this.i, this.j] = [this.#checked(i), this.#checked(j)];
    this.#Ki = this.row(i);
  }

  /** Selects the maximal violating pair; false at the optimum. */
  selectFirstOrder(): boolean {
    const { v } = this.#system;
    if (this.gap <= this.tol) return false;
    this.select(v.top, v.bottom());
    return true;
  }

  /** Selects the same i, and j for the largest gain; false at the optimum. */
  selectSecondOrder(): boolean {
    if (!this.selectFirstOrder()) return false;
    this.j = this.#system.bestPartner(this.i, this.#Ki);
    return this.j >= 0;
  }

  /** Minimises over the selected pair. It requests row j, and row i unless the selection has. */
  pairStep(): void {
    const [i, j] = [this.#checked(this.i), this.#checked(this.j)];
    if (i === j) throw new RangeError(`i and j are both ${i}; select two variables`);
    if (!this.#system.kernel.isRowOf(this.#Ki, i)) this.select(i, j);
    pairStep(this.#system, i, this.#Ki, j);
  }

  /** Q x. It requests the row of each entry that is not 0. */
  multiply(x: ArrayLike<number>): Float64Array {
    checkCount('x', x, this.size);
    const product = this.newVector().map((_, t) => x[t] / this.C);
    for (let s = 0; s < this.size; s++) {
      if (x[s] === 0) continue;
      const row = this.row(s);
      for (let t = 0; t < this.size; t++) product[t] += x[s] * this.#system.kernel.at(row, t);
    }
    return product;
  }

  /** alpha += step d, for a direction that sums to 0. You give its product Q d. */
  move(step: number, d: ArrayLike<number>, Qd: ArrayLike<number>): void {
    checkCount('d', d, this.size);
    checkCount('Qd', Qd, this.size);
    this.#system.moveTo(
      this.alpha.map((value, t) => value + step * d[t]),
      this.v.map((value, t) => value - step * Qd[t]),
    );
  }

  /** The solution so far. */
  multipliers(): Float64Array {
    return this.#system.multipliers();
  }

  #checked(t: number): number {
    return checkIndex('variable', t, this.size);
  }
}

export function leastSquaresView(system: System, run: Run): OwnView {
  const { form } = system.problem;
  if (form !== 'biased')
    throw new Error(`a solver file solves the biased form, not ${form}; rename its setting "form"`);
  return { task: new LeastSquares(system), next: untilHalted(system, run) };
}
