export interface Derivatives {
  readonly slope: number;
  readonly curvature: number;
}

const MOST_STEPS = 100;

/**
 * Where a convex function's slope is within `tol` of 0, or as near as float64 comes: Newton's method from 0, with a
 * bisection whenever a step would leave the bracket. The bracket holds 0 and the root.
 */
export function findRoot(lower: number, upper: number, tol: number, at: (t: number) => Derivatives): number {
  let [low, high, t] = [lower, upper, 0];
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slope, curvature } = at(t);
    if (Math.abs(slope) <= tol) break;
    if (slope < 0) low = t;
    else high = t;
    const newton = t - slope / curvature;
    const next = newton > low && newton < high ? newton : (low + high) / 2;
    if (newton === t || next === t) break;
    t = next;
  }
  return t;
}
