// Kernel logistic regression with Consolo, Manno and Amaldi's margin lambda; 0 gives the plain model.
//   primal: E = 1/2 |w|^2 + C sum log(1 + exp(lambda - y u)),   where u = K (y a) + bias
//   dual:   f = 1/2 |w|^2 + C sum G(a / C) - lambda sum a,      where G(d) = d log d + (1 - d) log(1 - d),
//           subject to y'a = 0 and floor <= a <= C - floor. At the optimum E = -f.

import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Ties } from '../../engine/vectors/gradient.ts';
import { log, logistic } from '../../engine/wasm/elementary.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import { findRoot } from './root.ts';

export interface Logistic {
  readonly kernel: KernelMatrix;
  readonly y: Float64Array;
  readonly C: number;
  readonly lambda: number;
  readonly floor: number;
  readonly tol: number;
  readonly ties: Ties;
  readonly arena: Arena;
}

/** One multiplier's part of f besides |w|^2 / 2. `rest` is C - a. */
export function entropyTerm({ C, lambda }: Logistic, a: number, rest: number): number {
  return a * log(a / C) + rest * log(rest / C) - lambda * a;
}

/** The multiplier that is optimal for the margin y u. It is also minus the slope of that point's loss. */
export function impliedMultiplier({ C, lambda, floor }: Logistic, margin: number): number {
  return Math.min(C - floor, Math.max(floor, C * logistic(lambda - margin)));
}

/** The bias that minimises E, given F = K (y a). The multipliers that it implies satisfy y'a = 0. */
export function bestBias(problem: Logistic, F: Float64Array): number {
  const { y, C, lambda } = problem;
  const reach = F.reduce((most, value) => Math.max(most, Math.abs(value)), 0) + lambda + 800;
  return findRoot(-reach, reach, 0, (bias) => {
    let [slope, curvature] = [0, 0];
    for (let t = 0; t < y.length; t++) {
      const a = impliedMultiplier(problem, y[t] * (F[t] + bias));
      slope -= y[t] * a;
      curvature += (a * (C - a)) / C;
    }
    return { slope, curvature };
  });
}

export function classSizes(y: Float64Array): { positives: number; negatives: number; fewer: number; more: number } {
  const positives = y.reduce((count, label) => count + (label > 0 ? 1 : 0), 0);
  const negatives = y.length - positives;
  return { positives, negatives, fewer: Math.min(positives, negatives), more: Math.max(positives, negatives) };
}

/** Each class shares `total` equally, or the nearest total that the box allows. */
export function evenStart({ y, C, floor }: Logistic, total: number): Float64Array {
  const { positives, negatives, fewer, more } = classSizes(y);
  const allowed = Math.min((C - floor) * fewer, Math.max(floor * more, total));
  return y.map((label) => Math.min(C - floor, Math.max(floor, allowed / (label > 0 ? positives : negatives))));
}
