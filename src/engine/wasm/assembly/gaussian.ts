// The Gaussian kernel's values from dot products, within 0.52 ulp. Counts are multiples of 16.
import { loadPair, storePair } from './lanes';
import { ownPage } from './own-page';

/** Filled by exp-table.ts, which describes both. V8 rebuilds literal vectors inside loops, so constants are loaded. */
export const EXP_TABLE: usize = memory.data(512 * 16, 256);
/** Eight numbers. Like every table that all threads read, it shares no line of the cache with scratch space. */
export const EXP_CONSTANTS: usize = memory.data(256, 256);

const CHUNK_PAIRS: usize = 272;
/** The pairs of exponents that are in range, and where their results go. */
const EXPONENTS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const TARGETS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const REMAINDERS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const STEPS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const ARGUMENTS: usize = memory.data(32, 16);
/** Below this the result is 0: in float32 by rounding, in float64 so that no later step meets a denormal. */
const FLOOR: f64 = sizeof<Entry>() === 4 ? -104 : -600;

// @inline
function exponentOf(pair: usize, dots: usize, norms: usize, norm: v128, minusGamma: v128): v128 {
  const dot = loadPair<f64>(dots, pair);
  return f64x2.mul(minusGamma, f64x2.sub(f64x2.add(norm, loadPair<f64>(norms, pair)), f64x2.add(dot, dot)));
}

/** x = k ln2/512 + r. Adding `rounder` leaves the integer k in the low bits. */
// @inline
function reduce(at: usize, x: v128, stepsPerUnit: v128, rounder: v128, stepHigh: v128, stepLow: v128): void {
  const kBits = f64x2.add(f64x2.mul(x, stepsPerUnit), rounder);
  const k = f64x2.sub(kBits, rounder);
  v128.store(at, f64x2.sub(f64x2.sub(x, f64x2.mul(k, stepHigh)), f64x2.mul(k, stepLow)), REMAINDERS);
  v128.store(at, kBits, STEPS);
}

/** The exponential of what `reduce` has left. Two short loops keep more pairs in flight than one long chain. */
// @inline
function exponentialAt(at: usize, half: v128, sixth: v128, twentyFourth: v128, floor: v128): v128 {
  const r = v128.load(at, REMAINDERS);
  const first = v128.load((load<u32>(at, STEPS) & 511) << 4, EXP_TABLE);
  const second = v128.load((load<u32>(at, STEPS + 8) & 511) << 4, EXP_TABLE);
  const tail = i64x2.shuffle(first, second, 0, 2);
  const scale = i64x2.add(i64x2.shuffle(first, second, 1, 3), i64x2.shl(v128.load(at, STEPS), 43));
  const rSquared = f64x2.mul(r, r);
  const series = f64x2.add(f64x2.add(half, f64x2.mul(r, sixth)), f64x2.mul(rSquared, twentyFourth));
  const result = f64x2.add(scale, f64x2.mul(scale, f64x2.add(f64x2.add(tail, r), f64x2.mul(rSquared, series))));
  return sizeof<Entry>() === 4 ? result : v128.and(result, f64x2.lt(floor, v128.load(at, EXPONENTS)));
}

/** Every exponential of a chunk. */
function writeAll(page: usize, out: usize, dots: usize, norms: usize, bytes: usize): void {
  const norm = v128.load64_splat(page + ARGUMENTS, 0);
  const minusGamma = v128.load64_splat(page + ARGUMENTS, 8);
  const floor = v128.load64_splat(page + ARGUMENTS, 16);
  const stepsPerUnit = v128.load64_splat(EXP_CONSTANTS, 0);
  const rounder = v128.load64_splat(EXP_CONSTANTS, 8);
  const stepHigh = v128.load64_splat(EXP_CONSTANTS, 16);
  const stepLow = v128.load64_splat(EXP_CONSTANTS, 24);
  for (let at = page, end = page + bytes; at < end; at += 32, dots += 32, norms += 32) {
    const low = f64x2.pmax(floor, exponentOf(0, dots, norms, norm, minusGamma));
    const high = f64x2.pmax(floor, exponentOf(1, dots, norms, norm, minusGamma));
    if (sizeof<Entry>() === 8) v128.store(at, low, EXPONENTS);
    if (sizeof<Entry>() === 8) v128.store(at, high, EXPONENTS + 16);
    reduce(at, low, stepsPerUnit, rounder, stepHigh, stepLow);
    reduce(at + 16, high, stepsPerUnit, rounder, stepHigh, stepLow);
  }
  const half = v128.load64_splat(EXP_CONSTANTS, 32);
  const sixth = v128.load64_splat(EXP_CONSTANTS, 40);
  const twentyFourth = v128.load64_splat(EXP_CONSTANTS, 48);
  for (let at = page, end = page + bytes; at < end; at += 32, out += 4 * sizeof<Entry>()) {
    storePair<Entry>(out, 0, exponentialAt(at, half, sixth, twentyFourth, floor));
    storePair<Entry>(out, 1, exponentialAt(at + 16, half, sixth, twentyFourth, floor));
  }
}

