// P(w) = rho1 |w|_1 + rho2/2 |w|^2 + c * sum over the examples of their slack, which is the largest violation of any
// output or, for the linear summed error, the sum of the positive ones. At a dual point (u, gain) the weights are the
// soft threshold of u, and D = gain - rho2/2 |w|^2 is at most the least P.
import type { Parameters, Settings } from '../core/settings.ts';

export interface Objective {
  /** The weight of each example's slack. */
  readonly c: number;
  readonly rho1: number;
  readonly rho2: number;
  readonly lossScale: number;
  readonly summed: boolean;
  readonly tol: number;
}

export const OBJECTIVE_PARAMETERS = {
  C: { about: 'The weight of the slacks', default: 1, above: 0 },
  risk: { about: 'C weighs the sum of the slacks, or their mean', default: 'sum', choices: ['sum', 'mean'] },
  lossScale: { about: 'The loss of one wrong class, tag or tree', default: 1, above: 0 },
  tol: { about: 'Stopping tolerance, as a violation per example', default: 0.01, above: 0 },
} as const satisfies Parameters;

/** For the solvers that can handle an L1 term. */
export const ELASTIC_NET = {
  rho1: { about: 'The weight of |w|_1', default: 0.5, least: 0 },
  rho2: { about: 'The weight of |w|^2 / 2; 1 - rho1 if not given', above: 0 },
} as const satisfies Parameters;

/** For the solvers of the linear summed error. */
export const SUMMED_SLACK = {
  slack: { about: 'Every violated output has a slack of its own', default: 'summed', choices: ['summed'] },
} as const satisfies Parameters;

export function objectiveOf(settings: Settings, examples: number): Objective {
  const { C, risk, lossScale, tol } = settings.of(OBJECTIVE_PARAMETERS);
  const { rho1 = 0, rho2 = 1 - rho1 } = settings.ifDeclared(ELASTIC_NET);
  if (rho2 <= 0) throw new Error(`rho1 is ${rho1}, so 1 - rho1 cannot serve as rho2; set rho2, or a rho1 below 1`);
  return {
    c: C / (risk === 'mean' ? examples : 1),
    rho1,
    rho2,
    lossScale,
    summed: settings.ifDeclared(SUMMED_SLACK).slack === 'summed',
    tol,
  };
}
