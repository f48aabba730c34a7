// The baseline of Abe, "Optimizing working sets for training support vector regressors by Newton's method", 2015:
// second-order SMO that fixes the minimum over Low and searches Up (60), where LIBSVM does the reverse.
// The paper has one signed multiplier per point, which stops at zero. The two variables per point give the same steps,
// since the variable that would change the sign at once never has the larger violation.

import type { Solver } from '../../../core/problem.ts';
import type { Run } from '../../../core/solver-run.ts';
import { SECOND_ORDER_STEP } from '../../../core/work.ts';
import { Dual } from '../../dual/dual.ts';
import { infeasibility } from '../../dual/judge.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { abeSelection, SELECTION_PARAMETERS } from './abe-selection.ts';

/** The same problem in the same multipliers with y and v negated, which swaps Up and Low. The run watches it. */
export function mirrored(dual: Dual, run: Run): Dual {
  const { problem } = dual;
  const negated = (values: Float64Array): Float64Array => values.map((value) => -value);
  const mirror = new Dual({ ...problem, y: negated(problem.y), z: negated(problem.z) });
  const v = dual.unload(dual.v.values, new Float64Array(problem.y.length));
  mirror.load(dual.multipliers(), negated(v), dual.objective);
  run.watch({
    observe: () => ({
      objective: mirror.objective,
      'kkt-gap': Math.max(0, mirror.gap),
      'kernel-evaluations': mirror.kernel.counts.evaluations,
    }),
    infeasibility: () => infeasibility(problem, mirror.multipliers()),
  });
  return mirror;
}

export const smoSecondOrder: Solver<Dual> = {
  name: 'smo-second-order',
  about: "Abe's second-order SMO, which selects the pair from the other end",
  iterationCost: SECOND_ORDER_STEP,
  monotone: true,
  parameters: SELECTION_PARAMETERS,
  solve(posed, run) {
    const dual = mirrored(posed, run);
    const next = untilHalted(dual, run);
    const select = abeSelection(dual, run);
    while (select() && next()) if (!pairStep(dual)) run.end('stalled');
    return dual.multipliers();
  },
};
