// Cyclic coordinate descent, the core of GLMNet (Friedman, Hastie and Tibshirani 2010), as the thesis runs it: with no
// screening and no covariance updates. Torres-Barrán 2017, Algorithm 5. An iteration is one coordinate.
//
// Departures from the printed algorithm:
// - The soft threshold applies to the old weight plus its correlation, and the residual follows every change.
// - The sweeps go on until one finds no violation of tol, and a pass that changes nothing confirms it.
import type { Solver } from '../../core/problem.ts';
import { Progress } from '../../core/progress.ts';
import { Coordinates } from '../coordinates.ts';
import { type Lasso, stepCounter, toleranceOf } from '../task.ts';

const PATIENT_SWEEPS = 100;

export const glmnet: Solver<Lasso> = {
  name: 'glmnet',
  about: 'Cyclic coordinate descent',
  iterationCost: {
    each: 0,
    source: 'the algorithm: no pass over the weights. Its dot products count, and updates of the residual do not',
  },
  monotone: true,
  solve(lasso, run) {
    const { design, lambda, arena } = lasso;
    const state = new Coordinates(design, lambda, arena);
    lasso.iterate = {
      objective: () => state.objective,
      variables: () => design.d,
      counts: () => ({ 'kernel-evaluations': state.products }),
      infeasibility: () => 0,
    };
    let gap = Number.POSITIVE_INFINITY;
    const progress = new Progress(run, { objective: () => state.objective, patience: PATIENT_SWEEPS * design.d });
    const [next, tol] = [stepCounter(lasso, run, () => progress.next(gap)), toleranceOf(run, design.lambdaMax)];
    while (!run.ending) {
      let worst = 0;
      for (let k = 0; k < design.d && next(); k++) worst = Math.max(worst, state.update(k));
      if (!run.ending && worst < tol && state.gap() < tol) break;
      if (worst === 0) run.end('stalled');
      gap = worst;
    }
    return state.w;
  },
};
