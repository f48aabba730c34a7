// The dual that C-SVC and epsilon-SVR share:
//   minimise f(a) = 1/2 a'Qa - s'a   subject to 0 <= a <= C and y'a = 0,   where Q_it = y_i y_t K_it.
// Solvers keep v = -y * gradient = z - K (y a), with z = y s. A change of sign rounds nothing, so this gives the
// bits of the usual form while kernel rows stay free of labels.

import { CheckedGradient } from '../../../engine/guards/checked-gradient.ts';
import { checkIndex, refuseIndex } from '../../../engine/guards/indices.ts';
import type { KernelMatrix, Row } from '../../../engine/kernel/kernel-matrix.ts';
import { Gradient, type Ties } from '../../../engine/vectors/gradient.ts';
import { signedChange } from '../../../engine/vectors/vectors.ts';
import { type Arena, padded } from '../../../engine/wasm/heap.ts';
import { isLow, isUp } from '../../core/box.ts';

/** Stands in for a curvature that is not positive. */
export const TAU = 1e-12;

/** Vectors hold one entry per variable: a run of all points for classification, two runs for regression. */
export interface DualProblem {
  readonly kernel: KernelMatrix;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly C: number;
  readonly tol: number;
  readonly ties: Ties;
  /** Pair steps round as LIBSVM's do. */
  readonly libsvmSteps: boolean;
  readonly arena: Arena;
}

/** Changes the active variables between iterations. */
export interface ActiveSet {
  update(): void;
  multipliers(): Float64Array;
}

/** A feasible point with its gradient. Each run of variables is padded to `stride` with variables whose y is 0. */
export class Dual {
  readonly problem: DualProblem;
  readonly kernel: KernelMatrix;
  /** The upper bound of each multiplier. */
  readonly C: number;
  /** Variables per point. */
  readonly copies: number;
  /** The multipliers. */
  readonly a: Float64Array;
  /** +1 or -1, and 0 for the unused variables that round `size` up to a multiple of 16. */
  readonly y: Float64Array;
  /** -y times the gradient, in `v.values`. */
  readonly v: Gradient;
  stride: number;
  /** The selected pair: a step raises y a at i, and lowers it at j. */
  i = -1;
  j = -1;
  /** Row i, as the last selection requested it. */
  Ki: Row = 0;
  /** Rises whenever the variables are renumbered, which voids anything a solver keeps by variable. */
  numbering = 0;
  activeSet: ActiveSet | undefined;
  /** An earlier point with the same numbering and a known objective. */
  private readonly anchor: { a: Float64Array; v: Float64Array; objective: number };

  /** Starts at a = 0. */
  constructor(problem: DualProblem) {
    const { kernel, arena } = problem;
    this.problem = problem;
    this.kernel = kernel;
    this.C = problem.C;
    this.copies = problem.y.length / kernel.points.length;
    this.stride = padded(kernel.points.length);
    this.a = arena.floats(this.size);
    this.y = arena.floats(this.size);
    this.v = new (kernel.isGuarded ? CheckedGradient : Gradient)(
      kernel.loops,
      this.stride,
      this.copies,
      problem.ties,
      arena,
    );
    this.anchor = { a: arena.floats(this.size), v: arena.floats(this.size), objective: 0 };
    this.load(new Float64Array(problem.y.length), problem.z, 0);
  }

  /** Variables in use, with padding. */
  get size(): number {
    return this.stride * this.copies;
  }

  /** The violation of the maximal violating pair. */
  get gap(): number {
    return this.v.max - this.v.min;
  }

  /** From the running gradient: along any move, f falls by the mean of the two ends' v times the change in y a. */
  get objective(): number {
    const { size, y, a, v, anchor } = this;
    return (
      anchor.objective -
      (signedChange(size, y, anchor.a, a, anchor.v) + signedChange(size, y, anchor.a, a, v.values)) / 2
    );
  }

  /** The kernel's index for variable t. */
  point(t: number): number {
    return t < this.stride ? t : checkIndex('variable', t, this.size) - this.stride;
  }

  /** Requests the kernel row of variable t, which is counted. */
  row(t: number): Row {
    return this.kernel.row(this.point(t));
  }

  /** Entry t of a kernel row. */
  at(row: Row, t: number): number {
    return this.kernel.at(row, this.point(t));
  }

