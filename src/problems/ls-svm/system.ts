// The LS-SVM dual:  minimise D = 1/2 alpha'Q alpha - y'alpha,  where Q = K + I/C and alpha carries the label's sign.
// Solvers keep v = y - (K + I/C) alpha, the papers' -G. The ridge 1/C and the relaxed forms' 1/A are applied as
// scalars, so kernel rows depend on neither and serve every C.

import { kernelTimes } from '../../engine/kernel/kernel-algebra.ts';
import type { KernelMatrix, Row } from '../../engine/kernel/kernel-matrix.ts';
import type { Check } from '../../engine/vectors/check.ts';
import { Gradient, type Ties } from '../../engine/vectors/gradient.ts';
import { type Arena, padded } from '../../engine/wasm/heap.ts';
import { picked } from '../../support/collections.ts';
import { LONGEST_STEP, notDefinite } from '../kernel/not-definite.ts';
import { Ledger } from './counting.ts';
import type { Form, StopRule } from './forms.ts';

export interface SystemProblem {
  readonly kernel: KernelMatrix;
  readonly y: Float64Array;
  readonly C: number;
  readonly form: Form;
  /** 1/A in the relaxed forms, otherwise 0. */
  readonly inverseA: number;
  /** Points that the solver is to leave out. */
  readonly pruned: number;
  readonly stop: StopRule;
  readonly tol: number;
  readonly ties: Ties;
  readonly arena: Arena;
}

export function sumOf(x: Float64Array): number {
  return x.reduce((sum, value) => sum + value, 0);
}

/** The step to the minimum of a parabola. */
export function exactStep(slope: number, curvature: number): number {
  const step = slope / curvature;
  if (curvature > 0 && Math.abs(step) < LONGEST_STEP) return step;
  throw notDefinite();
}

/** An iterate with its gradient. Variables are numbered as the kernel's active points are. */
export class System {
  readonly problem: SystemProblem;
  readonly kernel: KernelMatrix;
  readonly ledger: Ledger;
  readonly ridge: number;
  readonly largestTarget: number;
  readonly v: Gradient;
  alpha: Float64Array;
  y: Float64Array;
  inverseA: number;
  /** The sum of alpha, and D, as the steps so far imply. */
  total = 0;
  objective = 0;
  /** Steps that v has taken and alpha not yet. */
  deferred: { addTo(alpha: Float64Array): void } | undefined;
  private readonly zeroRow: Row;

  /** Starts at alpha = 0. */
  constructor(problem: SystemProblem) {
    const { kernel, y, arena } = problem;
    const stride = padded(y.length);
    this.problem = problem;
    this.kernel = kernel;
    this.ledger = new Ledger(kernel);
    this.ridge = 1 / problem.C;
    this.largestTarget = y.reduce((largest, target) => Math.max(largest, Math.abs(target)), 0);
    this.v = new Gradient(kernel.loops, stride, 1, problem.ties, arena);
    this.alpha = new Float64Array(y.length);
    this.y = y;
    this.inverseA = problem.inverseA;
    this.zeroRow = arena.floats(stride).byteOffset;
    for (let t = 0; t < y.length; t++) this.refreshSides(t);
    this.v.values.set(y);
    this.v.scan();
  }

  /** The multipliers must sum to 0, and no penalty stands in for that. */
  get isConstrained(): boolean {
    return this.problem.form === 'biased' && this.inverseA === 0;
  }

  /** At the optimum every free v_t equals this. */
  get bias(): number {
    return this.isConstrained ? (this.v.max + this.v.min) / 2 : this.inverseA * this.total;
  }

  get violation(): number {
    const { v, bias } = this;
    return this.isConstrained ? v.max - v.min : Math.max(v.max - bias, bias - v.min);
  }

  /** Q_tt */
  diagonal(t: number): number {
    return this.kernel.diagonal[t] + this.ridge + this.inverseA;
  }

