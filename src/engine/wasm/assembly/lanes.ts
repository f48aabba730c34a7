// AssemblyScript. The build turns each "@inline" comment into the decorator of that name, which
// TypeScript tools cannot parse on a function.
// The module is compiled twice: Entry, the stored type of a kernel row, is f32 in one and f64 in the other.

/** Two neighbouring row entries, widened to float64. `pair` counts pairs from `row`. */
// @inline
export function loadPair<T>(row: usize, pair: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(row + pair * 16);
  return f64x2.promote_low_f32x4(v128.load64_zero(row + pair * 8));
}

// @inline
export function storePair<T>(row: usize, pair: usize, values: v128): void {
  if (sizeof<T>() === 8) v128.store(row + pair * 16, values);
  else v128.store64_lane(row + pair * 8, f32x4.demote_f64x2_zero(values), 0);
}

// @inline
export function swapLanes(values: v128): v128 {
  return i64x2.shuffle(values, values, 1, 0);
}

// @inline
export function largerLane(values: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(values, swapLanes(values)), 0);
}

// @inline
export function smallerLane(values: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(values, swapLanes(values)), 0);
}
