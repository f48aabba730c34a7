// SMO without a bias: one variable at a time, the one with the largest gain f^2 / (2 Q_pp), where f = y - Q alpha.
// Shao, Wu and Liao, "Single directional SMO algorithm for least squares support vector machines", 2013; the same
// steps are the SMO of Zeng and Chen (2005). Shao's Algorithm 2 needs all residuals to keep one sign, which an exact
// step does not allow. `oneSided` follows it all the same, and ends far from the solution.

import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { forms, stopRules } from '../forms.ts';
import { coordinateOptimum, coordinateStep } from '../steps.ts';
import type { System } from '../system.ts';
import { isSolved, untilHalted } from './stopping.ts';

export function descendByGain(system: System, run: Run): void {
  const next = untilHalted(system, run);
  while (!isSolved(system, run)) {
    const p = system.bestCoordinate();
    if (p < 0 || !next()) return;
    coordinateStep(system, p, coordinateOptimum(system, p));
  }
}

function descendOneSided(system: System, run: Run): void {
  const { v, problem } = system;
  const next = untilHalted(system, run);
  while (!isSolved(system, run) && v.max > problem.tol && next())
    coordinateStep(system, v.top, coordinateOptimum(system, v.top));
  run.end('stopped');
}

const PARAMETERS = {
  ...forms('bias-free'),
  ...stopRules('duality-gap', 'rms'),
  oneSided: { about: 'Step only on positive residuals, until none is above tol', default: false },
} as const satisfies Parameters;

export const sdSmo: Solver<System> = {
  name: 'sd-smo',
  about: 'Single-variable SMO without a bias',
  iterationCost: FIRST_ORDER_STEP,
  monotone: true,
  parameters: PARAMETERS,
  solve(system, run) {
    if (run.settings.of(PARAMETERS).oneSided) descendOneSided(system, run);
    else descendByGain(system, run);
    return system.multipliers();
  },
};
