// An upper Cholesky factor U by rows, `stride` bytes apart, as vectors/updated-factor.ts keeps it. `inverses` holds 1 over
// each diagonal entry, and 0 for a row that was dropped. The loops run up to 7 entries past `size`, which must be finite.
import { loadPair, storePair } from './lanes';

// @inline
function at(vector: usize, k: usize): f64 {
  return load<f64>(vector + k * 8);
}

// @inline
function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

// @inline
function twoProducts(a: v128, x: v128, b: v128, z: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, z));
}

/** Forward substitution in x with the rows from `first` to `end`, as far as column `last`. */
function eliminate(U: usize, stride: usize, inverses: usize, x: usize, first: usize, end: usize, last: usize): void {
  for (let k = first; k < end; k++) {
    const value = at(x, k) * at(inverses, k);
    store<f64>(x + k * 8, value);
    for (let t = k + 1; t < last; t++) store<f64>(x + t * 8, at(x, t) - value * at(U + k * stride, t));
  }
}

/** Takes four solved entries, from k on, out of the rest of two vectors. */
function subtractPanel(r0: usize, stride: usize, k: usize, size: usize, x: usize, z: usize): void {
  const r1 = r0 + stride;
  const r2 = r1 + stride;
  const r3 = r2 + stride;
  const x0 = v128.load64_splat(x + k * 8, 0);
  const x1 = v128.load64_splat(x + k * 8, 8);
  const x2 = v128.load64_splat(x + k * 8, 16);
  const x3 = v128.load64_splat(x + k * 8, 24);
  const z0 = v128.load64_splat(z + k * 8, 0);
  const z1 = v128.load64_splat(z + k * 8, 8);
  const z2 = v128.load64_splat(z + k * 8, 16);
  const z3 = v128.load64_splat(z + k * 8, 24);
  for (let t = (k + 4) * 8, end = size * 8; t < end; t += 16) {
    const u0 = v128.load(r0 + t);
    const u1 = v128.load(r1 + t);
    const u2 = v128.load(r2 + t);
    const u3 = v128.load(r3 + t);
    v128.store(x + t, f64x2.sub(f64x2.sub(v128.load(x + t), twoProducts(x0, u0, x1, u1)), twoProducts(x2, u2, x3, u3)));
    v128.store(z + t, f64x2.sub(f64x2.sub(v128.load(z + t), twoProducts(z0, u0, z1, u1)), twoProducts(z2, u2, z3, u3)));
  }
}

/** Solves U'x = b in place for an even `count` of vectors, `stride` bytes apart, reading U from memory once. */
export function forwardSolve(
  U: usize,
  stride: usize,
  inverses: usize,
  size: usize,
  vectors: usize,
  count: usize,
): void {
  for (let k: usize = 0; k < size; k += 4) {
    const end = min(k + 4, size);
    for (let x = vectors; x < vectors + count * stride; x += 2 * stride) {
      eliminate(U, stride, inverses, x, k, end, end);
      eliminate(U, stride, inverses, x + stride, k, end, end);
      if (end < size) subtractPanel(U + k * stride, stride, k, size, x, x + stride);
    }
  }
}

/** Subtracts from out[k] to out[k + 3] the products of their rows with the entries of `out` after them. */
// @inline
function subtractSolved(r0: usize, stride: usize, k: usize, size: usize, out: usize): void {
  const r1 = r0 + stride;
  const r2 = r1 + stride;
  const r3 = r2 + stride;
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let t = (k + 4) * 8, end = size * 8; t < end; t += 32) {
    const low = v128.load(out + t, 0);
    const high = v128.load(out + t, 16);
    s0 = f64x2.add(s0, twoProducts(low, v128.load(r0 + t, 0), high, v128.load(r0 + t, 16)));
    s1 = f64x2.add(s1, twoProducts(low, v128.load(r1 + t, 0), high, v128.load(r1 + t, 16)));
    s2 = f64x2.add(s2, twoProducts(low, v128.load(r2 + t, 0), high, v128.load(r2 + t, 16)));
    s3 = f64x2.add(s3, twoProducts(low, v128.load(r3 + t, 0), high, v128.load(r3 + t, 16)));
  }
  store<f64>(out + k * 8, at(out, k) - total(s0));
  store<f64>(out + k * 8, at(out, k + 1) - total(s1), 8);
  store<f64>(out + k * 8, at(out, k + 2) - total(s2), 16);
  store<f64>(out + k * 8, at(out, k + 3) - total(s3), 24);
}

/** Solves U x = b in place, for the entries from `first` on. */
export function backSolve(U: usize, stride: usize, inverses: usize, size: usize, x: usize, first: usize): void {
  memory.fill(x + size * 8, 0, 64);
  for (let end = size; end > first; ) {
    const k = (end - 1) & ~3;
    if (end < size) subtractSolved(U + k * stride, stride, k, size, x);
    for (let s = end; s-- > k; ) {
      let sum = at(x, s);
      for (let t = s + 1; t < end; t++) sum -= at(U + s * stride, t) * at(x, t);
      store<f64>(x + s * 8, sum * at(inverses, s));
    }
    end = k;
  }
}

// @inline
function rotatePair(row: usize, spare: usize, pair: usize, c: v128, s: v128): void {
  const kept = loadPair<f64>(row, pair);
  const leaving = loadPair<f64>(spare, pair);
  storePair<f64>(row, pair, twoProducts(c, kept, s, leaving));
  storePair<f64>(spare, pair, f64x2.sub(f64x2.mul(c, leaving), f64x2.mul(s, kept)));
}

// @inline
function rotateEntry(x: usize, k: usize, p: usize, c: f64, s: f64): void {
  const kept = at(x, k);
  store<f64>(x + k * 8, c * kept + s * at(x, p));
  store<f64>(x + p * 8, c * at(x, p) - s * kept);
}

/** Folds row p into the rows after it by Givens rotations. x and z, which solve U'x = b, go on doing so. */
export function dropRow(U: usize, stride: usize, inverses: usize, size: usize, p: usize, x: usize, z: usize): void {
  const spare = U + p * stride;
  store<f64>(inverses + p * 8, 0);
  for (let k = p + 1; k < size; k++) {
    if (at(inverses, k) === 0) continue;
    const row = U + k * stride;
    const diagonal = at(row, k);
    const leaving = at(spare, k);
    const inverse = 1 / sqrt(diagonal * diagonal + leaving * leaving);
    const c = diagonal * inverse;
    const s = leaving * inverse;
    store<f64>(inverses + k * 8, inverse);
    rotateEntry(x, k, p, c, s);
    rotateEntry(z, k, p, c, s);
    const cosine = f64x2.splat(c);
    const sine = f64x2.splat(s);
    // From a multiple of four, so that loads meet the stores of the row before. What lies left of a diagonal is not used.
    for (let t = (k & ~3) * 8, end = size * 8; t < end; t += 32) {
      rotatePair(row + t, spare + t, 0, cosine, sine);
      rotatePair(row + t, spare + t, 1, cosine, sine);
    }
  }
  store<f64>(x + p * 8, 0);
  store<f64>(z + p * 8, 0);
}

/** Keeps the `size` rows and columns at the rising `places`. */
export function compactFactor(U: usize, stride: usize, places: usize, size: usize): void {
  for (let k: usize = 0; k < size; k++) {
    const to = U + k * stride;
    const from = U + load<u32>(places + k * 4) * stride;
    for (let t = k; t < size; t++) store<f64>(to + t * 8, at(from, load<u32>(places + t * 4)));
  }
}
