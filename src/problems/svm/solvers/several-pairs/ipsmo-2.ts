// IPSMO-2, Algorithm 2 of Wei, Li and Guo (see ways.ts): the ways list their candidates once, and then step one after
// another, the best pair first. Departures from the printed algorithm:
// - A pair must still lie in Up and Low when its turn comes, since an earlier step may have used up its room.
// - A variable serves as a partner once per iteration. The paper does not say so, but its counts need it.
//   They fit better still if it serves once in either role: see `serveOnce`.
// - Each step updates the whole gradient. The paper updates the listed entries and the rest later, to the same values.

import { isLow, isUp } from '../../../core/box.ts';
import { requireRoom } from '../../../core/memory.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { WAY_COST, WAY_METRICS, WAY_PARAMETERS, type Way, Ways } from './ways.ts';

const PARAMETERS = {
  ...WAY_PARAMETERS,
  serveOnce: {
    about: 'In one iteration a variable serves once as a partner, or once in any role, as a leader too',
    choices: ['as-partner', 'in-any-role'],
    default: 'as-partner',
  },
} as const satisfies Parameters;

/** Selects the listed pair with the largest gain and closes its way. Returns false if no pair violates. */
function selectListed(dual: Dual, open: Way[], served: Uint8Array, inAnyRole: boolean): boolean {
  const { a, y, C } = dual;
  const v = dual.v.values;
  let [bestGain, bestWay] = [0, -1];
  for (let way = 0; way < open.length; way++) {
    const { i, partners, curvatures } = open[way];
    if ((inAnyRole && served[i]) || !isUp(y[i], a[i], C)) continue;
    for (let k = 0; k < partners.length; k++) {
      const j = partners[k];
      if (served[j]) continue;
      const b = v[i] - v[j];
      const gain = (b * Math.abs(b)) / curvatures[k];
      if (gain <= bestGain || !isLow(y[j], a[j], C)) continue;
      bestGain = gain;
      bestWay = way;
      dual.j = j;
    }
  }
  if (bestWay < 0) return false;
  dual.i = open.splice(bestWay, 1)[0].i;
  dual.Ki = dual.row(dual.i);
  served[dual.j] = 1;
  if (inAnyRole) served[dual.i] = 1;
  return true;
}

export const ipsmo2: Solver<Dual> = {
  name: 'ipsmo-2',
  about: 'Parallel selection of candidates, then up to p exact pair steps among them',
  iterationCost: WAY_COST,
  monotone: true,
  parameters: PARAMETERS,
  metrics: WAY_METRICS,
  solve(dual, run, { memory }) {
    const ways = new Ways(dual, run);
    requireRoom(memory, 2 * Math.min(ways.p, dual.size) * Math.min(ways.q, dual.size), 'p lists of q partners');
    const inAnyRole = run.settings.of(PARAMETERS).serveOnce === 'in-any-role';
    const served = new Uint8Array(dual.size);
    run.count('pair-steps', 0);
    const next = untilHalted(dual, run);
    while (dual.gap >= dual.problem.tol && next()) {
      const open = Array.from(ways.leaders(), (i) => ways.open(i));
      let steps = 0;
      served.fill(0);
      while (!ways.deadline.hasPassed() && selectListed(dual, open, served, inAnyRole)) if (pairStep(dual)) steps++;
      run.count('pair-steps', steps);
      if (steps === 0) run.end('stalled');
    }
    return dual.multipliers();
  },
};
