// The second O(n) pass of an SMO iteration: j = argmax over Low of b^2 / eta, where b = max v - v_t > 0.
// A block's largest b and smallest eta bound its gains, and few blocks get past that bound to the divisions.
import {
  COPIES,
  EXTREMES,
  inLow,
  LAST_GAIN,
  LAST_INDEX_TIES,
  MAX_UP,
  ROW_BLOCKS,
  SELECTION,
  SIDES,
  VALUES,
} from './header';
import { largerLane, loadPair, swapLanes } from './lanes';

const TAU: f64 = 1e-12;

// Offsets from the header.
const LEAST_CURVATURE: usize = SELECTION;
const OWN: usize = SELECTION + 8;
const GAINS: usize = SELECTION + 16;
const SPILL: usize = GAINS + 2 * 128;
const SURVIVORS: usize = SPILL + 16;

/** b^2, and 0 where b is not positive. */
// @inline
function squaredViolation(top: v128, lowValue: v128): v128 {
  const b = f64x2.pmax(f64x2.splat(0), f64x2.sub(top, lowValue));
  return f64x2.mul(b, b);
}

/** With a constant diagonal, `own` is already K_ii + K_tt. */
// @inline
function curvature(constant: bool, pair: usize, row: usize, diagonal: usize, own: v128): v128 {
  const entry = loadPair<Entry>(row, pair);
  return f64x2.sub(constant ? own : f64x2.add(own, loadPair<f64>(diagonal, pair)), f64x2.add(entry, entry));
}

/** The largest of a block's even entries, and of its odd ones. */
// @inline
function largestEntries(row: usize): v128 {
  if (sizeof<Entry>() === 4) {
    const four = f32x4.pmax(
      f32x4.pmax(v128.load(row, 0), v128.load(row, 16)),
      f32x4.pmax(v128.load(row, 32), v128.load(row, 48)),
    );
    return f64x2.promote_low_f32x4(f32x4.pmax(four, swapLanes(four)));
  }
  const front = f64x2.pmax(
    f64x2.pmax(v128.load(row, 0), v128.load(row, 16)),
    f64x2.pmax(v128.load(row, 32), v128.load(row, 48)),
  );
  const back = f64x2.pmax(
    f64x2.pmax(v128.load(row, 64), v128.load(row, 80)),
    f64x2.pmax(v128.load(row, 96), v128.load(row, 112)),
  );
  return f64x2.pmax(front, back);
}

// @inline
function leastCurvature(constant: bool, row: usize, diagonal: usize, own: v128): v128 {
  if (constant) {
    const entry = largestEntries(row);
    return f64x2.sub(own, f64x2.add(entry, entry));
  }
  let least = curvature(false, 0, row, diagonal, own);
  for (let pair: usize = 1; pair < 8; pair++) least = f64x2.pmin(least, curvature(false, pair, row, diagonal, own));
  return least;
}

/** Positive where the gain may reach `bar`. A product is several times cheaper than the quotient. */
// @inline
function excess(
  constant: bool,
  pair: usize,
  v: usize,
  sides: usize,
  row: usize,
  diagonal: usize,
  top: v128,
  own: v128,
  bar: v128,
): v128 {
  return f64x2.sub(
    squaredViolation(top, inLow(loadPair<f64>(v, pair), sides, pair)),
    f64x2.mul(bar, curvature(constant, pair, row, diagonal, own)),
  );
}

// @inline
function mayReach(
  constant: bool,
  header: usize,
  v: usize,
  sides: usize,
  row: usize,
  diagonal: usize,
  top: v128,
  own: v128,
  bar: v128,
): bool {
  let most = excess(constant, 0, v, sides, row, diagonal, top, own, bar);
  most = f64x2.pmax(most, excess(constant, 1, v, sides, row, diagonal, top, own, bar));
  most = f64x2.pmax(most, excess(constant, 2, v, sides, row, diagonal, top, own, bar));
  // The stores make V8 do the arithmetic so far, before it runs out of registers.
  v128.store(header, most, SPILL);
  most = f64x2.pmax(most, excess(constant, 3, v, sides, row, diagonal, top, own, bar));
  most = f64x2.pmax(most, excess(constant, 4, v, sides, row, diagonal, top, own, bar));
  most = f64x2.pmax(most, excess(constant, 5, v, sides, row, diagonal, top, own, bar));
  v128.store(header, most, SPILL);
  most = f64x2.pmax(most, excess(constant, 6, v, sides, row, diagonal, top, own, bar));
  most = f64x2.pmax(most, excess(constant, 7, v, sides, row, diagonal, top, own, bar));
  return i64x2.bitmask(f64x2.lt(f64x2.splat(0), most)) !== 0;
}

