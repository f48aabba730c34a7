import { requireMemory, reservableBytes } from './memory-budget.ts';

/**
 * Compressed sparse rows. Within a row the indices rise, and no zero is stored. The arrays lie in shared memory,
 * so worker threads read them without a copy.
 */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

export const MOST_ROWS = 20_000_000;
export const MOST_COLUMNS = 30_000_000;

/** An index and a value. */
export const ENTRY_BYTES = 12;
/** What a row's start and label take while their lists grow and are finished. */
const ROW_BYTES = 40;
/** A builder looks at the memory budget each time it has taken this much. */
const BYTES_PER_LOOK: number = 2 ** 21;

export function sharedIntegers(source: ArrayLike<number>): Int32Array {
  const copy = new Int32Array(new SharedArrayBuffer(source.length * 4));
  copy.set(source);
  return copy;
}

export function sharedFloats(source: ArrayLike<number>): Float64Array {
  const copy = new Float64Array(new SharedArrayBuffer(source.length * 8));
  copy.set(source);
  return copy;
}

/** One block, because the allocator clears a middling one by hand, and maps a large one untouched. */
function sharedEntries(length: number): Pick<Matrix, 'indices' | 'values'> {
  const block = new SharedArrayBuffer(length * ENTRY_BYTES);
  return { indices: new Int32Array(block, length * 8, length), values: new Float64Array(block, 0, length) };
}

/** Room that is never written costs nothing, while first touching memory costs more than parsing: so expect generously. */
export class MatrixBuilder {
  indices: Int32Array;
  values: Float64Array;
  /** Entries so far. */
  count = 0;
  private readonly starts: number[] = [0];
  private nextLook: number = BYTES_PER_LOOK;

  constructor(expectedEntries = 0) {
    const entries = Math.min(expectedEntries, reservableBytes() / ENTRY_BYTES);
    ({ indices: this.indices, values: this.values } = sharedEntries(Math.max(64, Math.ceil(entries))));
  }

  get rows(): number {
    return this.starts.length - 1;
  }

  /** Makes room for `extra` entries that the caller writes directly. */
  reserve(extra: number): void {
    if (this.count + extra <= this.indices.length) return;
    const { indices, values, count } = this;
    if (ENTRY_BYTES * count > BYTES_PER_LOOK) requireMemory(ENTRY_BYTES * (count + extra));
    Object.assign(this, sharedEntries(Math.ceil(Math.max(count + extra, 2 * count))));
    this.indices.set(indices.subarray(0, count));
    this.values.set(values.subarray(0, count));
  }

  add(column: number, value: number): void {
    if (value === 0) return;
    this.reserve(1);
    this.indices[this.count] = column;
    this.values[this.count++] = value;
  }

  endRow(): void {
    const rowBytes = ROW_BYTES * this.starts.push(this.count);
    if (rowBytes + ENTRY_BYTES * this.count < this.nextLook) return;
    this.nextLook = rowBytes + ENTRY_BYTES * this.count + BYTES_PER_LOOK;
    requireMemory(rowBytes);
  }

  addRowOf({ starts, indices, values }: Matrix, row: number, columnShift = 0): void {
    for (let k = starts[row]; k < starts[row + 1]; k++) this.add(indices[k] + columnShift, values[k]);
    this.endRow();
  }

  finish(columns: number): Matrix {
    return {
      rows: this.rows,
      columns,
      starts: sharedIntegers(this.starts),
      indices: this.indices.subarray(0, this.count),
      values: this.values.subarray(0, this.count),
    };
  }
}

export function denseMatrix(rows: readonly (readonly number[])[]): Matrix {
  const builder = new MatrixBuilder();
  for (const row of rows) {
    for (const [column, value] of row.entries()) builder.add(column, value);
    builder.endRow();
  }
  return builder.finish(rows[0]?.length ?? 0);
}

export function entryAt({ starts, indices, values }: Matrix, row: number, column: number): number {
  let [low, high] = [starts[row], starts[row + 1]];
  while (low < high) {
    const middle = low + ((high - low) >> 1);
    if (indices[middle] === column) return values[middle];
    if (indices[middle] < column) low = middle + 1;
    else high = middle;
  }
  return 0;
}
