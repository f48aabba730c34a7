// Conjugate MDM: mdm's pair with conjugate SMO's step. Torres-Barrán 2017, Algorithm 16.
//
// Departures from the printed algorithm:
// - It starts at a vertex. The printed a = 0 is not on the simplex.
// - The conjugacy coefficient has the sign of the prose. Line 5 prints the other.

import type { Solver } from '../../core/problem.ts';
import { ConjugateSteps } from '../../svm/solvers/conjugate/csmo.ts';
import type { Lasso } from '../task.ts';
import { ON_SIMPLEX, solveOnSimplex } from './on-simplex.ts';

export const cmdm: Solver<Lasso> = {
  ...ON_SIMPLEX,
  name: 'cmdm',
  about: 'Conjugate MDM on the equivalent minimum-norm problem',
  iterationCost: { each: 2 / 3, source: '2n products against the n of MDM (Torres-Barrán 2017)' },
  solve: (lasso, run) =>
    solveOnSimplex(lasso, run, (dual, tol, next) => {
      const conjugate = new ConjugateSteps(dual);
      while (dual.selectFirstOrder(tol) && next()) if (!conjugate.step()) run.end('stalled');
    }),
};
