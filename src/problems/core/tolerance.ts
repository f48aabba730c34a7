import type { Precision } from '../../engine/wasm/loops.ts';

/** Rounding excuses a gap of at most this many times the tolerance. Beyond that the answer is not the one asked for. */
const MOST_TOLERANCES = 10;

/** The bound on a recomputed gap, where rounding can have carried the solver's running gap by `slack`. */
export function allowedGap(tol: number, slack: number): number {
  return Math.min(tol + slack, MOST_TOLERANCES * tol);
}

/** How far a solution may break a constraint: far above what rounding accumulates, and far below any mistake in a step. */
export const FEASIBILITY_SLACK = 1e-9;

/** How far rounding can carry a running sum, relative to its terms: a random walk of millions of steps, with a wide margin. */
export const ROUNDING_SLACK: number = 2 ** -40;

/** The same for sums of kernel rows. Float32 rows are judged as they are stored, but CSMO rounds their differences once more. */
export function rowSlack(precision: Precision): number {
  return precision === 'float32' ? 2 ** -22 : ROUNDING_SLACK;
}
