// Loops over variables that have no bounds, and so need no index sets. `count` is exact: padding is read but ignored.
import { loadPair } from './lanes';

const TAU: f64 = 1e-12;

/** Positive where the gain may reach `bar`, which is found without a division. */
// @inline
function surplus(pair: usize, v: usize, row: usize, diagonal: usize, centre: v128, own: v128, bar: v128): v128 {
  const distance = f64x2.sub(loadPair<f64>(v, pair), centre);
  const entry = loadPair<Entry>(row, pair);
  const eta = f64x2.sub(f64x2.add(own, loadPair<f64>(diagonal, pair)), f64x2.add(entry, entry));
  return f64x2.sub(f64x2.mul(distance, distance), f64x2.mul(bar, eta));
}

/** The t with the largest (v_t - centre)^2 / (own + diagonal_t - 2 row_t), on either side of `centre`; or -1. */
export function largestGain(
  v: usize,
  row: usize,
  diagonal: usize,
  count: i32,
  centre: f64,
  own: f64,
  lastIndexTies: bool,
): i32 {
  const centres = f64x2.splat(centre);
  const owns = f64x2.splat(own);
  let bar = f64x2.splat(0);
  let best: f64 = 0;
  let found = -1;
  for (let first = 0; first < count; first += 8, v += 64, diagonal += 64, row += 8 * sizeof<Entry>()) {
    let most = surplus(0, v, row, diagonal, centres, owns, bar);
    most = f64x2.pmax(most, surplus(1, v, row, diagonal, centres, owns, bar));
    most = f64x2.pmax(most, surplus(2, v, row, diagonal, centres, owns, bar));
    most = f64x2.pmax(most, surplus(3, v, row, diagonal, centres, owns, bar));
    if (i64x2.bitmask(f64x2.lt(f64x2.splat(0), most)) === 0) continue;
    for (let k = 0, end = min(8, count - first); k < end; k++) {
      const distance = load<f64>(v + k * 8) - centre;
      const eta = own + load<f64>(diagonal + k * 8) - 2 * (load<Entry>(row + k * sizeof<Entry>()) as f64);
      const gain = (distance * distance) / (eta > 0 ? eta : TAU);
      if (gain > best || (lastIndexTies && gain === best && gain > 0)) {
        best = gain;
        found = first + k;
      }
    }
    // Lowered by a few ulps, so that rounding in a product never hides a tie.
    bar = f64x2.splat(best * (1 - 1e-15));
  }
  return found;
}

// @inline
function squares(v: usize, pair: usize, centre: v128): v128 {
  const distance = f64x2.sub(loadPair<f64>(v, pair), centre);
  return f64x2.mul(distance, distance);
}

/** Whether the sum of (v_t - centre)^2 is at most `limit`. It reads only as far as it takes to know. */
export function squaresWithin(v: usize, count: i32, centre: f64, limit: f64): bool {
  const centres = f64x2.splat(centre);
  let sum: f64 = 0;
  for (; count >= 8; count -= 8, v += 64) {
    const lanes = f64x2.add(
      f64x2.add(squares(v, 0, centres), squares(v, 1, centres)),
      f64x2.add(squares(v, 2, centres), squares(v, 3, centres)),
    );
    sum += f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
    if (sum > limit) return false;
  }
  for (; count > 0; count--, v += 8) sum += (load<f64>(v) - centre) * (load<f64>(v) - centre);
  return sum <= limit;
}
