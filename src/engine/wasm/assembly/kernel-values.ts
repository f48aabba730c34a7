// From dot products to kernel values. Counts are multiples of 16.
import { loadPair, storePair } from './lanes';

/** Filled by exp-table.ts, which describes both. V8 rebuilds literal vectors inside loops, so constants are loaded. */
export const EXP_TABLE: usize = memory.data(512 * 16, 16);
export const EXP_CONSTANTS: usize = memory.data(8 * 8, 16);

const CHUNK_PAIRS: usize = 272;
/** The pairs of exponents that are in range, and where their results go. */
const EXPONENTS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const TARGETS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const REMAINDERS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const STEPS: usize = memory.data(CHUNK_PAIRS * 16, 16);
const ARGUMENTS: usize = memory.data(32, 16);
/** Below this the result is 0: in float32 by rounding, in float64 so that no later step meets a denormal. */
const FLOOR: f64 = sizeof<Entry>() === 4 ? -104 : -600;

/** Zeroes a pair of results and lists its exponents. Returns the list's new end, which moves only if one is in range. */
// @inline
function listPair(
  pair: usize,
  end: usize,
  out: usize,
  dots: usize,
  norms: usize,
  norm: v128,
  minusGamma: v128,
  floor: v128,
): usize {
  const dot = loadPair<f64>(dots, pair);
  const exponent = f64x2.mul(minusGamma, f64x2.sub(f64x2.add(norm, loadPair<f64>(norms, pair)), f64x2.add(dot, dot)));
  v128.store(end, f64x2.pmax(floor, exponent), EXPONENTS);
  store<u32>(end, out + pair * 2 * sizeof<Entry>(), TARGETS);
  if (sizeof<Entry>() === 4) store<u64>(out + pair * 8, 0);
  else v128.store(out + pair * 16, f64x2.splat(0));
  return end + (((i64x2.bitmask(f64x2.lt(floor, exponent)) + 3) & 4) << 2);
}

/** The listed exponentials, within 0.52 ulp. */
function exponentials(end: usize): void {
  const stepsPerUnit = v128.load64_splat(EXP_CONSTANTS, 0);
  const rounder = v128.load64_splat(EXP_CONSTANTS, 8);
  const stepHigh = v128.load64_splat(EXP_CONSTANTS, 16);
  const stepLow = v128.load64_splat(EXP_CONSTANTS, 24);
  const half = v128.load64_splat(EXP_CONSTANTS, 32);
  const sixth = v128.load64_splat(EXP_CONSTANTS, 40);
  const twentyFourth = v128.load64_splat(EXP_CONSTANTS, 48);
  const floor = v128.load64_splat(ARGUMENTS, 16);
  // Two short loops keep more pairs in flight than one long chain of dependent operations.
  for (let at: usize = 0; at < end; at += 16) {
    // x = k ln2/512 + r. Adding `rounder` leaves the integer k in the low bits.
    const x = v128.load(at, EXPONENTS);
    const kBits = f64x2.add(f64x2.mul(x, stepsPerUnit), rounder);
    const k = f64x2.sub(kBits, rounder);
    v128.store(at, f64x2.sub(f64x2.sub(x, f64x2.mul(k, stepHigh)), f64x2.mul(k, stepLow)), REMAINDERS);
    v128.store(at, kBits, STEPS);
  }
  for (let at: usize = 0; at < end; at += 16) {
    const r = v128.load(at, REMAINDERS);
    const first = v128.load((load<u32>(at, STEPS) & 511) << 4, EXP_TABLE);
    const second = v128.load((load<u32>(at + 8, STEPS) & 511) << 4, EXP_TABLE);
    const tail = i64x2.shuffle(first, second, 0, 2);
    const scale = i64x2.add(i64x2.shuffle(first, second, 1, 3), i64x2.shl(v128.load(at, STEPS), 43));
    const rSquared = f64x2.mul(r, r);
    const series = f64x2.add(f64x2.add(half, f64x2.mul(r, sixth)), f64x2.mul(rSquared, twentyFourth));
    const result = f64x2.add(scale, f64x2.mul(scale, f64x2.add(f64x2.add(tail, r), f64x2.mul(rSquared, series))));
    storePair<Entry>(
      load<u32>(at, TARGETS),
      0,
      sizeof<Entry>() === 4 ? result : v128.and(result, f64x2.lt(floor, v128.load(at, EXPONENTS))),
    );
  }
}

/** out = exp(-gamma (norm + norms - 2 dots)). On unscaled data most entries underflow, and those cost no exponential. */
export function gaussian(out: usize, dots: usize, norms: usize, count: usize, norm: f64, gamma: f64): void {
  store<f64>(ARGUMENTS, norm, 0);
  store<f64>(ARGUMENTS, -gamma, 8);
  store<f64>(ARGUMENTS, FLOOR, 16);
  for (const last = dots + count * 8; dots < last; ) {
    const ownNorm = v128.load64_splat(ARGUMENTS, 0);
    const minusGamma = v128.load64_splat(ARGUMENTS, 8);
    const floor = v128.load64_splat(ARGUMENTS, 16);
    let end: usize = 0;
    for (
      const stop = dots + min(last - dots, CHUNK_PAIRS * 16);
      dots < stop;
      dots += 64, norms += 64, out += 8 * sizeof<Entry>()
    ) {
      end = listPair(0, end, out, dots, norms, ownNorm, minusGamma, floor);
      end = listPair(1, end, out, dots, norms, ownNorm, minusGamma, floor);
      end = listPair(2, end, out, dots, norms, ownNorm, minusGamma, floor);
      end = listPair(3, end, out, dots, norms, ownNorm, minusGamma, floor);
    }
    exponentials(end);
  }
}

/** out = (gamma dots + coef0)^degree, by repeated squaring from the low bit, which is how LIBSVM rounds it. */
export function polynomial(out: usize, dots: usize, count: usize, gamma: f64, coef0: f64, degree: i32): void {
  const slope = f64x2.splat(gamma);
  const offset = f64x2.splat(coef0);
  const one = f64x2.splat(1);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    let square = f64x2.add(f64x2.mul(slope, loadPair<f64>(dots, pair)), offset);
    let power = one;
    for (let bits = degree; bits > 0; bits >>= 1) {
      if (bits & 1) power = f64x2.mul(power, square);
      square = f64x2.mul(square, square);
    }
    storePair<Entry>(out, pair, power);
  }
}

export function sigmoid(out: usize, dots: usize, count: usize, gamma: f64, coef0: f64): void {
  for (let t: usize = 0; t < count; t++) {
    store<Entry>(out + t * sizeof<Entry>(), Math.tanh(gamma * load<f64>(dots + t * 8) + coef0) as Entry);
  }
}
