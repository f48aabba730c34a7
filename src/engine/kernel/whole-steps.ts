// Data whose values are all small whole multiples of one step, such as pixels. Its dot products can be summed as integers.

/** `float64` takes the values as they are. `grid` takes those that lie on a regular grid as whole numbers of its step. */
export const DOT_RULES = ['float64', 'grid'] as const;
export type DotRule = (typeof DOT_RULES)[number];

const MOST_STEPS = 32767;
/** How far from its place a value may lie, as a share of the largest: by rounding, or up to 255 steps by being printed with six digits. */
const FITS = [
  { slack: 1e-14, most: MOST_STEPS },
  { slack: 1.1e-6, most: 255 },
];

/**
 * The first value that is more than `slack` from a multiple of 1 / `perUnit`. It is NaN if two values that differ would
 * become one, and undefined if all is well.
 */
function firstMisfit(values: Float64Array, perUnit: number, steps: number, slack: number): number | undefined {
  const taken = new Float64Array(2 * steps + 1).fill(Number.NaN);
  taken[steps] = 0;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    const place = (value * perUnit + (steps + 0.5)) | 0;
    if (taken[place] === value) continue;
    if (Math.abs(value * perUnit + steps - place) > slack * steps) return value;
    if (!Number.isNaN(taken[place])) return Number.NaN;
    taken[place] = value;
  }
  return undefined;
}

/** The fewest steps from 0 to `largest` that put every value on one. */
function stepsTo(largest: number, values: Float64Array, { slack, most }: (typeof FITS)[number]): number | undefined {
  for (let steps = 1; steps <= most; ) {
    const misfit = firstMisfit(values, steps / largest, steps, slack);
    if (misfit === undefined) return steps;
    const [share, divisor] = [misfit / largest, steps];
    do steps += divisor;
    while (steps <= most && !(Math.abs(share * steps - Math.round(share * steps)) <= slack * steps));
  }
  return undefined;
}

/** The step of a grid that holds all values, of which `largest` is the farthest from 0; undefined if there is none. */
export function gridStep(values: Float64Array, largest: number): number | undefined {
  // The step's square must be a normal number.
  if (largest < 1e-100) return undefined;
  const steps = stepsTo(largest, values, FITS[0]) ?? stepsTo(largest, values, FITS[1]);
  return steps && largest / steps;
}

export function areSmallIntegers(values: Float64Array, largest: number): boolean {
  for (let k = 0; k < values.length; k++) if (values[k] !== (values[k] | 0)) return false;
  return largest <= MOST_STEPS;
}
