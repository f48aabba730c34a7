// Second-order SMO that stops on the duality gap: Schölkopf and Smola, "Learning with Kernels", 2002, section 10.1.1.
// Departures: (10.9) compares a gap and a risk on different scales; here both are on the dual's. The gap does not fall
// steadily, so the least primal value so far is used.

import { dualityGap } from '../../../core/metrics.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';

/** P = |w|^2 / 2 + C * total loss, and the gap (10.4), at the offset in the middle of the violating range. */
function primalAndGap({ size, a, y, v, C, problem, stride }: Dual): { primal: number; gap: number } {
  const ends = [v.max, v.min].filter(Number.isFinite);
  const bias = (ends[0] + ends[ends.length - 1]) / 2;
  const padding = stride - problem.kernel.points.length;
  let [primal, gap] = [0, 0];
  for (let t = 0; t < size; t++) {
    if (y[t] === 0) continue;
    const shortfall = y[t] * (v.values[t] - bias);
    const loss = C * Math.max(0, shortfall);
    primal += (y[t] * a[t] * (problem.z[t < stride ? t : t - padding] - v.values[t])) / 2 + loss;
    gap += loss - a[t] * shortfall;
  }
  return { primal, gap };
}

const PARAMETERS = {
  gapTol: { about: 'Stop at this relative duality gap; tol if not given', above: 0 },
  gapEvery: { about: 'Iterations between two looks at the gap', default: 10, least: 1, integer: true },
} as const satisfies Parameters;

export const smoGap: Solver<Dual> = {
  name: 'smo-gap',
  about: 'Second-order SMO that stops on the relative duality gap',
  iterationCost: {
    each: 1,
    plus: { 'gap-checks': 1 },
    source: 'the algorithm: smo2, and a pass as dear for each look at the gap',
  },
  monotone: true,
  parameters: PARAMETERS,
  metrics: {
    'gap-checks': { kind: 'count', about: 'Looks at the duality gap' },
    'least-primal': { kind: 'objective', about: 'The least primal value seen: an upper bound on the optimum' },
    'greatest-dual': { kind: 'objective', about: 'The greatest primal value less its gap: a lower bound' },
    ...dualityGap('relative-bound-gap', { about: 'The distance between those bounds, relative to their mean size' }),
  },
  solve(dual, run) {
    const { gapTol = dual.problem.tol, gapEvery } = run.settings.of(PARAMETERS);
    let [upper, lower] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    const look = (): number => {
      const { primal, gap } = primalAndGap(dual);
      [upper, lower] = [Math.min(upper, primal), Math.max(lower, primal - gap)];
      const relative = upper > lower ? (2 * (upper - lower)) / (Math.abs(upper) + Math.abs(lower)) : 0;
      run.count('gap-checks');
      run.report('duality-gap', relative);
      return relative;
    };
    const next = untilHalted(dual, run);
    while ((run.iterations % gapEvery > 0 || look() > gapTol) && dual.selectSecondOrder(Number.MIN_VALUE) && next())
      if (!pairStep(dual)) break;
    run.end(look() <= gapTol ? 'stopped' : 'stalled');
    run.report('least-primal', upper);
    run.report('greatest-dual', lower);
    return dual.multipliers();
  },
};