  /** eta = Q_ii + Q_jj - 2 Q_ij, given row i. */
  curvature(i: number, Ki: Row, j: number): number {
    const { kernel, ridge } = this;
    return kernel.diagonal[i] + ridge + (kernel.diagonal[j] + ridge) - 2 * kernel.at(Ki, j);
  }

  /** The variable that may move and whose v is farthest from `centre`. */
  farthestFrom(centre: number): number {
    const { v } = this;
    const [above, below] = [v.max - centre, centre - v.min];
    if (above !== below) return above > below ? v.top : v.bottom();
    return (this.problem.ties === 'first' ? Math.min : Math.max)(v.top, v.bottom());
  }

  /** The j with the largest (v_i - v_j)^2 / eta, given row i; or -1. */
  bestPartner(i: number, Ki: Row): number {
    const { kernel, v, ridge } = this;
    const Kii = kernel.diagonal[i];
    // The engine's search is quicker, but looks only downhill from the top. It doubles a constant diagonal itself.
    if (i === v.top) return v.secondOrder(kernel, Ki, Kii + (kernel.hasConstantDiagonal ? ridge : 2 * ridge));
    return this.largestGain(Ki, v.values[i], Kii + 2 * ridge);
  }

  /** Without a bias: the t with the largest v_t^2 / Q_tt, or -1. */
  bestCoordinate(): number {
    return this.kernel.hasConstantDiagonal ? this.farthestFrom(0) : this.largestGain(this.zeroRow, 0, this.ridge);
  }

  /** Call after changing alpha[t], and before updating v. */
  refreshSides(t: number): void {
    const isFree = this.problem.form !== 'squared-hinge' || this.alpha[t] !== 0;
    this.v.setSides(t, isFree || this.y[t] > 0, isFree || this.y[t] < 0);
  }

  /** (K + I/C) x, from a request for every row. */
  multiply(x: Float64Array, check: Check): Float64Array {
    const { kernel, ridge } = this;
    const sums = kernelTimes(kernel, x, check, true);
    this.ledger.noteProduct();
    return x.map((value, t) => sums[t] + ridge * value);
  }

  /** For a solver that changes all of alpha at once. */
  moveTo(alpha: Float64Array, v: Float64Array): void {
    this.alpha.set(alpha);
    this.v.values.set(v);
    this.v.scan();
    this.total = sumOf(alpha);
    this.objective = this.objectiveFromVectors();
  }

  /** Keeps only the variables at the rising `positions`. The others must be 0. */
  keepOnly(positions: Int32Array): void {
    const { v, kernel } = this;
    const pick = (vector: Float64Array): Float64Array => picked(vector, positions);
    for (let t = positions.length; t < this.y.length; t++) v.setSides(t, false, false);
    this.ledger.settle();
    kernel.shrink(positions);
    this.alpha = pick(this.alpha);
    this.y = pick(this.y);
    v.values.set(pick(v.values));
    v.setStride(padded(positions.length));
    v.scan();
  }

  objectiveFromVectors(): number {
    const { y, v, total } = this;
    const sum = this.currentAlpha().reduce((sum, alpha, t) => sum + alpha * (y[t] + v.values[t]), 0);
    return (this.inverseA * total * total - sum) / 2;
  }

  /** The solution so far, with a 0 for each pruned point. */
  multipliers(): Float64Array {
    const all = new Float64Array(this.problem.y.length);
    const alpha = this.currentAlpha();
    for (let t = 0; t < alpha.length; t++) all[this.kernel.active[t]] = alpha[t];
    return all;
  }

  /** A copy, so that looking never changes a later rounding. */
  private currentAlpha(): Float64Array {
    const alpha = this.alpha.slice();
    this.deferred?.addTo(alpha);
    return alpha;
  }

  private largestGain(row: Row, centre: number, own: number): number {
    const { loops, diagonal } = this.kernel;
    const last = this.problem.ties === 'last';
    return loops.largestGain(this.v.values.byteOffset, row, diagonal.byteOffset, this.y.length, centre, own, last);
  }
}
