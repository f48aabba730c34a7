// How far the noise of our clock can move a time, and whatever is derived from times.
import { sum } from 'simple-statistics';
import type { Metric } from '../../problems/core/metrics.ts';
import type { Outcome } from '../../results/records.ts';

/** Times within this factor of each other are a tie. */
export const TIE = 1.05;
/** Without an interval, only this factor between two times is a difference. A shared machine drifts by 40% either way. */
const UNSAMPLED_FACTOR = 2;

/** 1 for a ratio of times above a tie, -1 for one below, and 0 for a tie. */
export function sideOf(ratio: number): number {
  return ratio > TIE ? 1 : ratio < 1 / TIE ? -1 : 0;
}

export interface ClockNoise {
  readonly low: number;
  readonly high: number;
  /** Every time behind it has an interval, and had its declared cache. */
  readonly isWellMeasured: boolean;
}

export interface Noisy {
  readonly value: number;
  readonly noise?: ClockNoise;
}

export function noiseOfTime({ metrics: { time }, interval, shortCacheMB }: Outcome): ClockNoise {
  const reach = Math.sqrt(interval ? TIE : UNSAMPLED_FACTOR);
  const [low, high] = interval ?? [time, time];
  return {
    low: Math.min(low, time / reach),
    high: Math.max(high, time * reach),
    isWellMeasured: interval !== undefined && shortCacheMB === undefined,
  };
}

export function endsOf({ value, noise }: Noisy): [number, number] {
  return noise ? [noise.low, noise.high] : [value, value];
}

/** `ends` are what the derived value is at the two extremes of its inputs. */
export function noiseBetween(ends: readonly number[], inputs: readonly Noisy[]): ClockNoise | undefined {
  if (!inputs.some(({ noise }) => noise)) return undefined;
  const defined = ends.filter((end) => !Number.isNaN(end));
  return {
    low: Math.min(...defined),
    high: Math.max(...defined),
    isWellMeasured: inputs.every(({ noise }) => noise?.isWellMeasured ?? true),
  };
}

/** Independent errors add in squares. */
export function noiseOfSum(terms: readonly Noisy[], factor = 1): ClockNoise | undefined {
  const total = sum(terms.map(({ value }) => value));
  const reach = (side: number): number => Math.sqrt(sum(terms.map((term) => (endsOf(term)[side] - term.value) ** 2)));
  return noiseBetween([factor * (total - reach(0)), factor * (total + reach(1))], terms);
}

/** About so many points are tried in the box that the inputs span, and at least its corners. */
const TRIED_POINTS = 81;
const MOST_VARIED = 12;

/** The range of `compute` while each noisy input moves within its own. */
export function noiseOfFormula<Input extends Noisy>(
  inputs: readonly Input[],
  compute: (read: (input: Input) => number) => number,
): ClockNoise | undefined {
  const varied = inputs.filter(({ noise }) => noise).slice(0, MOST_VARIED);
  if (varied.length === 0) return undefined;
  const steps = Math.max(2, Math.floor(TRIED_POINTS ** (1 / varied.length)));
  const tried = Array.from({ length: steps ** varied.length }, (_, point) =>
    compute((input) => {
      const axis = varied.indexOf(input);
      const [low, high] = endsOf(input);
      return axis < 0 ? input.value : low + ((high - low) * (Math.floor(point / steps ** axis) % steps)) / (steps - 1);
    }),
  );
  return noiseBetween([...tried, compute(({ value }) => value)], inputs);
}

export function overlap(a: Noisy, b: Noisy): boolean {
  const [[lowA, highA], [lowB, highB]] = [endsOf(a), endsOf(b)];
  return (a.noise ?? b.noise) !== undefined && lowA <= highB && lowB <= highA;
}

export function timesOverlap(a: Outcome, b: Outcome): boolean {
  return overlap({ value: a.metrics.time, noise: noiseOfTime(a) }, { value: b.metrics.time, noise: noiseOfTime(b) });
}

/** For a value that compares two solvers' times: noise alone could make it a dead heat. */
export function isWithinNoise({ noise }: { readonly noise?: ClockNoise }, { kind, centre }: Metric): boolean {
  const even = centre ?? (kind === 'time-ratio' ? 1 : kind === 'time-difference' ? 0 : undefined);
  return noise !== undefined && even !== undefined && noise.low <= even && even <= noise.high;
}
