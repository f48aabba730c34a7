// SAPM's weights w = (u - beta) * scale, kept up to date on a list of the coordinates whose beta is under way.
// `listed` holds a byte for each coordinate: 1 if it is on the list. The list needs one spare place.

/** Lists the coordinates of a packed vector, where u has changed. Returns the list's new length. */
export function listChanged(
  w: usize,
  u: usize,
  beta: usize,
  listed: usize,
  list: usize,
  length: usize,
  packed: usize,
  count: usize,
  scale: f64,
): usize {
  for (let k: usize = 0; k < count; k++) {
    const j = load<u32>(packed + k * 4) as usize;
    store<f64>(w + j * 8, (load<f64>(u + j * 8) - load<f64>(beta + j * 8)) * scale);
    store<u32>(list + length * 4, j);
    length += 1 - load<u8>(listed + j);
    store<u8>(listed + j, 1);
  }
  return length;
}

// @inline
function clip(values: v128, bound: v128): v128 {
  return f64x2.pmin(f64x2.pmax(values, f64x2.neg(bound)), bound);
}

/**
 * beta = clip(u + inertia (beta - u)) on the list. A coordinate that comes within `settled` of its limit, clip(u), or
 * that rounding holds still, is put there and leaves. Returns the list's new length.
 */
export function stepListed(
  w: usize,
  u: usize,
  beta: usize,
  listed: usize,
  list: usize,
  length: usize,
  rho1: f64,
  scale: f64,
  inertia: f64,
  settled: f64,
): usize {
  const bound = f64x2.splat(rho1);
  let kept: usize = 0;
  for (let k: usize = 0; k < length; k++) {
    const j = load<u32>(list + k * 4) as usize;
    const target = load<f64>(u + j * 8);
    const before = load<f64>(beta + j * 8);
    // The step in lane 0, and its limit in lane 1.
    const both = clip(f64x2(target + inertia * (before - target), target), bound);
    const next = f64x2.extract_lane(both, 0);
    const limit = f64x2.extract_lane(both, 1);
    const stays = usize(abs(next - limit) > settled) & usize(next !== before);
    const after = reinterpret<f64>(select<i64>(reinterpret<i64>(next), reinterpret<i64>(limit), stays));
    store<f64>(beta + j * 8, after);
    store<f64>(w + j * 8, (target - after) * scale);
    store<u8>(listed + j, stays);
    store<u32>(list + kept * 4, j);
    kept += stays;
  }
  return kept;
}
