// Platt, "Probabilistic outputs for support vector machines", 1999, with Newton's method in place of his
// Levenberg-Marquardt steps.
import { logistic } from '../../../engine/wasm/elementary.ts';
import { classSizes } from '../logistic.ts';
import { findRoot } from '../root.ts';

const REACH = 1e12;

/** The likeliest P(y = 1) = logistic(scale u + shift), for targets that are kept off 0 and 1 by a uniform prior. */
export function fitSigmoid(u: Float64Array, y: Float64Array): { scale: number; shift: number } {
  const { positives, negatives } = classSizes(y);
  const targets = y.map((label) => (label > 0 ? (positives + 1) / (positives + 2) : 1 / (negatives + 2)));
  /** Sums of the residuals and of the weights, times powers of u. */
  const moments = (scale: number, shift: number): Record<'r0' | 'r1' | 'w0' | 'w1' | 'w2', number> => {
    const sums = { r0: 0, r1: 0, w0: 0, w1: 0, w2: 0 };
    for (let t = 0; t < u.length; t++) {
      const p = logistic(scale * u[t] + shift);
      const weight = p * (1 - p);
      sums.r0 += p - targets[t];
      sums.r1 += (p - targets[t]) * u[t];
      sums.w0 += weight;
      sums.w1 += weight * u[t];
      sums.w2 += weight * u[t] * u[t];
    }
    return sums;
  };
  const shiftFor = (scale: number): number =>
    findRoot(-REACH, REACH, 1e-12 * u.length, (shift) => {
      const { r0, w0 } = moments(scale, shift);
      return { slope: r0, curvature: w0 };
    });
  // With the shift minimised out, the loss is still convex in the scale.
  const scale = findRoot(-REACH, REACH, 1e-10 * u.length, (trial) => {
    const { r1, w0, w1, w2 } = moments(trial, shiftFor(trial));
    return { slope: r1, curvature: w2 - (w1 * w1) / w0 };
  });
  return { scale, shift: shiftFor(scale) };
}
