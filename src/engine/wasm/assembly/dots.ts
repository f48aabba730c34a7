// Dot products of one query point with many. Every product is summed in rising feature index, one point per
// lane, so all layouts give the bits of a plain scalar loop. A query is its terms from `terms` to `end`.
import { loadPair, storePair } from './lanes';
import { INTEGER_PAIR, TERM_BYTES, VALUE } from './records';

// @inline
function plusProduct<Cell>(sum: v128, x: v128, cells: usize, pair: usize): v128 {
  return f64x2.add(sum, f64x2.mul(x, loadPair<Cell>(cells, pair)));
}

/** A panel's 16 sums stay in registers. */
export function floatDots<Cell>(out: usize, count: usize, panel: usize, bytes: usize, terms: usize, end: usize): void {
  for (const last = out + count * 8; out < last; out += 128, panel += bytes) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    let s6 = s0;
    let s7 = s0;
    for (let term = terms; term < end; term += TERM_BYTES) {
      const cells = panel + load<u32>(term);
      const x = v128.load64_splat(term, VALUE);
      s0 = plusProduct<Cell>(s0, x, cells, 0);
      s1 = plusProduct<Cell>(s1, x, cells, 1);
      s2 = plusProduct<Cell>(s2, x, cells, 2);
      s3 = plusProduct<Cell>(s3, x, cells, 3);
      // The store makes V8 do the arithmetic so far, before it runs out of registers.
      v128.store(out, f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
      s4 = plusProduct<Cell>(s4, x, cells, 4);
      s5 = plusProduct<Cell>(s5, x, cells, 5);
      s6 = plusProduct<Cell>(s6, x, cells, 6);
      s7 = plusProduct<Cell>(s7, x, cells, 7);
    }
    storePair<f64>(out, 0, s0);
    storePair<f64>(out, 1, s1);
    storePair<f64>(out, 2, s2);
    storePair<f64>(out, 3, s3);
    storePair<f64>(out, 4, s4);
    storePair<f64>(out, 5, s5);
    storePair<f64>(out, 6, s6);
    storePair<f64>(out, 7, s7);
  }
}

// @inline
function plusPairs<Half>(sum: v128, x: v128, cells: usize, four: usize): v128 {
  const pairs = sizeof<Half>() === 1 ? v128.load8x8_u(cells + four * 8) : v128.load(cells + four * 16);
  return i32x4.add(sum, i32x4.dot_i16x8_s(x, pairs));
}

// @inline
function storeScaled(out: usize, four: usize, sums: v128, scale: v128): void {
  storePair<f64>(out, 2 * four, f64x2.mul(scale, f64x2.convert_low_i32x4_s(sums)));
  storePair<f64>(out, 2 * four + 1, f64x2.mul(scale, f64x2.convert_low_i32x4_s(i64x2.shuffle(sums, sums, 1, 0))));
}

/** Exact sums, which must fit 32 bits, times `factor`. One instruction takes two features of four points. */
export function integerDots<Half>(
  out: usize,
  count: usize,
  panel: usize,
  bytes: usize,
  terms: usize,
  end: usize,
  factor: f64,
): void {
  const scale = f64x2.splat(factor);
  for (const last = out + count * 8; out < last; out += 128, panel += bytes) {
    let s0 = i32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let term = terms; term < end; term += TERM_BYTES) {
      const cells = panel + load<u32>(term);
      const x = v128.load32_splat(term, INTEGER_PAIR);
      s0 = plusPairs<Half>(s0, x, cells, 0);
      s1 = plusPairs<Half>(s1, x, cells, 1);
      s2 = plusPairs<Half>(s2, x, cells, 2);
      s3 = plusPairs<Half>(s3, x, cells, 3);
    }
    storeScaled(out, 0, s0, scale);
    storeScaled(out, 1, s1, scale);
    storeScaled(out, 2, s2, scale);
    storeScaled(out, 3, s3, scale);
  }
}

function pickCells<Cell>(out: usize, from: usize, places: usize, count: usize, bytes: usize): void {
  for (let t: usize = 0; t < count; t += 4) {
    const to = out + (t >> 4) * bytes + (t & 15) * sizeof<Cell>();
    const p0 = pointAt<Cell>(from, load<u32>(places + t * 4, 0), bytes);
    const p1 = pointAt<Cell>(from, load<u32>(places + t * 4, 4), bytes);
    const p2 = pointAt<Cell>(from, load<u32>(places + t * 4, 8), bytes);
    const p3 = pointAt<Cell>(from, load<u32>(places + t * 4, 12), bytes);
    for (let at: usize = 0; at < bytes; at += 16 * sizeof<Cell>()) {
      store<Cell>(to + at, load<Cell>(p0 + at), 0);
      store<Cell>(to + at, load<Cell>(p1 + at), sizeof<Cell>());
      store<Cell>(to + at, load<Cell>(p2 + at), 2 * sizeof<Cell>());
      store<Cell>(to + at, load<Cell>(p3 + at), 3 * sizeof<Cell>());
    }
  }
}

// @inline
function pointAt<Cell>(panels: usize, place: usize, bytes: usize): usize {
  return panels + (place >> 4) * bytes + (place & 15) * sizeof<Cell>();
}

/** Copies the points at `places` into panels of their own. A panel has `bytes` bytes, and a cell `cellBytes`. */
export function pickPoints(out: usize, from: usize, places: usize, count: usize, bytes: usize, cellBytes: usize): void {
  if (cellBytes === 8) pickCells<u64>(out, from, places, count, bytes);
  else if (cellBytes === 4) pickCells<u32>(out, from, places, count, bytes);
  else pickCells<u16>(out, from, places, count, bytes);
}

/** The first entry from `low` to `high` whose owner is not below `owner`. */
// @inline
function firstOwnedBy(owners: usize, low: u32, high: u32, owner: u32): u32 {
  if (low === high || load<u32>(owners + low * 4) >= owner) return low;
  if (load<u32>(owners + (high - 1) * 4) < owner) return high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<u32>(owners + middle * 4) < owner) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The points are stored by column: `starts` indexes `owners` (rising byte offsets into `out`) and `entries`. Only the
 * bytes of `out` from `first` to `last` are written.
 */
export function sparseDots(
  out: usize,
  first: usize,
  last: usize,
  starts: usize,
  owners: usize,
  entries: usize,
  terms: usize,
  end: usize,
): void {
  memory.fill(out + first, 0, last - first);
  for (let term = terms; term < end; term += TERM_BYTES) {
    const column = starts + load<u32>(term);
    const factor = load<f64>(term, VALUE);
    let entry = firstOwnedBy(owners, load<u32>(column), load<u32>(column, 4), first);
    for (const stop = firstOwnedBy(owners, entry, load<u32>(column, 4), last); entry < stop; entry++) {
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
  terms: usize,
  end: usize,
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
    for (let term = terms; term < end; term += TERM_BYTES) {
      const plane = planes + first + load<u32>(term);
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
