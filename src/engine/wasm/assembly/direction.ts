// A search direction p over multipliers x in [0, upper]. `pairs` lists, as byte offsets, the pairs of variables
// where p may not be zero, so each loop costs only those.
import { SCRATCH } from './header';

const TAU: f64 = 1e-12;

// @inline
function scalePair(pair: usize, near: usize, x: usize, p: usize, scale: v128, reach: v128, ceiling: v128): usize {
  const slope = f64x2.mul(scale, v128.load(p + pair));
  v128.store(p + pair, slope);
  const here = v128.load(x + pair);
  const size = f64x2.pmax(slope, f64x2.sub(f64x2.splat(0), slope));
  store<u32>(near, pair);
  return near + ((i64x2.bitmask(f64x2.gt(f64x2.mul(reach, size), f64x2.pmin(here, f64x2.sub(ceiling, here)))) + 3) & 4);
}

/**
 * p *= factor. Lists in `near` the pairs that are then on a bound, or that a step of `limit` takes a quarter of the
 * way to one, and returns their number.
 */
export function scaleDirection(
  near: usize,
  x: usize,
  p: usize,
  pairs: usize,
  count: usize,
  factor: f64,
  upper: f64,
  limit: f64,
): usize {
  store<f64>(SCRATCH, factor, 0);
  store<f64>(SCRATCH, 4 * limit, 8);
  store<f64>(SCRATCH, upper, 16);
  const scale = v128.load64_splat(SCRATCH, 0);
  const reach = v128.load64_splat(SCRATCH, 8);
  const ceiling = v128.load64_splat(SCRATCH, 16);
  let end = near;
  for (const last = pairs + (count & ~3) * 4; pairs < last; pairs += 16) {
    end = scalePair(load<u32>(pairs, 0), end, x, p, scale, reach, ceiling);
    end = scalePair(load<u32>(pairs, 4), end, x, p, scale, reach, ceiling);
    end = scalePair(load<u32>(pairs, 8), end, x, p, scale, reach, ceiling);
    end = scalePair(load<u32>(pairs, 12), end, x, p, scale, reach, ceiling);
  }
  for (let k: usize = 0; k < (count & 3); k++)
    end = scalePair(load<u32>(pairs + k * 4), end, x, p, scale, reach, ceiling);
  return (end - near) >> 2;
}

/** The largest step up to `limit` that keeps the listed pairs in the box. Entries of p within TAU of 0 do not limit it. */
export function clipDirection(x: usize, p: usize, pairs: usize, count: usize, upper: f64, limit: f64): f64 {
  let step = limit;
  for (let k: usize = 0; k < 2 * count; k++) {
    const variable = load<u32>(pairs + (k >> 1) * 4) + (k & 1) * 8;
    const here = load<f64>(x + variable);
    const slope = load<f64>(p + variable);
    if (slope > TAU) step = min(step, (upper - here) / slope);
    else if (slope < -TAU) step = min(step, -here / slope);
  }
  return step;
}

// @inline
function stepPair(pair: usize, x: usize, p: usize, length: v128): void {
  v128.store(x + pair, f64x2.add(v128.load(x + pair), f64x2.mul(length, v128.load(p + pair))));
}

/** x += step p */
export function stepDirection(x: usize, p: usize, pairs: usize, count: usize, step: f64): void {
  store<f64>(SCRATCH, step);
  const length = v128.load64_splat(SCRATCH);
  for (const last = pairs + (count & ~3) * 4; pairs < last; pairs += 16) {
    stepPair(load<u32>(pairs, 0), x, p, length);
    stepPair(load<u32>(pairs, 4), x, p, length);
    stepPair(load<u32>(pairs, 8), x, p, length);
    stepPair(load<u32>(pairs, 12), x, p, length);
  }
  for (let k: usize = 0; k < (count & 3); k++) stepPair(load<u32>(pairs + k * 4), x, p, length);
}
