// Three ways to lay out a set of points so that one query's kernel row against them is fast. All give the same bits.
import type { Matrix } from '../../data/matrix.ts';
import { type Arena, padded } from '../wasm/heap.ts';
import type { Loops } from '../wasm/loops.ts';
import { applyKernel, type Kernel } from './kernel.ts';
import type { TwoValued } from './two-valued.ts';

/** Writes the kernel values of data row `query` against the laid-out points, and finite padding, to address `out`. */
export type RowWriter = (query: number, out: number) => void;

export interface LayoutInput {
  readonly matrix: Matrix;
  readonly norms: Float64Array;
  readonly kernel: Kernel;
  readonly loops: Loops;
  readonly entryBytes: number;
  readonly points: Int32Array;
  readonly arena: Arena;
}

/** Points whose sums stay in the first-level cache. Not a power of two, or a tile's columns would share cache sets. */
const TILE = 2064;

class Query {
  readonly features: Int32Array;
  readonly values: Float64Array;
  private readonly matrix: Matrix;

  constructor(matrix: Matrix, arena: Arena) {
    this.matrix = matrix;
    const mostTerms = Math.min(matrix.columns, matrix.values.length);
    this.features = arena.integers(mostTerms);
    this.values = arena.floats(mostTerms);
  }

  /** Returns the number of terms. */
  load(row: number): number {
    const { starts, indices, values } = this.matrix;
    const first = starts[row];
    const terms = starts[row + 1] - first;
    for (let k = 0; k < terms; k++) {
      this.features[k] = indices[first + k];
      this.values[k] = values[first + k];
    }
    return terms;
  }
}

function normsOf({ norms, points, arena }: LayoutInput): number {
  const chosen = arena.floats(padded(points.length));
  for (let t = 0; t < points.length; t++) chosen[t] = norms[points[t]];
  return chosen.byteOffset;
}

/** On its own, because V8 throws away a loop compiled in mid-run each time that code after it runs unprofiled. */
function fillTiles(tiled: Float64Array, { columns, starts, indices, values }: Matrix, points: Int32Array): void {
  const count = padded(points.length);
  for (let t = 0; t < points.length; t++) {
    const first = t - (t % TILE);
    const base = first * columns + (t - first);
    const size = Math.min(TILE, count - first);
    for (let k = starts[points[t]], end = starts[points[t] + 1]; k < end; k++)
      tiled[base + indices[k] * size] = values[k];
  }
}

export function denseLayout(input: LayoutInput): RowWriter {
  const { matrix, norms, kernel, loops, entryBytes, points, arena } = input;
  const { columns } = matrix;
  const count = padded(points.length);
  const tiled = arena.floats(count * columns);
  fillTiles(tiled, matrix, points);
  const pointNorms = normsOf(input);
  const dots = arena.reserve(TILE * 8);
  const query = new Query(matrix, arena);
  const [tiles, features, factors] = [tiled.byteOffset, query.features.byteOffset, query.values.byteOffset];
  const lastTile = Math.ceil(count / TILE) - 1;
  let backwards = false;
  return (row, out) => {
    const terms = query.load(row);
    // Every other row goes backwards, and so starts with the tiles that the processor's caches still hold.
    backwards = !backwards;
    for (let tile = 0; tile <= lastTile; tile++) {
      const first = TILE * (backwards ? lastTile - tile : tile);
      const size = Math.min(TILE, count - first);
      loops.denseDots(dots, tiles + first * columns * 8, size, features, factors, terms);
      applyKernel(loops, kernel, out + first * entryBytes, dots, pointNorms + first * 8, size, norms[row]);
    }
  };
}

export function sparseLayout(input: LayoutInput): RowWriter {
  const { matrix, norms, kernel, loops, points, arena } = input;
  const { columns, starts, indices, values } = matrix;
  const count = padded(points.length);
  const columnStarts = arena.integers(columns + 1);
  for (const point of points) for (let k = starts[point]; k < starts[point + 1]; k++) columnStarts[indices[k] + 1]++;
  for (let column = 0; column < columns; column++) columnStarts[column + 1] += columnStarts[column];
  const owners = arena.integers(columnStarts[columns]);
  const entries = arena.floats(columnStarts[columns]);
  const next = columnStarts.slice();
  for (let t = 0; t < points.length; t++) {
    for (let k = starts[points[t]], end = starts[points[t] + 1]; k < end; k++) {
      const slot = next[indices[k]]++;
      owners[slot] = t * 8;
      entries[slot] = values[k];
    }
  }
  const pointNorms = normsOf(input);
  const dots = arena.reserve(count * 8);
  const query = new Query(matrix, arena);
  return (row, out) => {
    const terms = query.load(row);
    const [features, factors] = [query.features.byteOffset, query.values.byteOffset];
    loops.sparseDots(
      dots,
      count,
      columnStarts.byteOffset,
      owners.byteOffset,
      entries.byteOffset,
      features,
      factors,
      terms,
    );
    applyKernel(loops, kernel, out, dots, pointNorms, count, norms[row]);
  };
}

/** The kernel's value at each number of unshared marks (rbf) or shared marks (the others). */
function valueTable({ kernel, loops, entryBytes, arena }: LayoutInput, step: number): number {
  const table = arena.reserve(256 * entryBytes);
  const zeros = arena.floats(256).byteOffset;
  const ramp = arena.floats(256);
  for (let k = 0; k < 256; k++) ramp[k] = kernel.name === 'rbf' ? k * step * step : k;
  applyKernel(loops, kernel, table, kernel.name === 'rbf' ? zeros : ramp.byteOffset, ramp.byteOffset, 256, 0);
  return table;
}

export function twoValuedLayout(input: LayoutInput, { step, starts, marks }: TwoValued): RowWriter {
  const { matrix, kernel, loops, points, arena } = input;
  const byDistance = kernel.name === 'rbf';
  // A shared mark adds 1 to a dot product, and takes 2 (modulo 256) from the two points' totals.
  const weight = byDistance ? 254 : 1;
  const stride = Math.ceil(padded(points.length) / 64) * 64;
  const planes = arena.bytes(stride * matrix.columns);
  const bases = arena.bytes(stride);
  for (let t = 0; t < points.length; t++) {
    const first = starts[points[t]];
    const end = starts[points[t] + 1];
    for (let k = first; k < end; k++) planes[marks[k] * stride + t] = weight;
    if (byDistance) bases[t] = end - first;
  }
  const table = valueTable(input, step);
  const offsets = arena.integers(256);
  const scratch = arena.reserve(stride);
  const count = padded(points.length);
  const [allPlanes, allBases, allOffsets] = [planes.byteOffset, bases.byteOffset, offsets.byteOffset];
  return (row, out) => {
    const terms = starts[row + 1] - starts[row];
    for (let k = 0; k < terms; k++) offsets[k] = marks[starts[row] + k] * stride;
    loops.twoValuedRow(out, count, allPlanes, allBases, table, allOffsets, terms, byDistance ? terms : 0, scratch);
  };
}
