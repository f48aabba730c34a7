// Three ways to place points in the loops' memory: panels, columns and planes. All give the same bits.
import type { Matrix } from '../../data/matrix.ts';
import { type Arena, memory, padded, withArena } from '../wasm/heap.ts';
import { applyKernel } from './kernel.ts';
import type { Layout, LayoutInput, Placed } from './layout.ts';
import type { TermWriter } from './queries.ts';
import { type CellType, inSteps, type Shape } from './shape.ts';
import type { TwoValued } from './two-valued.ts';

/** A cell holds one feature of a point, or with `shift` two. */
const CELLS = {
  float64: { View: Float64Array, bytes: 8, shift: 0 },
  float32: { View: Float32Array, bytes: 4, shift: 0 },
  int16: { View: Int16Array, bytes: 4, shift: 1 },
  uint8: { View: Uint8Array, bytes: 2, shift: 1 },
} as const;
/** Half of a second-level cache, and the points for which it pays to begin on a query. */
const [PIECE_BYTES, LONGEST_PIECE] = [200_000, 512];

/** The bytes of a point in panels. */
export function pointBytes(cells: CellType, columns: number): number {
  const { bytes, shift } = CELLS[cells];
  return bytes * ((columns + shift) >> shift);
}

/** `padding` is the norm of the point that fills the last block. With any other, its exponential could overflow. */
function normsOf({ norms }: Shape, points: Int32Array, arena: Arena, padding = 0): number {
  const chosen = arena.floats(padded(points.length)).fill(padding, points.length);
  for (let t = 0; t < points.length; t++) chosen[t] = norms[points[t]];
  return chosen.byteOffset;
}

/** A term for each entry, whose offset is its column times `columnBytes`. */
function floatTerms({ starts, indices, values }: Matrix, columnBytes: number): TermWriter {
  return (row, words, floats, start) => {
    let at = start;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++, at += 4) {
      words[at] = indices[k] * columnBytes;
      floats[(at >> 1) + 1] = values[k];
    }
    return at;
  };
}

/** A term for each pair of neighbouring columns that has an entry. */
function integerTerms({ compact: { starts, indices, values }, step }: Shape, pairBytes: number): TermWriter {
  const perUnit = 1 / step;
  return (row, words, _, start) => {
    let at = start - 4;
    for (let k = starts[row], end = starts[row + 1], last = -1; k < end; k++) {
      const pair = indices[k] >> 1;
      const half = (inSteps(values[k], perUnit) & 0xffff) << ((indices[k] & 1) << 4);
      if (pair === last) words[at + 1] |= half;
      else {
        at += 4;
        words[at] = pair * pairBytes;
        words[at + 1] = half;
        last = pair;
      }
    }
    return at + 4;
  };
}

// The two loops below stand on their own, because V8 throws away a loop compiled in mid-run each time that code after
// it runs unprofiled.
function fillFloats(panels: Float64Array | Float32Array, { compact }: Shape, points: Int32Array): void {
  const { columns, starts, indices, values } = compact;
  for (let t = 0; t < points.length; t++) {
    const base = (t & ~15) * columns + (t & 15);
    for (let k = starts[points[t]], end = starts[points[t] + 1]; k < end; k++)
      panels[base + 16 * indices[k]] = values[k];
  }
}

function fillIntegers(panels: Int16Array | Uint8Array, { compact, step }: Shape, points: Int32Array): void {
  const { columns, starts, indices, values } = compact;
  const perUnit = 1 / step;
  for (let t = 0; t < points.length; t++) {
    const base = (t & ~15) * ((columns + 1) & ~1) + 2 * (t & 15);
    for (let k = starts[points[t]], end = starts[points[t] + 1]; k < end; k++)
      panels[base + 16 * (indices[k] & ~1) + (indices[k] & 1)] = inSteps(values[k], perUnit);
  }
}