/** Writes a pair's gains to `gains`, and returns them. */
// @inline
function gain(
  constant: bool,
  header: usize,
  pair: usize,
  gains: usize,
  v: usize,
  sides: usize,
  row: usize,
  diagonal: usize,
  top: v128,
  own: v128,
): v128 {
  const eta = curvature(constant, pair, row, diagonal, own);
  const positiveEta = v128.bitselect(eta, v128.load64_splat(header, LEAST_CURVATURE), f64x2.lt(f64x2.splat(0), eta));
  const quotient = f64x2.div(squaredViolation(top, inLow(loadPair<f64>(v, pair), sides, pair)), positiveEta);
  v128.store(gains + pair * 16, quotient);
  return quotient;
}

/** Blocks that are sifted at a time. */
const BATCH: usize = 64;

/** The best variable, provided that its gain reaches `least`. Leaves the largest gain that it met in LAST_GAIN. */
// @inline
function search(constant: bool, header: usize, firstRow: usize, firstDiagonal: usize, least: f64): i32 {
  const own = v128.load64_splat(header, OWN);
  const top = v128.load64_splat(header, MAX_UP);
  const rowBlocks: usize = load<u32>(header, ROW_BLOCKS);
  let best: f64 = 0;
  let bestBlock: usize = 0;
  // Two buffers of 16 gains take turns: one holds those of the best block so far.
  let spare: usize = 0;
  // Lowered by a few ulps, so that rounding in a product never hides a tie.
  let bar = f64x2.splat(least * (1 - 1e-15));
  for (let copy: usize = 0; copy < load<u32>(header, COPIES); copy++) {
    const extremes = load<u32>(header, EXTREMES) + copy * rowBlocks * 32;
    for (let first: usize = 0; first < rowBlocks; first += BATCH) {
      // Listing the survivors costs less than a branch that goes either way.
      let listed = header;
      for (let block = first, end = min(first + BATCH, rowBlocks); block < end; block++) {
        const needed = f64x2.mul(
          bar,
          leastCurvature(constant, firstRow + block * 16 * sizeof<Entry>(), firstDiagonal + block * 128, own),
        );
        store<u32>(listed, block, SURVIVORS);
        listed +=
          (i64x2.bitmask(f64x2.lt(needed, squaredViolation(top, v128.load(extremes + block * 32, 16)))) + 3) & 4;
      }
      for (let k = header; k < listed; k += 4) {
        const rowBlock: usize = load<u32>(k, SURVIVORS);
        const block = copy * rowBlocks + rowBlock;
        const v = load<u32>(header, VALUES) + block * 128;
        const sides = load<u32>(header, SIDES) + block * 8;
        const row = firstRow + rowBlock * 16 * sizeof<Entry>();
        const diagonal = firstDiagonal + rowBlock * 128;
        if (!mayReach(constant, header, v, sides, row, diagonal, top, own, bar)) continue;
        let most = f64x2.splat(0);
        for (let pair: usize = 0; pair < 8; pair++)
          most = f64x2.pmax(
            most,
            gain(constant, header, pair, header + GAINS + spare, v, sides, row, diagonal, top, own),
          );
        const found = largerLane(most);
        if (found > best || (found === best && load<i32>(header, LAST_INDEX_TIES) !== 0)) {
          best = found;
          bestBlock = block;
          spare ^= 128;
          bar = f64x2.pmax(bar, f64x2.splat(best * (1 - 1e-15)));
        }
      }
    }
  }
  store<f64>(header, best, LAST_GAIN);
  if (best === 0 || best < least) return -1;
  const wanted = f64x2.splat(best);
  let hits = 0;
  for (let pair = 0; pair < 8; pair++)
    hits |= i64x2.bitmask(f64x2.eq(loadPair<f64>(header + GAINS + (spare ^ 128), pair), wanted)) << (pair * 2);
  return (bestBlock as i32) * 16 + (load<i32>(header, LAST_INDEX_TIES) !== 0 ? 31 - clz(hits) : ctz(hits));
}

/** Reads the extremes that the last sweep left. Returns -1 if there is no candidate. */
// @inline
export function secondOrder(constant: bool, header: usize, row: usize, diagonal: usize, kii: f64): i32 {
  store<f64>(header, TAU, LEAST_CURVATURE);
  store<f64>(header, constant ? kii + kii : kii, OWN);
  // Gains change slowly, so the last one rules out most blocks from the start. If it rules out all, search again.
  let least = 0.25 * load<f64>(header, LAST_GAIN);
  let j = -1;
  for (let tries = least > 0 ? 2 : 1; tries > 0 && j < 0; tries--, least = 0)
    j = search(constant, header, row, diagonal, least);
  return j;
}
