// Parallel SMO, as outlined by Wei, Li and Guo (see ways.ts): up to p disjoint pairs all step from the same gradient.
// Their steps can add up to a rise, so the method may never converge. The paper describes it for two ways and one
// partner; this is its Algorithm 1 without step 7.
import type { Solver } from '../../../core/problem.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Dual } from '../../dual/dual.ts';
import { movePairAndSnap } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { WAY_COST, WAY_METRICS, WAY_PARAMETERS, Ways } from './ways.ts';

/** A pair that has moved in a, and not yet in v. */
export interface Move {
  readonly i: number;
  readonly j: number;
  /** The multipliers before the move. */
  readonly ai: number;
  readonly aj: number;
  /** The changes in y a. */
  readonly di: number;
  readonly dj: number;
}

/** Step 5: each way whose leader is unused takes its first unused partner. */
function disjointPairs(ways: Ways): { i: number; j: number; eta: number }[] {
  const used = new Set<number>();
  const pairs = [];
  for (const i of ways.leaders()) {
    if (used.has(i)) continue;
    // A list longer than the used variables holds an unused one, so the rest of it cannot matter.
    const { partners, curvatures } = ways.open(i, Math.min(ways.q, used.size + 1));
    const k = partners.findIndex((j) => !used.has(j));
    if (k < 0) continue;
    used.add(i).add(partners[k]);
    pairs.push({ i, j: partners[k], eta: curvatures[k] });
  }
  return pairs;
}

/** `accepted` says how many of a round's moves, from the first, are to stand. */
export function solveInRounds(dual: Dual, run: Run, accepted: (moves: readonly Move[]) => number): Float64Array {
  const { a, y, v } = dual;
  const ways = new Ways(dual, run);
  run.count('pair-steps', 0);
  const next = untilHalted(dual, run);
  while (dual.gap >= dual.problem.tol && next()) {
    const moves = disjointPairs(ways).map(({ i, j, eta }): Move => {
      const [ai, aj] = [a[i], a[j]];
      [dual.i, dual.j] = [i, j];
      movePairAndSnap(dual, (v.values[i] - v.values[j]) / eta);
      return { i, j, ai, aj, di: y[i] * (a[i] - ai), dj: y[j] * (a[j] - aj) };
    });
    for (const { i, j, ai, aj } of moves.splice(accepted(moves))) {
      [a[i], a[j]] = [ai, aj];
      dual.refreshSides(i);
      dual.refreshSides(j);
    }
    for (const { i, j, di, dj } of moves) v.subtractPair(di, dual.row(i), dj, dual.row(j));
    run.count('pair-steps', moves.length);
    if (moves.every(({ di, dj }) => di === 0 && dj === 0)) run.end('stalled');
  }
  return dual.multipliers();
}

export const psmo: Solver<Dual> = {
  name: 'psmo',
  about: 'Parallel SMO: p pairs step at once, with no safeguard',
  iterationCost: WAY_COST,
  monotone: false,
  mayNotConverge: true,
  parameters: {
    ...WAY_PARAMETERS,
    q: { ...WAY_PARAMETERS.q, about: 'Partners that each way lists', default: 1 },
  },
  metrics: WAY_METRICS,
  solve: (dual, run) => solveInRounds(dual, run, (moves) => moves.length),
};
