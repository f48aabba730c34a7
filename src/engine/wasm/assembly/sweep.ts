// The first O(n) pass of an SMO iteration: update v = -y * gradient, and find its extremes.
import { COPIES, EXTREMES, inLow, inUp, LAST_INDEX_TIES, MAX_UP, MIN_LOW, ROW_BLOCKS, SIDES, VALUES } from './header';
import { largerLane, loadPair, smallerLane, storePair } from './lanes';

export const SCAN = 0;
export const DIFFERENCE = 1;
export const PAIR = 2;
export const CONJUGATE = 3;

// @inline
function updated(mode: i32, pair: usize, v: usize, q: usize, rowI: usize, rowJ: usize, a: v128, b: v128): v128 {
  const old = loadPair<f64>(v, pair);
  if (mode === SCAN) return old;
  let change: v128;
  if (mode === PAIR) {
    change = f64x2.add(f64x2.mul(loadPair<Entry>(rowI, pair), a), f64x2.mul(loadPair<Entry>(rowJ, pair), b));
  } else if (mode === DIFFERENCE) {
    change = f64x2.mul(a, f64x2.sub(loadPair<Entry>(rowI, pair), loadPair<Entry>(rowJ, pair)));
  } else {
    // Float32 rows are subtracted in float32, as in the LIBSVM fork behind the published CSMO counts.
    const difference =
      sizeof<Entry>() === 8
        ? f64x2.sub(loadPair<Entry>(rowI, pair), loadPair<Entry>(rowJ, pair))
        : f64x2.promote_low_f32x4(f32x4.sub(v128.load64_zero(rowI + pair * 8), v128.load64_zero(rowJ + pair * 8)));
    const direction = f64x2.add(difference, f64x2.mul(b, loadPair<f64>(q, pair)));
    storePair<f64>(q, pair, direction);
    change = f64x2.mul(a, direction);
  }
  const value = f64x2.sub(old, change);
  storePair<f64>(v, pair, value);
  return value;
}

/** Also called within a block: V8 puts off arithmetic until a store needs it, and would run out of registers. */
// @inline
function keep(extremes: usize, up: v128, low: v128): void {
  v128.store(extremes, up, 0);
  v128.store(extremes, low, 16);
}

/** The first or last variable of Up (or Low) whose value is the extreme that the last sweep found; -1 if none. */
// @inline
export function locate(header: usize, up: bool): i32 {
  const target = load<f64>(header + (up ? MAX_UP : MIN_LOW));
  if (abs(target) === Infinity) return -1;
  const wanted = f64x2.splat(target);
  const last = load<i32>(header, LAST_INDEX_TIES) !== 0;
  const extremes = load<u32>(header, EXTREMES) + (up ? 0 : 16);
  const step = last ? -1 : 1;
  let block = last ? load<i32>(header, ROW_BLOCKS) * load<i32>(header, COPIES) - 1 : 0;
  while (!v128.any_true(f64x2.eq(v128.load(extremes + block * 32), wanted))) block += step;
  const v = load<u32>(header, VALUES) + block * 128;
  const sides = load<u32>(header, SIDES) + block * 8;
  let hits = 0;
  for (let pair = 0; pair < 8; pair++) {
    const value = loadPair<f64>(v, pair);
    hits |= i64x2.bitmask(f64x2.eq(up ? inUp(value, sides, pair) : inLow(value, sides, pair), wanted)) << (pair * 2);
  }
  return block * 16 + (last ? 31 - clz(hits) : ctz(hits));
}

/**
 * Updates v, finds its maximum over Up and minimum over Low in the same pass, and returns the maximum's index.
 *   DIFFERENCE  v -= a (rowI - rowJ)
 *   PAIR        v -= a rowI + b rowJ
 *   CONJUGATE   q = (rowI - rowJ) + b q, then v -= a q
 */
// @inline
export function sweep(mode: i32, header: usize, firstI: usize, firstJ: usize, q: usize, first: f64, second: f64): i32 {
  const a = f64x2.splat(first);
  const b = f64x2.splat(second);
  let v: usize = load<u32>(header, VALUES);
  let sides: usize = load<u32>(header, SIDES);
  let extremes: usize = load<u32>(header, EXTREMES);
  let maxUp = f64x2.splat(-Infinity);
  let minLow = f64x2.splat(Infinity);
  for (let copies = load<i32>(header, COPIES); copies > 0; copies--) {
    let rowI = firstI;
    let rowJ = firstJ;
    const end = v + load<u32>(header, ROW_BLOCKS) * 128;
    while (v < end) {
      const v0 = updated(mode, 0, v, q, rowI, rowJ, a, b);
      let up = inUp(v0, sides, 0);
      let low = inLow(v0, sides, 0);
      const v1 = updated(mode, 1, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v1, sides, 1));
      low = f64x2.pmin(low, inLow(v1, sides, 1));
      const v2 = updated(mode, 2, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v2, sides, 2));
      low = f64x2.pmin(low, inLow(v2, sides, 2));
      keep(extremes, up, low);
      const v3 = updated(mode, 3, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v3, sides, 3));
      low = f64x2.pmin(low, inLow(v3, sides, 3));
      const v4 = updated(mode, 4, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v4, sides, 4));
      low = f64x2.pmin(low, inLow(v4, sides, 4));
      const v5 = updated(mode, 5, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v5, sides, 5));
      low = f64x2.pmin(low, inLow(v5, sides, 5));
      keep(extremes, up, low);
      const v6 = updated(mode, 6, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v6, sides, 6));
      low = f64x2.pmin(low, inLow(v6, sides, 6));
      const v7 = updated(mode, 7, v, q, rowI, rowJ, a, b);
      up = f64x2.pmax(up, inUp(v7, sides, 7));
      low = f64x2.pmin(low, inLow(v7, sides, 7));
      keep(extremes, up, low);
      maxUp = f64x2.pmax(maxUp, up);
      minLow = f64x2.pmin(minLow, low);
      v += 128;
      q += 128;
      sides += 8;
      extremes += 32;
      rowI += 16 * sizeof<Entry>();
      rowJ += 16 * sizeof<Entry>();
    }
  }
  store<f64>(header, largerLane(maxUp), MAX_UP);
  store<f64>(header, smallerLane(minLow), MIN_LOW);
  return locate(header, true);
}
