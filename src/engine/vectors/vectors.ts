// O(n) operations on float64 vectors from an Arena. `count` is a multiple of 16.
import { loopsFor } from '../wasm/loops.ts';

/** out = x + step (to - from), clamped to [lower, upper]. `out` may be one of the inputs. */
export function moveAlong(
  count: number,
  out: Float64Array,
  x: Float64Array,
  step: number,
  from: Float64Array,
  to: Float64Array,
  lower: number = Number.NEGATIVE_INFINITY,
  upper: number = Number.POSITIVE_INFINITY,
): void {
  loopsFor('float64').moveAlong(
    out.byteOffset,
    x.byteOffset,
    from.byteOffset,
    to.byteOffset,
    count,
    step,
    lower,
    upper,
  );
}

/** The largest step, up to `limit`, that keeps x + step (x - from) inside [0, upper]. */
export function longestStep(count: number, x: Float64Array, from: Float64Array, upper: number, limit: number): number {
  return loopsFor('float64').longestStep(x.byteOffset, from.byteOffset, count, upper, limit);
}

/** The sum of signs * (to - from) * weights. */
export function signedChange(
  count: number,
  signs: Float64Array,
  from: Float64Array,
  to: Float64Array,
  weights: Float64Array,
): number {
  return loopsFor('float64').signedChange(signs.byteOffset, from.byteOffset, to.byteOffset, weights.byteOffset, count);
}
