// Comparisons of two samples of times that assume no distribution. Both use the normal approximation to the rank sum.

import { errorFunction, wilcoxonRankSum } from 'simple-statistics';
import { FEWEST_SAMPLES } from '../../support/statistics.ts';

export interface Ratio {
  readonly ratio: number;
  /** 95%. There is none unless each side has enough samples. */
  readonly interval?: readonly [number, number];
}

function rankSumDeviation(m: number, n: number): number {
  return Math.sqrt((m * n * (m + n + 1)) / 12);
}

/** Hodges and Lehmann's estimate of second / first: the median of all pairwise ratios. */
export function sampleRatio(first: readonly number[], second: readonly number[]): Ratio {
  const ratios = new Float64Array(first.length * second.length);
  for (const [row, a] of first.entries())
    ratios.set(
      second.map((b) => b / a),
      row * second.length,
    );
  ratios.sort();
  const dropped = Math.max(0, Math.floor(ratios.length / 2 - 1.96 * rankSumDeviation(first.length, second.length)) - 1);
  return {
    ratio: (ratios[ratios.length >> 1] + ratios[(ratios.length - 1) >> 1]) / 2,
    interval:
      Math.min(first.length, second.length) >= FEWEST_SAMPLES
        ? [ratios[dropped], ratios[ratios.length - 1 - dropped]]
        : undefined,
  };
}

/** The one-sided p-value of Mann and Whitney's test that `second` tends to be larger. */
export function pValueOfBeingLarger(first: readonly number[], second: readonly number[]): number {
  const [m, n] = [first.length, second.length];
  const wins = wilcoxonRankSum([...second], [...first]) - (n * (n + 1)) / 2;
  const z = (wins - 0.5 - (m * n) / 2) / rankSumDeviation(m, n);
  return (1 - errorFunction(z / Math.SQRT2)) / 2;
}

/** Holm's procedure: which p-values are significant, with a chance of at most `level` that any of them wrongly is. */
export function holm(pValues: readonly number[], level: number): boolean[] {
  const sorted = pValues.toSorted((a, b) => a - b);
  const firstKept = sorted.find((pValue, rank) => pValue > level / (sorted.length - rank)) ?? Number.POSITIVE_INFINITY;
  return pValues.map((pValue) => pValue < firstKept);
}