  /** K_tt, which is not counted. */
  diagonal(t: number): number {
    return this.kernel.diagonal[this.point(t)] ?? refuseIndex('variable', t, this.size);
  }

  /** Zeros, one for each variable, in the memory that the SIMD loops read without a copy. It lasts for the fit. */
  newVector(): Float64Array {
    return this.problem.arena.floats(this.a.length);
  }

  /** Selects a pair of your own. The one with the larger v becomes i, and its row is requested. */
  select(i: number, j: number): void {
    this.checkPair(i, j);
    [this.i, this.j] = this.v.values[i] < this.v.values[j] ? [j, i] : [i, j];
    this.Ki = this.row(this.i);
  }

  /** Steps begin with this, since a user's solver may have set i and j by hand. */
  settlePair(): void {
    const { kernel, v, i, j } = this;
    if (!kernel.isGuarded) return;
    this.checkPair(i, j);
    if (v.values[i] < v.values[j] || !kernel.isRowOf(this.Ki, this.point(i))) this.select(i, j);
  }

  /** Selects the maximal violating pair, or returns false if the gap is below `tol`. */
  selectFirstOrder(tol: number = this.problem.tol): boolean {
    if (!this.selectTop(tol)) return false;
    this.j = this.v.bottom();
    return this.j >= 0;
  }

  /** Selects i as above and j for the largest unclipped gain (Fan, Chen and Lin 2005). */
  selectSecondOrder(tol: number = this.problem.tol): boolean {
    if (!this.selectTop(tol)) return false;
    this.j = this.v.secondOrder(this.kernel, this.Ki, this.diagonal(this.i));
    return this.j >= 0;
  }

  /** Call after changing a[t], and before updating v. */
  refreshSides(t: number): void {
    const { a, y, C } = this;
    this.v.setSides(t, isUp(y[t], a[t], C), isLow(y[t], a[t], C));
  }

  /** Call after changing all of a and v. */
  refreshAll(): void {
    this.v.setBoxSides(this.a, this.y, this.C);
    this.v.scan();
  }

  /** The solution so far: all variables, without padding. */
  multipliers(): Float64Array {
    return this.activeSet?.multipliers() ?? this.unload(this.a, new Float64Array(this.problem.y.length));
  }

  /** Takes the kernel's active points from vectors over all variables. */
  load(a: Float64Array, v: Float64Array, objective: number): void {
    const { active, points } = this.kernel;
    this.stride = padded(active.length);
    this.v.setStride(this.stride);
    for (const [target, source] of [
      [this.a, a],
      [this.y, this.problem.y],
      [this.v.values, v],
    ]) {
      target.fill(0, 0, this.size);
      for (let copy = 0; copy < this.copies; copy++) {
        const [to, from] = [copy * this.stride, copy * points.length];
        for (let t = 0; t < active.length; t++) target[to + t] = source[from + active[t]];
      }
    }
    this.anchor.a.set(this.a.subarray(0, this.size));
    this.anchor.v.set(this.v.values.subarray(0, this.size));
    this.anchor.objective = objective;
    this.numbering++;
    this.refreshAll();
  }

  /** Writes a vector over the active variables into its places in one over all variables. */
  unload(source: Float64Array, target: Float64Array): Float64Array {
    const { active, points } = this.kernel;
    for (let copy = 0; copy < this.copies; copy++) {
      const [to, from] = [copy * points.length, copy * this.stride];
      for (let t = 0; t < active.length; t++) target[to + active[t]] = source[from + t];
    }
    return target;
  }

  private checkPair(i: number, j: number): void {
    const { y, size } = this;
    if (y[checkIndex('variable', i, size)] === 0 || y[checkIndex('variable', j, size)] === 0)
      throw new RangeError(`variable ${y[i] === 0 ? i : j} is padding; select among those whose y is not 0`);
  }

  /** As in LIBSVM, the selection that stops the solver also requests row i. */
  private selectTop(tol: number): boolean {
    this.activeSet?.update();
    this.i = this.v.top;
    if (this.i < 0) return false;
    this.Ki = this.row(this.i);
    return this.gap >= tol;
  }
}

/** Each point's coefficient in the decision function: the sum of y a over its variables. */
export function coefficientsOf({ kernel, y }: DualProblem, a: Float64Array): Float64Array {
  const coefficients = new Float64Array(kernel.points.length);
  for (let t = 0; t < a.length; t++) coefficients[t % coefficients.length] += y[t] * a[t];
  return coefficients;
}
