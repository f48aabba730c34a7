// From dot products to kernel values. Counts are even.
import { loadPair, storePair } from './lanes';

/** Filled by exp-table.ts, which describes both. V8 rebuilds literal vectors inside loops, so constants are loaded. */
export const EXP_TABLE: usize = memory.data(512 * 16, 16);
export const EXP_CONSTANTS: usize = memory.data(8 * 8, 16);

/** out = exp(-gamma (norm + norms - 2 dots)), within 0.52 ulp; 0 below exp(-600), so that no step meets a denormal. */
export function gaussian(out: usize, dots: usize, norms: usize, count: usize, norm: f64, gamma: f64): void {
  const ownNorm = f64x2.splat(norm);
  const minusGamma = f64x2.splat(-gamma);
  const floor = v128.load64_splat(EXP_CONSTANTS, 0);
  const stepsPerUnit = v128.load64_splat(EXP_CONSTANTS, 8);
  const rounder = v128.load64_splat(EXP_CONSTANTS, 16);
  const stepHigh = v128.load64_splat(EXP_CONSTANTS, 24);
  const stepLow = v128.load64_splat(EXP_CONSTANTS, 32);
  const half = v128.load64_splat(EXP_CONSTANTS, 40);
  const sixth = v128.load64_splat(EXP_CONSTANTS, 48);
  const twentyFourth = v128.load64_splat(EXP_CONSTANTS, 56);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    const dot = loadPair<f64>(dots, pair);
    const distance = f64x2.sub(f64x2.add(ownNorm, loadPair<f64>(norms, pair)), f64x2.add(dot, dot));
    const exponent = f64x2.mul(minusGamma, distance);
    const inRange = f64x2.le(floor, exponent);
    const x = v128.and(exponent, inRange);
    // x = k ln2/512 + r. Adding `rounder` leaves the integer k in the low bits.
    const kBits = f64x2.add(f64x2.mul(x, stepsPerUnit), rounder);
    const k = f64x2.sub(kBits, rounder);
    const r = f64x2.sub(f64x2.sub(x, f64x2.mul(k, stepHigh)), f64x2.mul(k, stepLow));
    const first = v128.load((i32x4.extract_lane(kBits, 0) & 511) << 4, EXP_TABLE);
    const second = v128.load((i32x4.extract_lane(kBits, 2) & 511) << 4, EXP_TABLE);
    const tail = i64x2.shuffle(first, second, 0, 2);
    const scale = i64x2.add(i64x2.shuffle(first, second, 1, 3), i64x2.shl(kBits, 43));
    const rSquared = f64x2.mul(r, r);
    const series = f64x2.add(f64x2.add(half, f64x2.mul(r, sixth)), f64x2.mul(rSquared, twentyFourth));
    const excess = f64x2.add(f64x2.add(tail, r), f64x2.mul(rSquared, series));
    storePair<Entry>(out, pair, v128.and(f64x2.add(scale, f64x2.mul(scale, excess)), inRange));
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
