// Dot products of one query point with many. Every product is summed in rising feature index, one point per
// lane, so all layouts give the bits of a plain scalar loop.
import { loadPair, storePair } from './lanes';

// @inline
function addProduct(sum: v128, factor: v128, entries: usize, pair: usize): v128 {
  return f64x2.add(sum, f64x2.mul(factor, loadPair<f64>(entries, pair)));
}

/** `points` holds groups of 16 points, feature by feature. The query is `terms` feature numbers and values. */
export function denseDots(
  out: usize,
  points: usize,
  groups: usize,
  width: usize,
  features: usize,
  values: usize,
  terms: usize,
): void {
  for (let group: usize = 0; group < groups; group++) {
    const base = points + group * width * 128;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    let s6 = s0;
    let s7 = s0;
    for (let term: usize = 0; term < terms; term++) {
      const entries = base + (load<u32>(features + term * 4) << 7);
      const factor = v128.load64_splat(values + term * 8);
      s0 = addProduct(s0, factor, entries, 0);
      s1 = addProduct(s1, factor, entries, 1);
      s2 = addProduct(s2, factor, entries, 2);
      s3 = addProduct(s3, factor, entries, 3);
      s4 = addProduct(s4, factor, entries, 4);
      s5 = addProduct(s5, factor, entries, 5);
      s6 = addProduct(s6, factor, entries, 6);
      s7 = addProduct(s7, factor, entries, 7);
    }
    const sums = out + group * 128;
    storePair<f64>(sums, 0, s0);
    storePair<f64>(sums, 1, s1);
    storePair<f64>(sums, 2, s2);
    storePair<f64>(sums, 3, s3);
    storePair<f64>(sums, 4, s4);
    storePair<f64>(sums, 5, s5);
    storePair<f64>(sums, 6, s6);
    storePair<f64>(sums, 7, s7);
  }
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
