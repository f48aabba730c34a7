// Improved conjugate gradients: the constraint eliminates the last multiplier, which leaves one system of order n - 1,
//   A_ij = Q_ij - Q_in - Q_jn + Q_nn,   c_i = y_i - y_n,   alpha = (x, -sum x).
// Chu, Ong and Keerthi, "An improved conjugate gradient scheme to the solution of least squares SVM", 2005.
// A is never formed: with z = Q (p, -sum p), (Ap)_i = z_i - z_n. The paper's D has the wrong sign in its stopping rule.

import { Deadline } from '../../core/deadline.ts';
import type { Solver } from '../../core/problem.ts';
import { MATRIX_PRODUCTS } from '../../core/work.ts';
import { CHU_METRICS } from '../counting.ts';
import { stopRules } from '../forms.ts';
import { type System, sumOf } from '../system.ts';
import { ConjugateGradient } from './conjugate-gradient.ts';
import { isSolved } from './stopping.ts';

function appended(x: Float64Array, last: number): Float64Array {
  const longer = new Float64Array(x.length + 1).fill(last);
  longer.set(x);
  return longer;
}

function lessLast(z: Float64Array): Float64Array {
  return z.subarray(0, -1).map((value) => value - z[z.length - 1]);
}

export const icg: Solver<System> = {
  name: 'icg',
  about: 'Conjugate gradients on one reduced system',
  iterationCost: MATRIX_PRODUCTS,
  monotone: true,
  parameters: stopRules('duality-gap', 'rms'),
  metrics: CHU_METRICS,
  solve(system, run) {
    const deadline = new Deadline(run);
    const multiply = (p: Float64Array): Float64Array =>
      lessLast(system.multiply(appended(p, -sumOf(p)), deadline.check));
    const reduced = new ConjugateGradient(multiply, lessLast(system.y));
    // v = (r, 0) + b. With the constraint a shift of v changes neither D nor any stopping rule, so b is left out.
    const adopt = (): void => system.moveTo(appended(reduced.x, -sumOf(reduced.x)), appended(reduced.r, 0));
    for (adopt(); !isSolved(system, run, 0) && !reduced.isExhausted && run.next(); adopt())
      deadline.attempt(() => reduced.step());
    run.report('chu-evaluations', system.ledger.chu('reduced-products'));
    return system.multipliers();
  },
};
