// The primal-dual interior-point method of Schölkopf and Smola, "Learning with Kernels", 2002, section 10.3.
// t = C - a; z and s are the multipliers of a >= 0 and t >= 0, and h that of the equality.
// Departures: (10.47) and (10.48) lack the term (s / t) r2 and have the wrong sign on r1, and diverge as printed.
// The schedule of mu is Mehrotra's. At the end, variables that are within their multiplier of a bound are put on it.

import { addScaled, inner } from '../../../../engine/kernel/kernel-algebra.ts';
import type { Check } from '../../../../engine/vectors/check.ts';
import { cholesky } from '../../../../engine/vectors/cholesky.ts';
import type { Deadline } from '../../../core/deadline.ts';
import { type BoxProgram, gradientAt, rebalanced, violationAt } from './box-program.ts';

const POSITIVE = ['a', 't', 'z', 's'] as const;
type Point = Record<(typeof POSITIVE)[number], Float64Array> & { h: number };

const GAP_TOLERANCE = 1e-9;
const BOUNDARY_SHARE = 0.995;
/** The method takes 10 to 30. Beyond this, rounding has taken over. */
const MOST_FACTORISATIONS = 100;

function longestStep(x: Point, D: Point): number {
  let step = Number.POSITIVE_INFINITY;
  for (const name of POSITIVE)
    for (const [k, change] of D[name].entries()) if (change < 0) step = Math.min(step, -x[name][k] / change);
  return step;
}

function moved(x: Point, step: number, D: Point): Point {
  const next = { a: x.a.slice(), t: x.t.slice(), z: x.z.slice(), s: x.s.slice(), h: x.h + step * D.h };
  for (const name of POSITIVE) addScaled(next[name], step, D[name]);
  return next;
}

function complementarity({ a, t, z, s }: Point): number {
  return inner(a, z) + inner(t, s);
}

/** One factorisation serves the predictor and the corrector. */
function iterate(program: BoxProgram, x: Point, gradient: Float64Array, check: Check): Point {
  const { Q, y, d, C } = program;
  const { a, t, z, s, h } = x;
  const ridge = 1e-14 * Q.reduce((most, row, k) => Math.max(most, Math.abs(row[k])), 1e-100);
  const H = cholesky(
    Q,
    ridge,
    a.map((_, k) => s[k] / t[k] + z[k] / a[k]),
    check,
  );
  const Hy = H.solve(y);
  const r1 = d - inner(y, a);
  const r2 = a.map((_, k) => C - a[k] - t[k]);
  const newton = (mu: number, D?: Point): Point => {
    const k1 = a.map((_, k) => (mu - (D ? D.a[k] * D.z[k] : 0)) / a[k] - z[k]);
    const k2 = a.map((_, k) => (mu - (D ? D.t[k] * D.s[k] : 0)) / t[k] - s[k]);
    const Da = H.solve(a.map((_, k) => y[k] * h + z[k] - s[k] - gradient[k] + k1[k] - k2[k] + (s[k] / t[k]) * r2[k]));
    const Dh = (r1 - inner(y, Da)) / inner(y, Hy);
    addScaled(Da, Dh, Hy);
    const Dt = r2.map((value, k) => value - Da[k]);
    const Dz = k1.map((value, k) => value - (z[k] / a[k]) * Da[k]);
    return { a: Da, t: Dt, z: Dz, s: k2.map((value, k) => value - (s[k] / t[k]) * Dt[k]), h: Dh };
  };
  const predictor = newton(0);
  const g = complementarity(x);
  const share = complementarity(moved(x, Math.min(1, longestStep(x, predictor)), predictor)) / g;
  const corrector = newton((share * share * share * g) / (2 * a.length), predictor);
  return moved(x, Math.min(1, BOUNDARY_SHARE * longestStep(x, corrector)), corrector);
}

function onBounds(program: BoxProgram, { a, t, z, s }: Point): Float64Array | undefined {
  const { C } = program;
  const snapped = a.map((value, k) => (value < t[k] ? (value < z[k] ? 0 : value) : t[k] < s[k] ? C : C - t[k]));
  const balanced = rebalanced(program, snapped);
  return balanced?.every(Number.isFinite) ? balanced : undefined;
}

/**
 * Goes on until the duality gap is negligible and the violation is below `tol`, or until `mayContinue`, which is asked
 * before each factorisation, says no. Returns the feasible point with the least violation, if one was found.
 */
export function minimiseInside(
  program: BoxProgram,
  tol: number,
  mayContinue: () => boolean,
  deadline: Deadline,
): Float64Array | undefined {
  const { c, C } = program;
  const filled = (value: number): Float64Array => c.map(() => value);
  let x: Point = { a: filled(C / 2), t: filled(C / 2), z: filled(1), s: filled(1), h: 0 };
  let best: { a: Float64Array; violation: number } | undefined;
  for (let count = 0; count < MOST_FACTORISATIONS && complementarity(x) > 0; count++) {
    const gradient = gradientAt(program, x.a);
    const objective = (inner(x.a, gradient) + inner(x.a, c)) / 2;
    const a = complementarity(x) <= GAP_TOLERANCE * (1 + Math.abs(objective)) ? onBounds(program, x) : undefined;
    const violation = a ? violationAt(program, a) : Number.POSITIVE_INFINITY;
    if (a && violation < (best?.violation ?? Number.POSITIVE_INFINITY)) best = { a, violation };
    if (violation < tol || !mayContinue()) break;
    const from = x;
    const next = deadline.attempt(() => iterate(program, from, gradient, deadline.check));
    if (!next) break;
    x = next;
  }
  return best?.a ?? onBounds(program, x);
}
