// The operations of vectors/vectors.ts, with the same bits, for vectors that lie anywhere and for any count.
import * as unchecked from '../vectors/vectors.ts';
import { staged } from './staging.ts';

/** out = x + step (to - from), clamped to [lower, upper]. `out` may be one of the inputs. */
export const moveAlong: typeof unchecked.moveAlong = (count, out, x, step, from, to, lower, upper) =>
  staged(count, ['out', 'x', 'from', 'to'], [out, x, from, to], 'writes', (ready, length) =>
    unchecked.moveAlong(length, ready[0], ready[1], step, ready[2], ready[3], lower, upper),
  );

/** The largest step, up to `limit`, that keeps x + step (x - from) inside [0, upper]. */
export const longestStep: typeof unchecked.longestStep = (count, x, from, upper, limit) =>
  staged(count, ['x', 'from'], [x, from], 'reads', (ready, length) =>
    unchecked.longestStep(length, ready[0], ready[1], upper, limit),
  );

/** The sum of signs * (to - from) * weights. */
export const signedChange: typeof unchecked.signedChange = (count, signs, from, to, weights) =>
  staged(count, ['signs', 'from', 'to', 'weights'], [signs, from, to, weights], 'reads', (ready, length) =>
    unchecked.signedChange(length, ready[0], ready[1], ready[2], ready[3]),
  );
