// 2SMO: a penalty on the bias removes the constraint, so one variable moves at a time.
// Joshi, Jayadeva, Ramakrishnan and Chandra, "Fast algorithms for least squares SVMs"; alpha_k is their y_k lambda_k.
// - The step (31) lacks the term -lambda_k / C, without which it converges to the unregularised interpolant.
// - (21) leaves 1/A outside y_i y_j. It belongs inside, as (19) and (42) have it.
// - The paper gives no order of choice. We take the largest violation.

import type { Solver } from '../../core/problem.ts';
import type { Run } from '../../core/solver-run.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { BIAS_PENALTY, forms } from '../forms.ts';
import { coordinateOptimum, coordinateStep } from '../steps.ts';
import type { System } from '../system.ts';
import { isSolved, untilHalted } from './stopping.ts';

export function descendByViolation(
  system: System,
  run: Run,
  stepOf: (system: System, k: number) => number = coordinateOptimum,
): Float64Array {
  const next = untilHalted(system, run);
  while (!isSolved(system, run) && next()) {
    const k = system.farthestFrom(system.bias);
    coordinateStep(system, k, stepOf(system, k));
  }
  return system.multipliers();
}

export const twoSmo: Solver<System> = {
  name: '2smo',
  about: 'Single-variable SMO for the relaxed LS-SVM',
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: { ...forms('relaxed'), ...BIAS_PENALTY },
  solve: (system, run) => descendByViolation(system, run),
};
