// Plain vector loops. Counts are multiples of 16. A sum adds even and odd elements apart, then the two totals.
import { loadPair, smallerLane, storePair } from './lanes';

/** sums += factor * row */
export function addRow(sums: usize, row: usize, count: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (const end = sums + count * 8; sums < end; sums += 64, row += 8 * sizeof<Entry>()) {
    storePair<f64>(sums, 0, f64x2.add(loadPair<f64>(sums, 0), f64x2.mul(scale, loadPair<Entry>(row, 0))));
    storePair<f64>(sums, 1, f64x2.add(loadPair<f64>(sums, 1), f64x2.mul(scale, loadPair<Entry>(row, 1))));
    storePair<f64>(sums, 2, f64x2.add(loadPair<f64>(sums, 2), f64x2.mul(scale, loadPair<Entry>(row, 2))));
    storePair<f64>(sums, 3, f64x2.add(loadPair<f64>(sums, 3), f64x2.mul(scale, loadPair<Entry>(row, 3))));
  }
}

// @inline
function plusTerm(sum: v128, scale: v128, row: usize, pair: usize): v128 {
  return f64x2.add(sum, f64x2.mul(scale, loadPair<Entry>(row, pair)));
}

/** The bits of `addRow` for each of `terms` row addresses and factors in turn. Four rows stream from memory at once. */
export function addRows(sums: usize, rows: usize, factors: usize, terms: usize, count: usize): void {
  for (; terms >= 4; terms -= 4, rows += 16, factors += 32) {
    let r0 = load<usize>(rows, 0);
    let r1 = load<usize>(rows, 4);
    let r2 = load<usize>(rows, 8);
    let r3 = load<usize>(rows, 12);
    const x0 = v128.load64_splat(factors, 0);
    const x1 = v128.load64_splat(factors, 8);
    const x2 = v128.load64_splat(factors, 16);
    const x3 = v128.load64_splat(factors, 24);
    const step = 4 * sizeof<Entry>();
    for (let at = sums; at < sums + count * 8; at += 32, r0 += step, r1 += step, r2 += step, r3 += step) {
      const low = plusTerm(plusTerm(loadPair<f64>(at, 0), x0, r0, 0), x1, r1, 0);
      const high = plusTerm(plusTerm(loadPair<f64>(at, 1), x0, r0, 1), x1, r1, 1);
      storePair<f64>(at, 0, plusTerm(plusTerm(low, x2, r2, 0), x3, r3, 0));
      storePair<f64>(at, 1, plusTerm(plusTerm(high, x2, r2, 1), x3, r3, 1));
    }
  }
  for (let k: usize = 0; k < terms; k++) addRow(sums, load<usize>(rows + k * 4), count, load<f64>(factors + k * 8));
}

// @inline
function pick(out: usize, row: usize, positions: usize, t: usize): void {
  store<Entry>(out + t * sizeof<Entry>(), load<Entry>(row + load<u32>(positions + t * 4) * sizeof<Entry>()));
}

/** out[t] = row[positions[t]]. In place is safe when positions rise and `out` is not above `row`. */
export function gather(out: usize, row: usize, positions: usize, count: usize): void {
  for (const end = positions + count * 4; positions < end; positions += 16, out += 4 * sizeof<Entry>()) {
    pick(out, row, positions, 0);
    pick(out, row, positions, 1);
    pick(out, row, positions, 2);
    pick(out, row, positions, 3);
  }
}

export function entry(row: usize, t: usize): f64 {
  return load<Entry>(row + t * sizeof<Entry>()) as f64;
}

/** Rounds float64 values to the row type. */
export function toEntries(out: usize, values: usize, count: usize): void {
  for (let pair: usize = 0; pair < count >> 1; pair++) storePair<Entry>(out, pair, loadPair<f64>(values, pair));
}

