// A search direction p with few non-zeros: `count` values, and the variables of x that they belong to.

const TAU: f64 = 1e-12;

export function scaleDirection(p: usize, count: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (const end = p + count * 8; p < end; p += 16) v128.store(p, f64x2.mul(scale, v128.load(p)));
}

/** The largest step up to `limit` that keeps x + step p inside [0, upper]. Entries of p within TAU of 0 do not limit it. */
export function clipDirection(x: usize, variables: usize, p: usize, count: usize, upper: f64, limit: f64): f64 {
  // A little too long, so that the product below never hides a quotient that rounds to less than `limit`.
  const reach = limit * 1.000001;
  let step = limit;
  for (let k: usize = 0; k < count; k++) {
    const here = load<f64>(x + load<u32>(variables + k * 4) * 8);
    const slope = load<f64>(p + k * 8);
    const move = reach * slope;
    if (move < upper - here && -move < here) continue;
    if (slope > TAU) step = min(step, (upper - here) / slope);
    else if (slope < -TAU) step = min(step, -here / slope);
  }
  return step;
}

/** x += step p. Lists in `touched` the variables that were or are now on a bound, and returns their number. */
export function stepDirection(
  x: usize,
  variables: usize,
  p: usize,
  count: usize,
  upper: f64,
  step: f64,
  touched: usize,
): i32 {
  let found = 0;
  for (let k: usize = 0; k < count; k++) {
    const variable = load<u32>(variables + k * 4);
    const before = load<f64>(x + variable * 8);
    const after = before + step * load<f64>(p + k * 8);
    store<f64>(x + variable * 8, after);
    if (before > 0 && before < upper && after > 0 && after < upper) continue;
    store<u32>(touched + found * 4, variable);
    found++;
  }
  return found;
}
