import { addScaled, inner } from '../../../engine/kernel/kernel-algebra.ts';
import { exactStep } from '../system.ts';

/** A residual whose squared length has fallen by this factor is solved; further steps would only underflow. */
const EXHAUSTED = 1e-60;

/** Plain conjugate gradients on Ax = c (Hestenes and Stiefel 1952). The product is all of the cost. */
export class ConjugateGradient {
  readonly x: Float64Array;
  /** c - Ax */
  readonly r: Float64Array;
  private readonly multiply: (p: Float64Array) => Float64Array;
  private readonly p: Float64Array;
  private readonly floor: number;
  private rr: number;

  /** Starts from `x`, whose residual is `r`. */
  constructor(multiply: (p: Float64Array) => Float64Array, r: Float64Array, x?: Float64Array) {
    this.multiply = multiply;
    this.x = x?.slice() ?? new Float64Array(r.length);
    this.r = r.slice();
    this.p = r.slice();
    this.rr = inner(r, r);
    this.floor = EXHAUSTED * this.rr;
  }

  get isExhausted(): boolean {
    return this.rr <= this.floor;
  }

  step(): void {
    if (this.isExhausted) return;
    const { x, r, p, rr } = this;
    const w = this.multiply(p);
    const lambda = exactStep(rr, inner(p, w));
    addScaled(x, lambda, p);
    addScaled(r, -lambda, w);
    this.rr = inner(r, r);
    const beta = this.rr / rr;
    for (let t = 0; t < x.length; t++) p[t] = r[t] + beta * p[t];
  }
}
