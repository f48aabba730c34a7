// IPSMO-1, Algorithm 1 of Wei, Li and Guo (see ways.ts): parallel SMO that moves a single pair whenever that lowers
// the objective more. The paper does not say which pair; it is the first way's, which serial SMO would take.
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { type Move, solveInRounds } from './psmo.ts';
import { WAY_COST, WAY_METRICS, WAY_PARAMETERS } from './ways.ts';

/** Whether all moves together lower the objective more than the first alone: the later ones add -d'v + d'Kd / 2. */
function allBeatFirst(dual: Dual, moves: readonly Move[]): boolean {
  const v = dual.v.values;
  let added = 0;
  for (let m = 1; m < moves.length; m++) {
    const { i, j, di, dj } = moves[m];
    const [Ki, Kj] = [dual.row(i), dual.row(j)];
    added -= di * v[i] + dj * v[j];
    added += (di * di * dual.diagonal(i) + dj * dj * dual.diagonal(j)) / 2 + di * dj * dual.at(Ki, j);
    for (let earlier = 0; earlier < m; earlier++) {
      const { i: k, j: l, di: dk, dj: dl } = moves[earlier];
      added += dk * (di * dual.at(Ki, k) + dj * dual.at(Kj, k)) + dl * (di * dual.at(Ki, l) + dj * dual.at(Kj, l));
    }
  }
  return added < 0;
}

export const ipsmo1: Solver<Dual> = {
  name: 'ipsmo-1',
  about: 'Parallel SMO that falls back to one pair when that gains more',
  iterationCost: WAY_COST,
  monotone: true,
  parameters: WAY_PARAMETERS,
  metrics: WAY_METRICS,
  solve: (dual, run) => solveInRounds(dual, run, (moves) => (allBeatFirst(dual, moves) ? moves.length : 1)),
};
