// Second-order SMO: i = argmin G, and j for the largest gain (G_j - G_i)^2 / eta.
// López and Suykens, "First and second order SMO algorithms for LS-SVM classifiers", 2011.
// The paper stops on the selected pair, which is `stop: pair`. The default tests the maximal violating pair.

import type { Row } from '../../../engine/kernel/kernel-matrix.ts';
import type { Solver } from '../../core/problem.ts';
import type { Run } from '../../core/solver-run.ts';
import { SECOND_ORDER_STEP } from '../../core/work.ts';
import { stopRules } from '../forms.ts';
import { pairStep } from '../steps.ts';
import type { System } from '../system.ts';
import { isSolved, stopsAtPair, untilHalted } from './stopping.ts';

/** Variants differ in how they choose i, and in the step that they take with the pair. */
export function secondOrderLoop(
  system: System,
  run: Run,
  chooseI: (system: System) => number,
  step: (system: System, i: number, Ki: Row, j: number) => void,
): Float64Array {
  const next = untilHalted(system, run);
  while (!isSolved(system, run)) {
    const i = chooseI(system);
    const Ki = system.kernel.row(i);
    const j = system.bestPartner(i, Ki);
    if (j < 0 || stopsAtPair(system, run, i, j) || !next()) break;
    step(system, i, Ki, j);
  }
  return system.multipliers();
}

export const smo2: Solver<System> = {
  name: 'smo2',
  about: 'Second-order SMO',
  iterationCost: SECOND_ORDER_STEP,
  monotone: true,
  parameters: stopRules('pair', 'duality-gap'),
  solve: (system, run) => secondOrderLoop(system, run, ({ v }) => v.top, pairStep),
};