/** out = x + step (to - from), clamped to [lower, upper] */
export function moveAlong(
  out: usize,
  x: usize,
  from: usize,
  to: usize,
  count: usize,
  step: f64,
  lower: f64,
  upper: f64,
): void {
  const scale = f64x2.splat(step);
  const floor = f64x2.splat(lower);
  const ceiling = f64x2.splat(upper);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const direction = f64x2.sub(loadPair<f64>(to, pair), loadPair<f64>(from, pair));
    const moved = f64x2.add(loadPair<f64>(x, pair), f64x2.mul(scale, direction));
    storePair<f64>(out, pair, f64x2.pmin(f64x2.pmax(moved, floor), ceiling));
  }
}

/** The largest step up to `limit` that keeps x + step (x - from) inside [0, upper]. */
export function longestStep(x: usize, from: usize, count: usize, upper: f64, limit: f64): f64 {
  const zero = f64x2.splat(0);
  const ceiling = f64x2.splat(upper);
  let steps = f64x2.splat(limit);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const here = loadPair<f64>(x, pair);
    const direction = f64x2.sub(here, loadPair<f64>(from, pair));
    const moving = f64x2.ne(direction, zero);
    const room = v128.bitselect(f64x2.sub(ceiling, here), f64x2.neg(here), f64x2.gt(direction, zero));
    steps = f64x2.pmin(steps, v128.bitselect(f64x2.div(room, direction), steps, moving));
  }
  return smallerLane(steps);
}

/** The sum of signs * (to - from) * weights. */
export function signedChange(signs: usize, from: usize, to: usize, weights: usize, count: usize): f64 {
  let sum = f64x2.splat(0);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const change = f64x2.mul(loadPair<f64>(signs, pair), f64x2.sub(loadPair<f64>(to, pair), loadPair<f64>(from, pair)));
    sum = f64x2.add(sum, f64x2.mul(change, loadPair<f64>(weights, pair)));
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** Up and Low for multipliers in [0, upper] with signs +1, -1, or 0 for padding. The byte layout is header.ts's. */
export function boxSides(sides: usize, x: usize, signs: usize, count: usize, upper: f64): void {
  const zero = f64x2.splat(0);
  const ceiling = f64x2.splat(upper);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const here = loadPair<f64>(x, pair);
    const sign = loadPair<f64>(signs, pair);
    const canRise = i64x2.bitmask(f64x2.lt(here, ceiling));
    const canFall = i64x2.bitmask(f64x2.gt(here, zero));
    const positive = i64x2.bitmask(f64x2.gt(sign, zero));
    const negative = i64x2.bitmask(f64x2.lt(sign, zero));
    const up = (positive & canRise) | (negative & canFall);
    const low = (positive & canFall) | (negative & canRise);
    store<u8>(sides + pair, (up << 4) | (low << 6));
  }
}

/**
 * Lists the first `count` points of which some variable is in Up and not below `least`, or in Low and not above `most`,
 * or in both. A point has a variable at every `stride` up to `size`. Returns the length of the list.
 */
export function listBusy(
  list: usize,
  x: usize,
  signs: usize,
  v: usize,
  count: usize,
  stride: usize,
  size: usize,
  upper: f64,
  least: f64,
  most: f64,
): usize {
  const zero = f64x2.splat(0);
  let length: usize = 0;
  for (let point: usize = 0; point < count; point += 2) {
    let idle = i64x2.splat(-1);
    for (let pair = point >> 1; pair < size >> 1; pair += stride >> 1) {
      const canRise = f64x2.lt(loadPair<f64>(x, pair), f64x2.splat(upper));
      const canFall = f64x2.gt(loadPair<f64>(x, pair), zero);
      const inUp = v128.bitselect(canRise, canFall, f64x2.gt(loadPair<f64>(signs, pair), zero));
      const value = loadPair<f64>(v, pair);
      const isBeyond = v128.bitselect(f64x2.lt(value, f64x2.splat(least)), f64x2.gt(value, f64x2.splat(most)), inUp);
      idle = v128.and(idle, v128.and(v128.xor(canRise, canFall), isBeyond));
    }
    const busy = 3 ^ i64x2.bitmask(idle);
    store<u32>(list + length * 4, point);
    length += busy & 1;
    store<u32>(list + length * 4, point + 1);
    if (point + 1 < count) length += busy >> 1;
  }
  return length;
}