/** Points that `known` has all of are copied from its panels, which is several times quicker than reading the data again. */
export function inPanels(
  { shape, loops }: LayoutInput,
  kind: CellType,
  points: Int32Array,
  arena: Arena,
  known?: Layout,
): Placed {
  const { View, bytes: cellBytes, shift } = CELLS[kind];
  const [count, bytes] = [padded(points.length), pointBytes(kind, shape.compact.columns)];
  const start = arena.reserve(count * bytes);
  const isCopied = withArena((own) => {
    if (!known) return false;
    const [places, knownPlaces] = [own.integers(count), known.places];
    for (let t = 0; t < points.length; t++) places[t] = knownPlaces[points[t]];
    if (places.includes(-1)) return false;
    loops.pickPoints(start, known.placed.fields.points ?? 0, places.byteOffset, count, 16 * bytes, cellBytes);
    return true;
  });
  if (!isCopied) {
    const panels = new View(memory.buffer, start, (count * bytes) / View.BYTES_PER_ELEMENT).fill(0);
    if (panels instanceof Float64Array || panels instanceof Float32Array) fillFloats(panels, shape, points);
    else fillIntegers(panels, shape, points);
  }
  // A copy is padded with the point at place 0.
  const padding = known && isCopied ? shape.norms[known.points[0]] : 0;
  return {
    kind,
    fields: { points: start, norms: normsOf(shape, points, arena, padding), panelBytes: 16 * bytes },
    piece: Math.min(LONGEST_PIECE, padded(PIECE_BYTES / bytes)),
    writeTerms: shift ? integerTerms(shape, 16 * cellBytes) : floatTerms(shape.compact, 16 * cellBytes),
  };
}

export function inColumns({ shape }: LayoutInput, points: Int32Array, arena: Arena): Placed {
  const { columns, starts, indices, values } = shape.compact;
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
  const fields = {
    points: columnStarts.byteOffset,
    norms: normsOf(shape, points, arena),
    owners: owners.byteOffset,
    entries: entries.byteOffset,
    dots: arena.reserve(count * 8),
  };
  return { kind: 'sparse', fields, piece: count, writeTerms: floatTerms(shape.compact, 4) };
}

/** The kernel's value at each number of unshared marks (rbf) or shared marks (the others). */
function valueTable({ kernel, loops, entryBytes }: LayoutInput, step: number, arena: Arena): number {
  const table = arena.reserve(256 * entryBytes);
  const zeros = arena.floats(256).byteOffset;
  const ramp = arena.floats(256);
  for (let k = 0; k < 256; k++) ramp[k] = kernel.name === 'rbf' ? k * step * step : k;
  applyKernel(loops, kernel, table, kernel.name === 'rbf' ? zeros : ramp.byteOffset, ramp.byteOffset, 256, 0);
  return table;
}

export function inPlanes(
  input: LayoutInput,
  { step, starts, marks }: TwoValued,
  points: Int32Array,
  arena: Arena,
): Placed {
  const byDistance = input.kernel.name === 'rbf';
  // A shared mark adds 1 to a dot product, and takes 2 (modulo 256) from the two points' totals.
  const weight = byDistance ? 254 : 1;
  // The loop reads 64 points at a time, from any multiple of 16.
  const stride = Math.ceil(padded(points.length) / 64) * 64 + 64;
  const planes = arena.bytes(stride * input.shape.compact.columns);
  const bases = arena.bytes(stride);
  for (let t = 0; t < points.length; t++) {
    const first = starts[points[t]];
    const end = starts[points[t] + 1];
    for (let k = first; k < end; k++) planes[marks[k] * stride + t] = weight;
    if (byDistance) bases[t] = end - first;
  }
  return {
    kind: 'two-valued',
    fields: { points: planes.byteOffset, norms: bases.byteOffset, table: valueTable(input, step, arena) },
    piece: 2 * LONGEST_PIECE,
    writeTerms(row, words, _, start) {
      let at = start;
      for (let k = starts[row], end = starts[row + 1]; k < end; k++, at += 4) words[at] = marks[k] * stride;
      return at;
    },
  };
}
