import { inner } from '../../../../engine/kernel/kernel-algebra.ts';
import { isLow, isUp } from '../../../core/box.ts';

/** Minimise 1/2 a'Qa + c'a subject to y'a = d and 0 <= a <= C. Each y is +1 or -1. */
export interface BoxProgram {
  readonly Q: readonly Float64Array[];
  readonly c: Float64Array;
  readonly y: Float64Array;
  readonly d: number;
  readonly C: number;
}

export function gradientAt({ Q, c }: BoxProgram, a: Float64Array): Float64Array {
  return c.map((value, k) => value + inner(Q[k], a));
}

/** The violation of the maximal violating pair. */
export function violationAt(program: BoxProgram, a: Float64Array): number {
  const { y, C } = program;
  let [maxUp, minLow] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const [k, slope] of gradientAt(program, a).entries()) {
    if (isUp(y[k], a[k], C)) maxUp = Math.max(maxUp, -y[k] * slope);
    if (isLow(y[k], a[k], C)) minLow = Math.min(minLow, -y[k] * slope);
  }
  return Math.max(0, maxUp - minLow);
}

/** Restores y'a = d with the variables that are off their bounds. Undefined if they have too little room. */
export function rebalanced({ y, d, C }: BoxProgram, a: Float64Array): Float64Array | undefined {
  const excess = inner(y, a) - d;
  const rooms = a.map((value) => Math.min(value, C - value));
  const room = rooms.reduce((sum, value) => sum + value, 0);
  if (Math.abs(excess) < room) return a.map((value, k) => value - (y[k] * excess * rooms[k]) / room);
  return Math.abs(excess) <= 1e-13 * C * a.length ? a : undefined;
}