/** Zeroes a pair of results and lists its exponents. Returns the list's new end, which moves only if one is in range. */
// @inline
function listPair(pair: usize, end: usize, out: usize, exponent: v128, floor: v128): usize {
  v128.store(end, f64x2.pmax(floor, exponent), EXPONENTS);
  store<u32>(end, out + pair * 2 * sizeof<Entry>(), TARGETS);
  if (sizeof<Entry>() === 4) store<u64>(out + pair * 8, 0);
  else v128.store(out + pair * 16, f64x2.splat(0));
  return end + (((i64x2.bitmask(f64x2.lt(floor, exponent)) + 3) & 4) << 2);
}

/** The same values as `writeAll`, with no exponential for a pair that underflows. */
function writeListed(page: usize, out: usize, dots: usize, norms: usize, bytes: usize): void {
  const norm = v128.load64_splat(page + ARGUMENTS, 0);
  const minusGamma = v128.load64_splat(page + ARGUMENTS, 8);
  const floor = v128.load64_splat(page + ARGUMENTS, 16);
  let end = page;
  for (const stop = dots + bytes; dots < stop; dots += 64, norms += 64, out += 8 * sizeof<Entry>()) {
    end = listPair(0, end, out, exponentOf(0, dots, norms, norm, minusGamma), floor);
    end = listPair(1, end, out, exponentOf(1, dots, norms, norm, minusGamma), floor);
    end = listPair(2, end, out, exponentOf(2, dots, norms, norm, minusGamma), floor);
    end = listPair(3, end, out, exponentOf(3, dots, norms, norm, minusGamma), floor);
  }
  const stepsPerUnit = v128.load64_splat(EXP_CONSTANTS, 0);
  const rounder = v128.load64_splat(EXP_CONSTANTS, 8);
  const stepHigh = v128.load64_splat(EXP_CONSTANTS, 16);
  const stepLow = v128.load64_splat(EXP_CONSTANTS, 24);
  for (let at = page; at < end; at += 16)
    reduce(at, v128.load(at, EXPONENTS), stepsPerUnit, rounder, stepHigh, stepLow);
  const half = v128.load64_splat(EXP_CONSTANTS, 32);
  const sixth = v128.load64_splat(EXP_CONSTANTS, 40);
  const twentyFourth = v128.load64_splat(EXP_CONSTANTS, 48);
  for (let at = page; at < end; at += 16)
    storePair<Entry>(load<u32>(at, TARGETS), 0, exponentialAt(at, half, sixth, twentyFourth, floor));
}

/** Whether the first four pairs each have an exponent in range. */
function beginsInRange(page: usize, dots: usize, norms: usize): bool {
  const norm = v128.load64_splat(page + ARGUMENTS, 0);
  const minusGamma = v128.load64_splat(page + ARGUMENTS, 8);
  const floor = v128.load64_splat(page + ARGUMENTS, 16);
  for (let pair: usize = 0; pair < 4; pair++)
    if (!v128.any_true(f64x2.lt(floor, exponentOf(pair, dots, norms, norm, minusGamma)))) return false;
  return true;
}

/** out = exp(-gamma (norm + norms - 2 dots)). On unscaled data most entries underflow. */
export function gaussian(out: usize, dots: usize, norms: usize, count: usize, norm: f64, gamma: f64): void {
  const page = ownPage;
  store<f64>(page + ARGUMENTS, norm, 0);
  store<f64>(page + ARGUMENTS, -gamma, 8);
  store<f64>(page + ARGUMENTS, FLOOR, 16);
  for (let first: usize = 0; first < count; first += 2 * CHUNK_PAIRS) {
    const bytes = 8 * min(count - first, 2 * CHUNK_PAIRS);
    const to = out + first * sizeof<Entry>();
    const at = first * 8;
    if (beginsInRange(page, dots + at, norms + at)) writeAll(page, to, dots + at, norms + at, bytes);
    else writeListed(page, to, dots + at, norms + at, bytes);
  }
}
