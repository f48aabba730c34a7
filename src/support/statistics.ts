import { medianSorted } from 'simple-statistics';

export interface Estimate {
  readonly median: number;
  readonly interval: [number, number];
}

/**
 * The median, and a 95% interval for it between two of the ordered samples, which assumes no distribution.
 * Fewer than six samples cannot give 95%; the interval is then their range.
 */
export function medianWithInterval(samples: readonly number[]): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const n = sorted.length;
  // The number of samples below the true median is binomial; drop from each end as many as its 2.5% tail allows.
  let dropped = 0;
  for (let logMass = -n * Math.LN2, tail = Math.exp(logMass); ; dropped++) {
    logMass += Math.log((n - dropped) / (dropped + 1));
    tail += Math.exp(logMass);
    if (tail > 0.025) break;
  }
  return { median: medianSorted(sorted), interval: [sorted[dropped], sorted[n - 1 - dropped]] };
}
