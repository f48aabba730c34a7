// Kernel values of queries against a layout's points from `first` to `end`, which are multiples of 16.
import { floatDots, integerDots, sparseDots, twoValuedRow } from './dots';
import { kernelValues, RBF } from './kernel-values';
import { ownPage } from './own-page';
import * as field from './records';
import { addRow } from './vectors';

/** Points whose sums stay in the first-level cache. */
const TILE: usize = 512;
const SUMS: usize = memory.data(TILE * 8, 64);

// @inline
function endOf(query: usize): usize {
  return query + field.HEAD_BYTES + load<u32>(query, field.TERMS) * field.TERM_BYTES;
}

function writeTile(layout: usize, query: usize, row: usize, first: usize, count: usize): void {
  const kind = load<i32>(layout, field.KIND);
  const kernel = load<i32>(layout, field.KERNEL);
  const points = load<usize>(layout, field.POINTS);
  const norms = load<usize>(layout, field.NORMS);
  const out = row + first * sizeof<Entry>();
  const terms = query + field.HEAD_BYTES;
  const end = endOf(query);
  let dots = ownPage + SUMS;
  if (kind === field.TWO_VALUED) {
    const own = kernel === RBF ? load<i32>(query, field.TERMS) : 0;
    twoValuedRow(out, count, points + first, norms + first, load<usize>(layout, field.TABLE), terms, end, own, dots);
    return;
  }
  const bytes = load<usize>(layout, field.PANEL_BYTES);
  const panel = points + (first >> 4) * bytes;
  const scale = load<f64>(layout, field.SCALE);
  if (kind === field.FLOAT64) floatDots<f64>(dots, count, panel, bytes, terms, end);
  else if (kind === field.FLOAT32) floatDots<f32>(dots, count, panel, bytes, terms, end);
  else if (kind === field.INT16) integerDots<i16>(dots, count, panel, bytes, terms, end, scale);
  else if (kind === field.UINT8) integerDots<u8>(dots, count, panel, bytes, terms, end, scale);
  else dots = load<usize>(layout, field.DOTS) + first * 8;
  kernelValues(
    out,
    dots,
    norms + first * 8,
    count,
    load<f64>(query, field.NORM),
    kernel,
    load<f64>(layout, field.GAMMA),
    load<f64>(layout, field.COEF0),
    load<i32>(layout, field.DEGREE),
  );
}

/** `row` is the address of the whole row. The order of the tiles changes no value. */
export function kernelRow(layout: usize, query: usize, row: usize, backwards: bool, first: usize, end: usize): void {
  if (load<i32>(layout, field.KIND) === field.SPARSE)
    sparseDots(
      load<usize>(layout, field.DOTS),
      first * 8,
      end * 8,
      load<usize>(layout, field.POINTS),
      load<usize>(layout, field.OWNERS),
      load<usize>(layout, field.ENTRIES),
      query + field.HEAD_BYTES,
      endOf(query),
    );
  for (let done: usize = 0; done < end - first; done += TILE) {
    const count = min(TILE, end - first - done);
    writeTile(layout, query, row, backwards ? end - done - count : first + done, count);
  }
}

/** Adds the row of each query up to `last` in turn, times its weight, to `sums`. `row` is room for a whole row. */
export function kernelSums(
  layout: usize,
  queries: usize,
  last: usize,
  sums: usize,
  row: usize,
  first: usize,
  end: usize,
): void {
  for (const piece = load<usize>(layout, field.PIECE); first < end; first += piece) {
    const count = min(piece, end - first);
    for (let query = queries; query < last; query = endOf(query)) {
      kernelRow(layout, query, row, false, first, first + count);
      addRow(sums + first * 8, row + first * sizeof<Entry>(), count, load<f64>(query, field.WEIGHT));
    }
  }
}
