import { denseKernel, inner } from '../../../../engine/kernel/kernel-algebra.ts';
import { picked, range } from '../../../../support/collections.ts';
import { Deadline } from '../../../core/deadline.ts';
import { FACTORISATION_MATRICES, requireMatrices } from '../../../core/memory.ts';
import type { FitInput } from '../../../core/problem.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Dual } from '../../dual/dual.ts';
import { minimiseInside } from '../interior-point/predictor-corrector.ts';

/** All variables but the padding. */
export function variablesOf({ size, y }: Dual): Int32Array {
  return range(size).filter((t) => y[t] !== 0);
}

/** Subproblems are solved this much more tightly than the whole. */
const TIGHTENING = 0.1;

/** Minimises over the variables W by the interior-point method, with the rest fixed. Returns whether any moved. */
export function optimiseSubset(
  dual: Dual,
  W: Int32Array,
  run: Run,
  { memory }: FitInput,
  mayFactorise: () => boolean,
): boolean {
  requireMatrices(memory, FACTORISATION_MATRICES, W.length);
  const deadline = new Deadline(run);
  const { C, v } = dual;
  const [y, old] = [dual.y, dual.a].map((vector) => picked(vector, W));
  const points = W.map((t) => dual.point(t));
  const Q = deadline.attempt(() => denseKernel(dual.kernel, deadline.check, points));
  if (!Q) return false;
  for (const [s, row] of Q.entries()) for (let k = 0; k < row.length; k++) row[k] *= y[s] * y[k];
  const c = y.map((sign, k) => -sign * v.values[W[k]] - inner(Q[k], old));
  const a =
    minimiseInside({ Q, c, y, d: inner(y, old), C }, TIGHTENING * dual.problem.tol, mayFactorise, deadline) ?? old;
  const changed = range(W.length).filter((k) => a[k] !== old[k]);
  for (const k of changed) {
    dual.a[W[k]] = a[k];
    dual.refreshSides(W[k]);
    const row = dual.row(W[k]);
    v.subtractPair(y[k] * (a[k] - old[k]), row, 0, row);
  }
  return changed.length > 0;
}
