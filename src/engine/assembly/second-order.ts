// The second O(n) pass of an SMO iteration: j = argmax over Low of b^2 / eta, where b = max v - v_t > 0.
import { COPIES, EXTREMES, inLow, LAST_INDEX_TIES, MAX_UP, ROW_BLOCKS, SIDES, VALUES } from './header';
import { largerLane, loadPair } from './lanes';

const TAU: f64 = 1e-12;

/** b^2, and 0 for a variable that is no candidate. */
// @inline
function squaredViolation(pair: usize, v: usize, sides: usize, top: v128): v128 {
  const b = f64x2.pmax(f64x2.splat(0), f64x2.sub(top, inLow(loadPair<f64>(v, pair), sides, pair)));
  return f64x2.mul(b, b);
}

/** With a constant diagonal, `own` is already K_ii + K_tt. */
// @inline
function curvature(constant: bool, pair: usize, row: usize, diagonal: usize, own: v128): v128 {
  const entry = loadPair<Entry>(row, pair);
  return f64x2.sub(constant ? own : f64x2.add(own, loadPair<f64>(diagonal, pair)), f64x2.add(entry, entry));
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
    squaredViolation(pair, v, sides, top),
    f64x2.mul(bar, curvature(constant, pair, row, diagonal, own)),
  );
}

// @inline
function gain(
  constant: bool,
  pair: usize,
  v: usize,
  sides: usize,
  row: usize,
  diagonal: usize,
  top: v128,
  own: v128,
  tau: v128,
): v128 {
  const eta = curvature(constant, pair, row, diagonal, own);
  return f64x2.div(squaredViolation(pair, v, sides, top), v128.bitselect(eta, tau, f64x2.lt(f64x2.splat(0), eta)));
}

/** Reads the extremes that the last sweep left. Returns -1 if there is no candidate. */
// @inline
export function secondOrder(constant: bool, header: usize, firstRow: usize, firstDiagonal: usize, kii: f64): i32 {
  const top = v128.load64_splat(header, MAX_UP);
  const own = f64x2.splat(constant ? kii + kii : kii);
  const tau = f64x2.splat(TAU);
  const last = load<i32>(header, LAST_INDEX_TIES) !== 0;
  const rowBlocks: usize = load<u32>(header, ROW_BLOCKS);
  const values: usize = load<u32>(header, VALUES);
  const allSides: usize = load<u32>(header, SIDES);
  const extremes: usize = load<u32>(header, EXTREMES);
  let best: f64 = 0;
  let bestBlock: usize = 0;
  let bar = f64x2.splat(0);
  let block: usize = 0;
  for (let copies = load<i32>(header, COPIES); copies > 0; copies--) {
    for (let rowBlock: usize = 0; rowBlock < rowBlocks; rowBlock++, block++) {
      if (!v128.any_true(f64x2.lt(v128.load(extremes + block * 32, 16), top))) continue;
      const v = values + block * 128;
      const sides = allSides + block * 8;
      const row = firstRow + rowBlock * 16 * sizeof<Entry>();
      const diagonal = firstDiagonal + rowBlock * 128;
      let most = excess(constant, 0, v, sides, row, diagonal, top, own, bar);
      most = f64x2.pmax(most, excess(constant, 1, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 2, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 3, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 4, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 5, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 6, v, sides, row, diagonal, top, own, bar));
      most = f64x2.pmax(most, excess(constant, 7, v, sides, row, diagonal, top, own, bar));
      if (!v128.any_true(f64x2.lt(f64x2.splat(0), most))) continue;
      let gains = f64x2.splat(0);
      for (let pair: usize = 0; pair < 8; pair++) {
        gains = f64x2.pmax(gains, gain(constant, pair, v, sides, row, diagonal, top, own, tau));
      }
      const found = largerLane(gains);
      if (found > best || (last && found === best)) {
        best = found;
        bestBlock = block;
        // Lowered by a few ulps, so that rounding in the product never hides a tie.
        bar = f64x2.splat(best * (1 - 1e-15));
      }
    }
  }
  if (best === 0) return -1;
  const rowBlock = bestBlock % rowBlocks;
  const wanted = f64x2.splat(best);
  let hits = 0;
  for (let pair: usize = 0; pair < 8; pair++) {
    const gains = gain(
      constant,
      pair,
      values + bestBlock * 128,
      allSides + bestBlock * 8,
      firstRow + rowBlock * 16 * sizeof<Entry>(),
      firstDiagonal + rowBlock * 128,
      top,
      own,
      tau,
    );
    hits |= i64x2.bitmask(f64x2.eq(gains, wanted)) << ((pair as i32) * 2);
  }
  return (bestBlock as i32) * 16 + (last ? 31 - clz(hits) : ctz(hits));
}
