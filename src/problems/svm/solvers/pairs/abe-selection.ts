// How Abe's two solvers select a pair: "Optimizing working sets for training support vector regressors by Newton's
// method", 2015, (60) and section III-D. The paper gives neither the first pair nor whether the gain is clipped.

import { roomUp } from '../../../core/box.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import { type Dual, TAU } from '../../dual/dual.ts';

export const SELECTION_PARAMETERS = {
  clippedGain: {
    about: 'Choose the partner by the gain of a step that stops at zero or C',
    default: false,
  },
  firstRows: { about: 'The first pair is the first two rows, if they violate by tol', default: false },
} as const satisfies Parameters;

/** A share of C that only rounding leaves. */
const RESIDUE = 1e-14;

/** How far y_t a_t can move in the direction `sign`. It is 0 for padding. */
function room({ a, y, C, stride }: Dual, t: number, sign: number): number {
  if (y[t] * sign <= 0) return a[t];
  // A signed multiplier stops at zero, so a variable waits at 0 while the other of its point is positive.
  return a[t] === 0 && a[t < stride ? t + stride : t - stride] > 0 ? 0 : C - a[t];
}

/** Replaces dual.j, the partner with the largest unclipped gain, by the one with the largest clipped gain. */
function clipPartner(dual: Dual): void {
  const { i, Ki, size } = dual;
  const { ties } = dual.problem;
  const v = dual.v.values;
  const own = roomUp(dual.y[i], dual.a[i], dual.C);
  const Kii = dual.diagonal(i);
  const curvature = (t: number): number => Math.max(TAU, Kii + dual.diagonal(t) - 2 * dual.at(Ki, t));
  const reach = room(dual, dual.j, -1);
  // Clipping only lowers a gain, so a winner that it leaves alone still wins.
  if ((v[i] - v[dual.j]) / curvature(dual.j) <= Math.min(own, reach)) return;
  // A multiplier that rounding left beside its bound gains nothing, and would hold the gap open if never chosen.
  if (reach > 0 && reach <= RESIDUE * dual.C) return;
  let best = 0;
  for (let t = 0; t < size; t++) {
    const violation = v[i] - v[t];
    if (violation <= 0) continue;
    const longest = Math.min(own, room(dual, t, -1));
    if (longest === 0 || longest * violation < best) continue;
    const eta = curvature(t);
    const rho = Math.min(violation / eta, longest);
    const gain = rho * (violation - (rho * eta) / 2);
    if (gain > best || (gain === best && ties === 'last')) [best, dual.j] = [gain, t];
  }
}

/** Selects a violating pair among the variables of the first two rows, if they have one. */
function selectFirstRows(dual: Dual): boolean {
  const v = dual.v.values;
  const variables = [0, 1, dual.stride, dual.stride + 1];
  for (const i of variables.filter((t) => room(dual, t, 1) > 0)) {
    const j = variables.find((t) => room(dual, t, -1) > 0 && v[i] - v[t] >= dual.problem.tol);
    if (j === undefined) continue;
    [dual.i, dual.j, dual.Ki] = [i, j, dual.row(i)];
    return true;
  }
  return false;
}

/** Each call selects the next pair in `dual`, or returns false once the gap is below tol. */
export function abeSelection(dual: Dual, run: Run): () => boolean {
  const { clippedGain, firstRows } = run.settings.of(SELECTION_PARAMETERS);
  return () => {
    if (firstRows && run.iterations === 0 && selectFirstRows(dual)) return true;
    if (!dual.selectSecondOrder()) return false;
    if (clippedGain) clipPartner(dual);
    return true;
  };
}
