// First-order SMO that sets aside the multipliers which reach a bound, and checks them in an outer loop.
// Keerthi, Duan, Shevade and Poo, "A fast dual algorithm for kernel logistic regression", 2005, sections 4 and 5.
// Their tau is tol / 2. Departures: the Newton search stops on the slope's absolute value; and if every multiplier is
// at a bound, which the paper does not cover, plain first-order SMO takes over.

import type { Solver } from '../../core/problem.ts';
import { Progress } from '../../core/progress.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { type LogisticDual, PAIR_METRICS } from '../dual.ts';
import type { LogisticTask } from '../task.ts';
import { closeGap } from './smo.ts';

/** Tries each multiplier at a bound with both extremes of the others. Returns whether any moved. */
function releasePinned(dual: LogisticDual, progress: Progress): boolean {
  const { v, problem } = dual;
  const tryPair = (i: number, j: number): boolean =>
    Math.min(i, j) >= 0 &&
    v.values[i] - v.values[j] > problem.tol / 20 &&
    Math.min(dual.room(i, 1), dual.room(j, -1)) > 0 &&
    progress.next(v.values[i] - v.values[j]) &&
    dual.step(i, j);
  let moved = false;
  for (let k = 0; k < dual.a.length; k++) {
    for (const side of ['top', 'bottom']) {
      if (!dual.isAtBound(k)) break;
      const partner = side === 'top' ? v.top : v.bottom();
      if (tryPair(k, partner) || tryPair(partner, k)) moved = true;
    }
  }
  return moved;
}

export const klrSmo: Solver<LogisticTask> = {
  name: 'klr-smo',
  about: "Keerthi's dual SMO, with safeguarded Newton steps and a near-boundary group",
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  metrics: PAIR_METRICS,
  solve: (task, run) =>
    task.solveDual(task.problem.C, run, (dual) => {
      const releases = new Progress(run, { objective: () => dual.objective });
      dual.setPins(true);
      do closeGap(dual, run, 1);
      while (releasePinned(dual, releases));
      dual.setPins(false);
      closeGap(dual, run, 1);
    }),
};
