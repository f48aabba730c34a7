import { isUp } from '../../../core/box.ts';
import type { Dual } from '../../dual/dual.ts';

/**
 * Up to `most` variables that are not `excluded`, and whose v lies farthest from the threshold `b`, by more than `least`, on a side
 * to which they can move. The worst comes first, and of equals the first variable.
 */
export function worstViolators(dual: Dual, excluded: Uint8Array, b: number, least: number, most: number): number[] {
  const { a, y, C, size } = dual;
  const { values } = dual.v;
  const worst: number[] = [];
  const scores = new Float64Array(most);
  let floor = least;
  for (let t = 0; t < size; t++) {
    // Positive if f falls as a[t] rises.
    const pull = y[t] * (values[t] - b);
    const score = Math.abs(pull);
    if (!(score > floor) || !isUp(pull, a[t], C) || excluded[t]) continue;
    let place = Math.min(worst.length, most - 1);
    for (; place > 0 && scores[place - 1] < score; place--) {
      scores[place] = scores[place - 1];
      worst[place] = worst[place - 1];
    }
    scores[place] = score;
    worst[place] = t;
    if (worst.length === most) floor = scores[most - 1];
  }
  return worst;
}

/** Those nearest to a bound come last, since they are the likeliest to leave a factor, which is cheap at its end. */
export function freeVariables({ a, C, size }: Dual): number[] {
  const free: number[] = [];
  for (let t = 0; t < size; t++) if (a[t] > 0 && a[t] < C) free.push(t);
  return free.sort((s, t) => Math.min(a[t], C - a[t]) - Math.min(a[s], C - a[s]));
}
