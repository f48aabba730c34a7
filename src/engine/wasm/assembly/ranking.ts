// The best few variables by some score, where the other loops find only the best one. A ranking is a list of scores,
// falling, beside a list of variables. Variables are visited in the order that ties prefer, so an equal never displaces.
import { COPIES, EXTREMES, inLow, inUp, LAST_INDEX_TIES, ROW_BLOCKS, SIDES, VALUES } from './header';
import { largerLane, loadPair, smallerLane } from './lanes';

const TAU: f64 = 1e-12;

/** Puts a variable in its place, and returns the new length. The last of a full ranking drops out. */
// @inline
function insert(scores: usize, variables: usize, length: i32, most: i32, score: f64, variable: i32): i32 {
  let place: usize = min(length, most - 1);
  for (; place > 0 && load<f64>(scores + place * 8 - 8) < score; place--) {
    store<f64>(scores + place * 8, load<f64>(scores + place * 8 - 8));
    store<i32>(variables + place * 4, load<i32>(variables + place * 4 - 4));
  }
  store<f64>(scores + place * 8, score);
  store<i32>(variables + place * 4, variable);
  return min(length + 1, most);
}

/** Reads the extremes that the last sweep left. Returns the length of the ranking. */
// @inline
function rank(
  up: bool,
  header: usize,
  scores: usize,
  variables: usize,
  most: i32,
  row: usize,
  diagonal: usize,
  kii: f64,
  vi: f64,
): i32 {
  const rowBlocks = load<i32>(header, ROW_BLOCKS);
  const blocks = rowBlocks * load<i32>(header, COPIES);
  const backwards = load<i32>(header, LAST_INDEX_TIES) !== 0;
  const zero = f64x2.splat(0);
  let length = 0;
  let bar: f64 = up ? -Infinity : 0;
  for (let visited = 0; visited < blocks; visited++) {
    const block = backwards ? blocks - 1 - visited : visited;
    const extremes = load<u32>(header, EXTREMES) + block * 32;
    if (up ? largerLane(v128.load(extremes, 0)) <= bar : smallerLane(v128.load(extremes, 16)) >= vi) continue;
    const v = load<u32>(header, VALUES) + block * 128;
    const sides = load<u32>(header, SIDES) + block * 8;
    const firstPair = (block < rowBlocks ? block : block - rowBlocks) * 8;
    for (let step = 0; step < 8; step++) {
      const pair = backwards ? 7 - step : step;
      let both = inUp(loadPair<f64>(v, pair), sides, pair);
      if (!up) {
        const entry = loadPair<Entry>(row, firstPair + pair);
        const own = f64x2.add(f64x2.splat(kii), loadPair<f64>(diagonal, firstPair + pair));
        const eta = f64x2.sub(own, f64x2.add(entry, entry));
        const b = f64x2.pmax(zero, f64x2.sub(f64x2.splat(vi), inLow(loadPair<f64>(v, pair), sides, pair)));
        both = f64x2.div(f64x2.mul(b, b), v128.bitselect(eta, f64x2.splat(TAU), f64x2.lt(zero, eta)));
      }
      if (!v128.any_true(f64x2.lt(f64x2.splat(bar), both))) continue;
      for (let turn = 0; turn < 2; turn++) {
        const lane = backwards ? 1 - turn : turn;
        const score = lane === 0 ? f64x2.extract_lane(both, 0) : f64x2.extract_lane(both, 1);
        if (score <= bar) continue;
        length = insert(scores, variables, length, most, score, block * 16 + pair * 2 + lane);
        if (length === most) bar = load<f64>(scores + (most - 1) * 8);
      }
    }
  }
  return length;
}

/** The `most` variables of Up with the largest v. */
export function rankUp(header: usize, scores: usize, variables: usize, most: i32): i32 {
  return rank(true, header, scores, variables, most, 0, 0, 0, 0);
}

/** The `most` variables of Low with v_t < vi and the largest (vi - v_t)^2 / (K_ii + K_tt - 2 K_it). */
export function rankPartners(
  header: usize,
  scores: usize,
  variables: usize,
  most: i32,
  row: usize,
  diagonal: usize,
  kii: f64,
  vi: f64,
): i32 {
  return rank(false, header, scores, variables, most, row, diagonal, kii, vi);
}
