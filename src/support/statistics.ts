import { medianSorted } from 'simple-statistics';

/** Even the whole range of five samples holds their true median only 15 times in 16. */
export const FEWEST_SAMPLES = 6;

export interface Estimate {
  readonly median: number;
  readonly interval?: [number, number];
}

/** The median and, if there are enough samples, a 95% interval for it between two of them. It assumes no distribution. */
export function medianWithInterval(samples: readonly number[]): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const n = sorted.length;
  if (n < FEWEST_SAMPLES) return { median: medianSorted(sorted) };
  // The number of samples below the true median is binomial; drop from each end as many as its 2.5% tail allows.
  let dropped = 0;
  for (let logMass = -n * Math.LN2, tail = Math.exp(logMass); ; dropped++) {
    logMass += Math.log((n - dropped) / (dropped + 1));
    tail += Math.exp(logMass);
    if (tail > 0.025) break;
  }
  return { median: medianSorted(sorted), interval: [sorted[dropped], sorted[n - 1 - dropped]] };
}
