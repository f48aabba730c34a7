// Dot products of one query point with many. Every product is summed in rising feature index, one point per
// lane, so all layouts give the bits of a plain scalar loop.
import { loadPair, storePair } from './lanes';

/** Adds `terms` (1 to 4) features' products to the sums, or with `starts` begins the sums with them. */
// @inline
function addFeatures(
  terms: usize,
  starts: bool,
  out: usize,
  points: usize,
  bytes: usize,
  features: usize,
  values: usize,
): void {
  const c0 = points + load<u32>(features, 0) * bytes;
  const c1 = terms > 1 ? points + load<u32>(features, 4) * bytes : 0;
  const c2 = terms > 2 ? points + load<u32>(features, 8) * bytes : 0;
  const c3 = terms > 3 ? points + load<u32>(features, 12) * bytes : 0;
  const x0 = v128.load64_splat(values, 0);
  const x1 = terms > 1 ? v128.load64_splat(values, 8) : x0;
  const x2 = terms > 2 ? v128.load64_splat(values, 16) : x0;
  const x3 = terms > 3 ? v128.load64_splat(values, 24) : x0;
  for (let at: usize = 0; at < bytes; at += 64) {
    addPair(terms, starts, 0, out + at, c0 + at, c1 + at, c2 + at, c3 + at, x0, x1, x2, x3);
    addPair(terms, starts, 1, out + at, c0 + at, c1 + at, c2 + at, c3 + at, x0, x1, x2, x3);
    addPair(terms, starts, 2, out + at, c0 + at, c1 + at, c2 + at, c3 + at, x0, x1, x2, x3);
    addPair(terms, starts, 3, out + at, c0 + at, c1 + at, c2 + at, c3 + at, x0, x1, x2, x3);
  }
}

// @inline
function addPair(
  terms: usize,
  starts: bool,
  pair: usize,
  out: usize,
  c0: usize,
  c1: usize,
  c2: usize,
  c3: usize,
  x0: v128,
  x1: v128,
  x2: v128,
  x3: v128,
): void {
  let sum = f64x2.mul(x0, loadPair<f64>(c0, pair));
  if (!starts) sum = f64x2.add(loadPair<f64>(out, pair), sum);
  if (terms > 1) sum = f64x2.add(sum, f64x2.mul(x1, loadPair<f64>(c1, pair)));
  if (terms > 2) sum = f64x2.add(sum, f64x2.mul(x2, loadPair<f64>(c2, pair)));
  if (terms > 3) sum = f64x2.add(sum, f64x2.mul(x3, loadPair<f64>(c3, pair)));
  storePair<f64>(out, pair, sum);
}

/** `points` holds `count` points, feature by feature. The query is `terms` feature numbers and values. */
export function denseDots(out: usize, points: usize, count: usize, features: usize, values: usize, terms: usize): void {
  const bytes = count * 8;
  const first: usize = terms === 0 ? 0 : ((terms - 1) & 3) + 1;
  if (first === 0) memory.fill(out, 0, bytes);
  else if (first === 1) addFeatures(1, true, out, points, bytes, features, values);
  else if (first === 2) addFeatures(2, true, out, points, bytes, features, values);
  else if (first === 3) addFeatures(3, true, out, points, bytes, features, values);
  else addFeatures(4, true, out, points, bytes, features, values);
  for (let term = first; term < terms; term += 4)
    addFeatures(4, false, out, points, bytes, features + term * 4, values + term * 8);
}

/** The points are stored by column: `starts` indexes `owners` (byte offsets into `out`) and `entries`. */
export function sparseDots(
  out: usize,
  count: usize,
  starts: usize,
  owners: usize,
  entries: usize,
  features: usize,
  values: usize,
  terms: usize,
): void {
  memory.fill(out, 0, count * 8);
  for (let term: usize = 0; term < terms; term++) {
    const column = starts + load<u32>(features + term * 4) * 4;
    const factor = load<f64>(values + term * 8);
    const end = load<u32>(column, 4);
    for (let entry = load<u32>(column); entry < end; entry++) {
      const sum = out + load<u32>(owners + entry * 4);
      store<f64>(sum, load<f64>(sum) + factor * load<f64>(entries + entry * 8));
    }
  }
}

// @inline
function lookUp(out: usize, table: usize, counts: usize, offset: usize): void {
  store<Entry>(
    out + offset * sizeof<Entry>(),
    load<Entry>(table + (load<u8>(counts + offset) as usize) * sizeof<Entry>()),
  );
}

/**
 * A kernel row over two-valued features. `planes` holds a byte per feature and point, so one addition serves 16
 * points. A point's entry is table[own + its base + its bytes in the query's planes], summed modulo 256.
 */
export function twoValuedRow(
  out: usize,
  count: usize,
  planes: usize,
  bases: usize,
  table: usize,
  offsets: usize,
  terms: usize,
  own: i32,
  scratch: usize,
): void {
  const ownBase = i8x16.splat(own as i8);
  for (let first: usize = 0; first < count; first += 64) {
    const start = bases + first;
    let s0 = i8x16.add(ownBase, v128.load(start, 0));
    let s1 = i8x16.add(ownBase, v128.load(start, 16));
    let s2 = i8x16.add(ownBase, v128.load(start, 32));
    let s3 = i8x16.add(ownBase, v128.load(start, 48));
    for (let term: usize = 0; term < terms; term++) {
      const plane = planes + first + load<u32>(offsets + term * 4);
      s0 = i8x16.add(s0, v128.load(plane, 0));
      s1 = i8x16.add(s1, v128.load(plane, 16));
      s2 = i8x16.add(s2, v128.load(plane, 32));
      s3 = i8x16.add(s3, v128.load(plane, 48));
    }
    const sums = scratch + first;
    v128.store(sums, s0, 0);
    v128.store(sums, s1, 16);
    v128.store(sums, s2, 32);
    v128.store(sums, s3, 48);
  }
  for (let first: usize = 0; first < count; first += 8) {
    const entries = out + first * sizeof<Entry>();
    const counts = scratch + first;
    lookUp(entries, table, counts, 0);
    lookUp(entries, table, counts, 1);
    lookUp(entries, table, counts, 2);
    lookUp(entries, table, counts, 3);
    lookUp(entries, table, counts, 4);
    lookUp(entries, table, counts, 5);
    lookUp(entries, table, counts, 6);
    lookUp(entries, table, counts, 7);
  }
}
