// The subproblems of Flake and Lawrence 2002, section 4.5: the first violators in a random order. The paper does not say
// how a short subset is filled; here free points come next, then any. The maximal violating pair is always a member,
// since violators of one threshold may all lie on the same side of it and admit no step.
import { type Random, shuffleInPlace } from '../../../../data/random.ts';
import { range } from '../../../../support/collections.ts';
import type { Coefficients } from './coefficients.ts';

/** For each point, how fast the objective falls as its multiplier rises, and as it falls; -Infinity at a bound. */
export interface Descents {
  readonly rising: Float64Array;
  readonly falling: Float64Array;
}

function steepest(descents: Float64Array): number {
  return descents.reduce((best, descent, t) => (descent > descents[best] ? t : best), 0);
}

/** Empty if no point violates its condition. */
export function nextSubset(
  { dual, values }: Coefficients,
  { rising, falling }: Descents,
  size: number,
  random: Random,
): Set<number> {
  const order = shuffleInPlace(range(values.length), random);
  const violators = order.filter((t) => Math.max(rising[t], falling[t]) > dual.problem.tol);
  if (violators.length === 0) return new Set();
  const free = order.filter((t) => values[t] !== 0 && Math.abs(values[t]) < dual.C);
  const subset = new Set([steepest(rising), steepest(falling)]);
  for (const t of [...violators, ...free, ...order]) if (subset.size < size) subset.add(t);
  return subset;
}
