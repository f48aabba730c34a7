// The partner selection of the P-SVM's dual SMO: the exact two-variable step of p-svm/steps.ts, for every partner.
import { largerLane, loadPair } from './lanes';

// @inline
function clamp(value: v128, lower: v128, upper: v128): v128 {
  return f64x2.pmin(f64x2.pmax(value, lower), upper);
}

/** max(|D_i|, |D_k|), with a_k kept in [0, C] where `positive`, and in [-C, 0] elsewhere. */
// @inline
function reach(
  positive: v128,
  vk: v128,
  ak: v128,
  q: v128,
  inverse: v128,
  C: v128,
  vi: v128,
  lower: v128,
  upper: v128,
): v128 {
  const ceiling = v128.and(C, positive);
  const first = clamp(f64x2.mul(f64x2.sub(vi, f64x2.mul(q, vk)), inverse), lower, upper);
  const dk = clamp(f64x2.sub(vk, f64x2.mul(q, first)), f64x2.sub(f64x2.sub(ceiling, C), ak), f64x2.sub(ceiling, ak));
  const di = clamp(f64x2.sub(vi, f64x2.mul(q, dk)), lower, upper);
  return f64x2.pmax(f64x2.abs(di), f64x2.abs(dk));
}

/**
 * The place in v of the first partner with the longest move, or -1 if nothing moves. v is two runs of `count`
 * negative slopes: for raising each variable, then for lowering it. D_i is kept in [lower, upper].
 * Neither i nor the padding from `used` on is a partner: with itself, i would move by its rounding over `singular`.
 */
export function longestPairMove(
  v: usize,
  a: usize,
  row: usize,
  count: usize,
  used: usize,
  C: f64,
  i: usize,
  vi: f64,
  lower: f64,
  upper: f64,
): i32 {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  const singular = f64x2.splat(1e-12);
  const bound = f64x2.splat(C);
  const own = f64x2.splat(vi);
  const least = f64x2.splat(lower);
  const most = f64x2.splat(upper);
  let best = zero;
  let place = -1;
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const q = loadPair<f64>(row, pair);
    const ak = loadPair<f64>(a, pair);
    const inverse = f64x2.div(one, f64x2.pmax(f64x2.sub(one, f64x2.mul(q, q)), singular));
    const up = reach(f64x2.ge(ak, zero), loadPair<f64>(v, pair), ak, q, inverse, bound, own, least, most);
    const down = reach(f64x2.gt(ak, zero), loadPair<f64>(v + count * 8, pair), ak, q, inverse, bound, own, least, most);
    let longer = f64x2.pmax(up, down);
    if (!v128.any_true(f64x2.gt(longer, best))) continue;
    const k: usize = pair << 1;
    if (k === i || k >= used) longer = f64x2.replace_lane(longer, 0, 0);
    if (k + 1 === i || k + 1 >= used) longer = f64x2.replace_lane(longer, 1, 0);
    if (!v128.any_true(f64x2.gt(longer, best))) continue;
    best = f64x2.splat(largerLane(longer));
    const lane = ctz(i64x2.bitmask(f64x2.eq(longer, best)));
    const rises = (i64x2.bitmask(f64x2.eq(up, best)) >> lane) & 1;
    place = (pair as i32) * 2 + lane + (rises ? 0 : (count as i32));
  }
  return place;
}
