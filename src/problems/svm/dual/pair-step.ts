import { roomUp } from '../../core/box.ts';
import { type Dual, TAU } from './dual.ts';

/** How far a[i] and a[j] can move along d = y_i e_i - y_j e_j before one meets a bound. */
export function pairRoom({ a, y, C, i, j }: Dual): number {
  return Math.min(roomUp(y[i], a[i], C), roomUp(-y[j], a[j], C));
}

/** a += rho d, leaving v to the caller. */
export function movePair(dual: Dual, rho: number): void {
  const { a, y, i, j } = dual;
  a[i] += y[i] * rho;
  a[j] -= y[j] * rho;
  dual.refreshSides(i);
  dual.refreshSides(j);
}

/** LIBSVM takes the whole step, puts a stray multiplier on its bound, and derives the other from their invariant. */
export function movePairAndSnap(dual: Dual, rho: number): void {
  const { a, y, C, i, j } = dual;
  const sign = y[i] * y[j];
  const invariant = a[i] + sign * a[j];
  let ai = a[i] + y[i] * rho;
  let aj = a[j] - y[j] * rho;
  if (ai < 0 || ai > C) {
    ai = ai < 0 ? 0 : C;
    aj = sign * (invariant - ai);
  }
  if (aj < 0 || aj > C) {
    aj = aj < 0 ? 0 : C;
    ai = invariant - sign * aj;
  }
  a[i] = ai;
  a[j] = aj;
  dual.refreshSides(i);
  dual.refreshSides(j);
}

/** Minimises f over the selected pair. Returns false if rounding left the state as it was, so that it would repeat. */
export function pairStep(dual: Dual): boolean {
  dual.settlePair();
  const { a, y, v, i, j, Ki } = dual;
  const Kj = dual.row(j);
  const eta = dual.diagonal(i) + dual.diagonal(j) - 2 * dual.at(Ki, j);
  const unclipped = (v.values[i] - v.values[j]) / (eta > 0 ? eta : TAU);
  const ai = a[i];
  const aj = a[j];
  if (dual.problem.libsvmSteps) {
    movePairAndSnap(dual, unclipped);
    v.subtractPair(y[i] * (a[i] - ai), Ki, y[j] * (a[j] - aj), Kj);
  } else {
    const rho = Math.min(unclipped, pairRoom(dual));
    movePair(dual, rho);
    v.subtractDifference(rho, Ki, Kj);
  }
  return a[i] !== ai || a[j] !== aj;
}
