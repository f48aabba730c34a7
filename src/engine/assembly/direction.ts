// A search direction p over multipliers x in [0, upper]. `pairs` lists, as byte offsets, the pairs of variables
// where p may not be zero, so each loop costs only those.

const TAU: f64 = 1e-12;

export function scaleDirection(p: usize, pairs: usize, count: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (const end = pairs + count * 4; pairs < end; pairs += 4) {
    const here = p + load<u32>(pairs);
    v128.store(here, f64x2.mul(scale, v128.load(here)));
  }
}

/** Lists in `near` the pairs that are on a bound, or that a step of `limit` takes a quarter of the way to one. */
export function findNearBounds(
  near: usize,
  x: usize,
  p: usize,
  pairs: usize,
  count: usize,
  upper: f64,
  limit: f64,
): i32 {
  const reach = f64x2.splat(4 * limit);
  const ceiling = f64x2.splat(upper);
  let found = 0;
  for (const end = pairs + count * 4; pairs < end; pairs += 4) {
    const pair = load<u32>(pairs);
    const here = v128.load(x + pair);
    const move = f64x2.mul(reach, v128.load(p + pair));
    if (i64x2.bitmask(f64x2.gt(f64x2.pmax(move, f64x2.neg(move)), f64x2.pmin(here, f64x2.sub(ceiling, here)))) === 0)
      continue;
    store<u32>(near + found * 4, pair);
    found++;
  }
  return found;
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

/** x += step p */
export function stepDirection(x: usize, p: usize, pairs: usize, count: usize, step: f64): void {
  const length = f64x2.splat(step);
  for (const end = pairs + count * 4; pairs < end; pairs += 4) {
    const pair = load<u32>(pairs);
    v128.store(x + pair, f64x2.add(v128.load(x + pair), f64x2.mul(length, v128.load(p + pair))));
  }
}
