// Conjugate gradients on Qu = y and Qw = 1; then b = sum u / sum w and alpha = u - b w. Without a bias, alpha = u.
// Suykens, Lukas, Van Dooren, De Moor and Vandewalle, "Least squares support vector machine classifiers: a large
// scale algorithm", 1999, as Chu, Ong and Keerthi (2005) run it. Every count that they print is of an even number of
// products, so the two systems advance together here, and a step of both is one iteration.

import type { Check } from '../../../engine/vectors/check.ts';
import { Deadline } from '../../core/deadline.ts';
import type { Solver } from '../../core/problem.ts';
import type { Run } from '../../core/solver-run.ts';
import { MATRIX_PRODUCTS } from '../../core/work.ts';
import { CHU_METRICS } from '../counting.ts';
import { forms, stopRules } from '../forms.ts';
import { type System, sumOf } from '../system.ts';
import { ConjugateGradient } from './conjugate-gradient.ts';
import { isSolved } from './stopping.ts';

/** Goes on from the system's alpha. Its residual costs one more product, unless alpha is 0 or the system's is carried. */
function solveBiasFree(system: System, run: Run, check: Check, carriesResidual: boolean): void {
  const { alpha, y, v } = system;
  const recomputed = (): Float64Array =>
    alpha.some((value) => value !== 0) ? system.multiply(alpha, check).map((value, t) => y[t] - value) : y;
  const r = carriesResidual ? v.values.subarray(0, y.length) : recomputed();
  const u = new ConjugateGradient((p) => system.multiply(p, check), r, alpha);
  while (!isSolved(system, run) && !u.isExhausted && run.next()) {
    u.step();
    system.moveTo(u.x, u.r);
  }
}

function solveBiased(system: System, run: Run, check: Check): void {
  const ones = new Float64Array(system.y.length).fill(1);
  const [u, w] = [system.y, ones].map((c) => new ConjugateGradient((p) => system.multiply(p, check), c));
  let b = system.bias;
  while (!isSolved(system, run, b) && !(u.isExhausted && w.isExhausted) && run.next()) {
    u.step();
    w.step();
    b = sumOf(u.x) / sumOf(w.x);
    system.moveTo(
      u.x.map((value, t) => value - b * w.x[t]),
      u.r.map((value, t) => value - b * w.r[t] + b),
    );
  }
}

export function solveByProducts(system: System, run: Run, carriesResidual = false): void {
  const deadline = new Deadline(run);
  deadline.attempt(() =>
    system.isConstrained
      ? solveBiased(system, run, deadline.check)
      : solveBiasFree(system, run, deadline.check, carriesResidual),
  );
}

export const cg: Solver<System> = {
  name: 'cg',
  about: 'Conjugate gradients on two systems, or on one without a bias',
  iterationCost: MATRIX_PRODUCTS,
  monotone: false,
  parameters: { ...forms('biased', 'bias-free'), ...stopRules('duality-gap', 'absolute-duality-gap', 'rms') },
  metrics: CHU_METRICS,
  solve(system, run) {
    solveByProducts(system, run);
    run.report('chu-evaluations', system.ledger.chu('full-products'));
    return system.multipliers();
  },
};
