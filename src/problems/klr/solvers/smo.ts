// First- and second-order SMO on the box.
// Consolo, Manno and Amaldi, "Binary kernel logistic regression: a sparsity-inducing formulation and a convergent
// decomposition training algorithm", 2026.
// Departures: the lambda term of the selection has its sign corrected; the start is moved into the box where
// 1 / (class size) is outside it; and the pair is solved by Keerthi's bracketed Newton method, not by Newton-CG.

import type { Solver } from '../../core/problem.ts';
import { Progress } from '../../core/progress.ts';
import type { Run } from '../../core/solver-run.ts';
import { STOP_AFTER_ALIAS } from '../../core/stop-after.ts';
import { FIRST_ORDER_STEP, SECOND_ORDER_STEP } from '../../core/work.ts';
import { type LogisticDual, PAIR_METRICS } from '../dual.ts';
import type { LogisticTask } from '../task.ts';

/** Steps until the gap between Up and Low closes, or the run ends. */
export function closeGap(dual: LogisticDual, run: Run, order: 1 | 2): void {
  const { v, problem } = dual;
  const progress = new Progress(run, { objective: () => dual.objective });
  while (dual.gap > problem.tol) {
    // Once the gradient overflows, no variable is the largest.
    if (!Number.isFinite(dual.gap) || v.top < 0) run.end('stalled');
    if (!progress.next(dual.gap)) return;
    const rowI = problem.kernel.row(v.top);
    const j = order === 1 ? v.bottom() : dual.secondOrderPartner(rowI);
    // Beside multipliers of 1e-12, the best modelled gain can be rounding noise, and move nothing.
    const moved = (j >= 0 && dual.step(v.top, j, rowI)) || (order === 2 && dual.step(v.top, v.bottom()));
    if (!moved) run.end('stalled');
  }
}

function smo(order: 1 | 2, about: string): Solver<LogisticTask> {
  return {
    name: `smo${order}`,
    about,
    iterationCost: order === 1 ? FIRST_ORDER_STEP : SECOND_ORDER_STEP,
    monotone: true,
    parameters: { iterationCap: STOP_AFTER_ALIAS },
    metrics: PAIR_METRICS,
    solve: (task, run) => task.solveDual(1, run, (dual) => closeGap(dual, run, order)),
  };
}

export const smo1: Solver<LogisticTask> = smo(1, 'First-order SMO: the maximal violating pair');
export const smo2: Solver<LogisticTask> = smo(2, 'Second-order SMO: the partner with the largest modelled gain');
