import { range } from '../../support/collections.ts';
import { kernelModel } from '../core/model.ts';
import type { FitInput, Judgement } from '../core/problem.ts';
import type { Settings } from '../core/settings.ts';
import { allowedGap, FEASIBILITY_SLACK, ROUNDING_SLACK } from '../core/tolerance.ts';
import { expand, withBias } from '../kernel/expansion.ts';
import { classificationScores } from '../kernel/scores.ts';
import { HULL_PARAMETERS, type HullProblem } from './hulls.ts';

/** The sets of variables that each sum to 1. */
function simplices({ geometry, y }: HullProblem): Int32Array[] {
  const all = range(y.length);
  return geometry === 'minimum-norm' ? [all] : [1, -1].map((sign) => all.filter((t) => y[t] === sign));
}

export function infeasibility(problem: HullProblem, a: Float64Array): number {
  const outside = a.reduce((most, value) => Math.max(most, -value, value - problem.mu), 0);
  const sums = simplices(problem).map((members) => members.reduce((sum, t) => sum + a[t], 0));
  return Math.max(outside, ...sums.map((sum) => Math.abs(sum - 1)));
}

interface Balance {
  /** The most that the gradient of a multiplier that can fall exceeds that of one that can rise. */
  readonly gap: number;
  /** The gradient that the free multipliers share at the optimum; with none, the middle of its range. */
  readonly level: number;
}

function balanceOf(members: Int32Array, a: Float64Array, mu: number, gradient: Float64Array): Balance {
  let [highest, lowest] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  let [freeSum, free] = [0, 0];
  for (const t of members) {
    if (a[t] > 0) highest = Math.max(highest, gradient[t]);
    if (a[t] < mu) lowest = Math.min(lowest, gradient[t]);
    if (a[t] > 0 && a[t] < mu) [freeSum, free] = [freeSum + gradient[t], free + 1];
  }
  const middle = Number.isFinite(lowest) ? (highest + lowest) / 2 : highest;
  return { gap: Math.max(0, highest - lowest), level: free > 0 ? freeSum / free : middle };
}

/** Recomputes everything from the multipliers. */
export function judgeHulls(
  problem: HullProblem,
  a: Float64Array,
  settings: Settings,
  { dataset, test }: FitInput,
): Judgement {
  const { geometry, kernel, y, mu, ridge, constant } = problem;
  if (a.length !== y.length) throw new Error(`the solver returned ${a.length} multipliers for ${y.length} variables`);
  const violation = infeasibility(problem, a);
  if (violation > FEASIBILITY_SLACK)
    throw new Error(`the multipliers break a constraint by ${violation.toPrecision(2)}`);
  const b = a.map((value, t) => y[t] * value);
  const expansion = expand(kernel, b, test);
  const absorbed = constant * b.reduce((sum, value) => sum + value, 0);
  const gradient = expansion.train.values.map((value, t) => y[t] * (value + absorbed) + ridge * a[t]);
  const weighted = (weights: Float64Array): number => weights.reduce((sum, value, t) => sum + value * gradient[t], 0);
  const balances = simplices(problem).map((members) => balanceOf(members, a, mu, gradient));
  const gap = Math.max(...balances.map((balance) => balance.gap));
  const { biasFrom, tol } = settings.of(HULL_PARAMETERS);
  const betweenHulls = (): number =>
    (biasFrom === 'midpoint' ? -weighted(b) : balances[1].level - balances[0].level) / 2;
  const bias = geometry === 'minimum-norm' ? absorbed : betweenHulls();
  return {
    // No term exceeds twice the largest kernel value, since a sums to at most 2.
    optimal: gap < allowedGap(tol, ROUNDING_SLACK * (kernel.largestDiagonal + ridge + constant)),
    model: kernelModel(kernel, b, bias),
    measurements: {
      objective: weighted(a) / 2,
      'kkt-gap': gap,
      'support-vectors': a.filter((value) => value > 0).length,
      bias,
      ...(geometry === 'reduced-hulls' && { 'hull-bound': mu }),
      ...classificationScores(dataset.labels, withBias(expansion.train, bias), withBias(expansion.test, bias)),
    },
  };
}
