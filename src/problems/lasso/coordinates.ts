// Weights with their residual e = y - Xw, changed one coordinate at a time.
import { type Arena, padded } from '../../engine/wasm/heap.ts';
import { type Loops, loopsFor } from '../../engine/wasm/loops.ts';
import type { Design } from './design.ts';

/** Below this share of non-zeros, the sparse columns are quicker than a dense copy. */
const DENSE_SHARE = 0.1;

/** The distance of the correlation x_k . e / n from what optimality demands of it at the weight w. */
export function violation(w: number, correlation: number, lambda: number): number {
  return w === 0 ? Math.max(0, Math.abs(correlation) - lambda) : Math.abs(correlation - Math.sign(w) * lambda);
}

/** The size of the dense copy of the columns; 0 if they stay sparse. */
export function denseValues({ n, d, columns }: Design): number {
  return columns.values.length < DENSE_SHARE * n * d ? 0 : padded(n) * d;
}

export class Coordinates {
  readonly w: Float64Array;
  /** Kept up to date from each step's exact gain. */
  objective: number;
  /** Dot products of a column with the residual, so far. */
  products = 0;
  private readonly design: Design;
  private readonly lambda: number;
  private readonly e: Float64Array;
  private readonly loops: Loops = loopsFor('float64');
  /** The address of the dense columns, each as long as e; 0 if there are none. */
  private readonly dense: number = 0;

  /** Starts at w = 0. */
  constructor(design: Design, lambda: number, arena: Arena) {
    const { n, d, y } = design;
    this.design = design;
    this.lambda = lambda;
    this.w = new Float64Array(d);
    this.objective = design.nullObjective;
    this.e = arena.floats(padded(n));
    this.e.set(y);
    if (denseValues(design) === 0) return;
    const { length } = this.e;
    const dense = arena.floats(length * d);
    for (let k = 0; k < d; k++) design.addColumn(dense.subarray(k * length, (k + 1) * length), k, 1);
    this.dense = dense.byteOffset;
  }

  /** The largest violation of optimality. It takes d dot products. */
  gap(): number {
    return this.w.reduce((most, w, k) => Math.max(most, violation(w, this.correlation(k), this.lambda)), 0);
  }

  /** Minimises over w_k by soft thresholding. Returns the violation that it found there. */
  update(k: number): number {
    const { design, lambda, e } = this;
    const curvature = design.squares[k] / design.n;
    if (curvature === 0) return 0;
    const before = this.w[k];
    const correlation = this.correlation(k);
    const pull = correlation + curvature * before;
    const after = Math.abs(pull) > lambda ? (pull - Math.sign(pull) * lambda) / curvature : 0;
    const delta = after - before;
    if (delta === 0) return 0;
    if (this.dense) this.loops.addRow(e.byteOffset, this.dense + k * e.byteLength, e.length, -delta);
    else design.addColumn(e, k, -delta);
    this.w[k] = after;
    this.objective += delta * ((delta * curvature) / 2 - correlation) + lambda * (Math.abs(after) - Math.abs(before));
    return violation(before, correlation, lambda);
  }

  private correlation(k: number): number {
    const { design, e, dense } = this;
    this.products++;
    return (
      (dense ? this.loops.innerProduct(dense + k * e.byteLength, e.byteOffset, e.length) : design.dot(k, e)) / design.n
    );
  }
}
