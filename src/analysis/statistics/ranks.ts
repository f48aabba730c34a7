// The ratio of two samples of times, assuming no distribution. Its interval uses the normal approximation to the rank sum.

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
