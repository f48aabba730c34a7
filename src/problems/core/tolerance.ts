/** Rounding excuses a gap of at most this many times the tolerance. Beyond that the answer is not the one asked for. */
const MOST_TOLERANCES = 10;

/** The bound on a recomputed gap, where rounding can have carried the solver's running gap by `slack`. */
export function allowedGap(tol: number, slack: number): number {
  return Math.min(tol + slack, MOST_TOLERANCES * tol);
}
