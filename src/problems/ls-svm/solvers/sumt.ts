// The classical LS-SVM as the limit of relaxed ones: run 2SMO, shrink A, and go on from the same multipliers.
// Joshi, Jayadeva, Ramakrishnan and Chandra, section VI (sequential unconstrained minimisation).
// The paper stops when sum alpha is "close to 0"; here that is tol. What is left of the sum is then taken evenly from
// all multipliers, since the answer must be feasible.

import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { FIRST_ORDER_STEP } from '../../core/work.ts';
import { BIAS_PENALTY } from '../forms.ts';
import { type System, sumOf } from '../system.ts';
import { descendByViolation } from './2smo.ts';

const PARAMETERS = {
  A: { ...BIAS_PENALTY.A, about: 'The penalty on the squared bias in the first round' },
  rho: { about: 'The factor on A from one round to the next', default: 0.9, above: 0, most: 0.999 },
  maxRounds: { about: 'Stop after this many values of A', least: 1, integer: true },
} as const satisfies Parameters;

export const sumt: Solver<System> = {
  name: 'sumt',
  about: '2SMO with a shrinking penalty on the bias',
  iterationCost: FIRST_ORDER_STEP,
  monotone: false,
  parameters: PARAMETERS,
  metrics: {
    rounds: { kind: 'count', about: 'Values of A that were solved for' },
    imbalance: { kind: 'solver-error', about: '|sum alpha| after the last round' },
  },
  solve(system, run) {
    const { A: firstA, rho, maxRounds } = run.settings.of(PARAMETERS);
    for (let round = 1, A = firstA; !run.ending; round++, A *= rho) {
      system.inverseA = 1 / A;
      descendByViolation(system, run);
      run.report('rounds', round);
      run.report('imbalance', Math.abs(system.total));
      if (Math.abs(system.total) <= system.problem.tol || round === maxRounds) run.end('stopped');
    }
    const alpha = system.multipliers();
    const mean = sumOf(alpha) / alpha.length;
    return alpha.map((value) => value - mean);
  },
};
