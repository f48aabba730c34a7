// Wilcoxon's signed-rank test on the logarithms of paired ratios, exact at any size, with its interval.
import { medianSorted } from 'simple-statistics';

export interface PairedRatio {
  /** Hodges and Lehmann's estimate: the median of the geometric means of all pairs of ratios. */
  readonly ratio: number;
  /** 95%. Under six ratios cannot give that; it is then their range. */
  readonly interval: readonly [number, number];
  /** The two-sided p-value of "the ratio is 1". */
  readonly pValue: number;
}

/** The chance of each total, if every one of the whole `ranks` counts on the toss of a coin. */
function totals(ranks: readonly number[]): Float64Array {
  const chances = new Float64Array(ranks.reduce((sum, rank) => sum + rank, 1));
  chances[0] = 1;
  for (const rank of ranks) {
    for (let total = chances.length - 1; total >= 0; total--)
      chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
  }
  return chances;
}

function signedRankPValue(logarithms: readonly number[]): number {
  const moved = logarithms.filter((value) => value !== 0);
  const sizes = moved.map(Math.abs).sort((a, b) => a - b);
  // Twice the rank, so that ties share a whole number.
  const ranks = moved.map((value) => sizes.indexOf(Math.abs(value)) + sizes.lastIndexOf(Math.abs(value)) + 2);
  const sides = [1, -1].map((sign) => ranks.reduce((sum, rank, k) => sum + (sign * moved[k] > 0 ? rank : 0), 0));
  const tail = totals(ranks).subarray(0, Math.min(...sides) + 1);
  return Math.min(1, 2 * tail.reduce((sum, chance) => sum + chance, 0));
}

/** `ratios` are positive. */
export function pairedRatio(ratios: readonly number[]): PairedRatio {
  const logarithms = ratios.map(Math.log);
  const means = logarithms.flatMap((a, k) => logarithms.slice(k).map((b) => (a + b) / 2)).sort((a, b) => a - b);
  const chances = totals(ratios.map((_, k) => k + 1));
  let dropped = 0;
  for (let tail = chances[0] + chances[1]; tail <= 0.025; tail += chances[dropped + 1]) dropped++;
  return {
    ratio: Math.exp(medianSorted(means)),
    interval: [Math.exp(means[dropped]), Math.exp(means[means.length - 1 - dropped])],
    pValue: signedRankPValue(logarithms),
  };
}
