// The Cholesky factor U'U = H of a matrix that gains and loses rows (Golub and Van Loan, section 6.5). A dropped row
// keeps its place, empty, until `compact`.
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import type { Loops } from '../wasm/loops.ts';

/** The most rows that one `append` takes. It is even, since the loops solve for two vectors at a time. */
export const BLOCK = 32;
const [FIRST_CAPACITY, GROWTH] = [96, 1.3];
/** The loops run past the last entry. Half a block more also keeps rows from meeting in the processor's cache sets. */
const strideFor = (capacity: number): number => padded(capacity) + 24;

/** The peak for a factor of up to `rows` rows: the pages of the smaller ones before it stay mapped. */
export function factorBytes(rows: number): number {
  const stride = strideFor(Math.max(rows, FIRST_CAPACITY));
  return 2.5 * 8 * stride * (stride + BLOCK);
}

export class UpdatedFactor {
  /** Places in use, empty ones among them. */
  size = 0;
  /** Rows that have not been dropped. */
  rows = 0;
  /** Two right-hand sides for `forward`, which `drop` keeps solved. They and `solution` move when the factor grows. */
  x: Float64Array = new Float64Array(0);
  z: Float64Array = new Float64Array(0);
  solution: Float64Array = new Float64Array(0);
  private readonly loops: Loops;
  private readonly mostRows: number;
  private readonly parent: Arena;
  private arena: Arena;
  private capacity = 0;
  private stride = 0;
  private U: Float64Array = new Float64Array(0);
  private inverses: Float64Array = new Float64Array(0);
  private columns: Float64Array[] = [];
  /** The entries of H among the rows that are being added. */
  private readonly corner = new Float64Array(BLOCK * BLOCK);

  constructor(loops: Loops, mostRows: number, arena: Arena) {
    this.loops = loops;
    this.mostRows = mostRows;
    this.parent = arena;
    this.arena = arena.child();
    this.grow(Math.min(FIRST_CAPACITY, mostRows));
  }

  holds(place: number): boolean {
    return this.inverses[place] !== 0;
  }

  clear(): void {
    this.size = 0;
    this.rows = 0;
  }

  /** Makes room for so many places, which must not be more than the most rows. */
  reserve(places: number): void {
    if (places > this.capacity) this.grow(Math.min(this.mostRows, Math.ceil(GROWTH * places)));
  }

  /** Whether to `compact` before `count` more rows are appended. */
  isWasteful(count: number): boolean {
    const empty = this.size - this.rows;
    return 8 * empty > this.size || (empty > 0 && this.size + count > this.capacity);
  }

  /** Closes the empty places. The rows keep their order. */
  compact(): void {
    const { inverses, size } = this;
    withArena((arena) => {
      const places = arena.integers(size);
      for (let place = 0, kept = 0; place < size; place++) {
        if (inverses[place] === 0) continue;
        places[kept] = place;
        inverses[kept++] = inverses[place];
      }
      this.loops.compactFactor(this.U.byteOffset, 8 * this.stride, places.byteOffset, this.rows);
    });
    this.size = this.rows;
  }

  /**
   * Offers `count` rows, and returns the numbers of those that got the next places. `write` fills in the entries of H
   * for row k: one for each place and then one for each offered row up to k. It returns the least square that the row's
   * pivot may have.
   */
  append(count: number, write: (k: number, entries: Float64Array) => number): number[] {
    this.reserve(this.size + count);
    const { loops, columns, corner, size } = this;
    const leastSquares: number[] = [];
    for (let k = 0; k < count; k++) {
      leastSquares.push(write(k, columns[k]));
      for (let other = 0; other <= k; other++) corner[k * BLOCK + other] = columns[k][size + other];
    }
    const pairs = (count + 1) & ~1;
    if (pairs > count) columns[count].fill(0, 0, size);
    loops.forwardSolve(
      this.U.byteOffset,
      8 * this.stride,
      this.inverses.byteOffset,
      size,
      columns[0].byteOffset,
      pairs,
    );
    const taken: number[] = [];
    for (let k = 0; k < count; k++) if (this.finishColumn(k, taken, leastSquares[k])) taken.push(k);
    this.storeColumns(taken);
    this.size += taken.length;
    this.rows += taken.length;
    return taken;
  }

  drop(place: number): void {
    const { U, inverses, x, z } = this;
    this.loops.dropRow(
      U.byteOffset,
      8 * this.stride,
      inverses.byteOffset,
      this.size,
      place,
      x.byteOffset,
      z.byteOffset,
    );
    this.rows--;
    while (this.size > 0 && inverses[this.size - 1] === 0) this.size--;
  }

  /** Replaces `x` and `z` by their solutions of U'u = b. They are 0 at empty places and after the last. */
  forward(): void {
    const { U, inverses, x, z, size } = this;
    this.loops.forwardSolve(U.byteOffset, 8 * this.stride, inverses.byteOffset, size, x.byteOffset, 2);
    x.fill(0, size, padded(size));
    z.fill(0, size, padded(size));
  }

  /** Solves U u = x into `solution`, for the places from `first` on. */
  backward(first = 0): void {
    const { U, inverses, solution, size } = this;
    const { x } = this;
    for (let place = first & ~3; place < size; place++) solution[place] = x[place];
    this.loops.backSolve(U.byteOffset, 8 * this.stride, inverses.byteOffset, size, solution.byteOffset, first);
  }

  /** Continues the substitution in column k through the rows just taken, and finds its pivot. */
  private finishColumn(k: number, taken: readonly number[], leastSquare: number): boolean {
    const { loops, columns, corner, inverses, size } = this;
    const column = columns[k];
    const length = padded(size + taken.length);
    column.fill(0, size, padded(size + BLOCK));
    for (let s = 0; s < taken.length; s++) {
      const known = loops.innerProduct(column.byteOffset, columns[taken[s]].byteOffset, length);
      column[size + s] = (corner[k * BLOCK + taken[s]] - known) * inverses[size + s];
    }
    const square = corner[k * BLOCK + k] - loops.innerProduct(column.byteOffset, column.byteOffset, length);
    if (!(square >= leastSquare && square < Number.POSITIVE_INFINITY)) return false;
    const place = size + taken.length;
    this.U[place * this.stride + place] = Math.sqrt(square);
    inverses[place] = 1 / Math.sqrt(square);
    return true;
  }

  private storeColumns(taken: readonly number[]): void {
    const { U, stride, size } = this;
    // Eight rows at a time stay in the first-level cache.
    for (let first = 0; first < size + taken.length; first += 8) {
      for (let s = 0; s < taken.length; s++) {
        const column = this.columns[taken[s]];
        const end = Math.min(first + 8, size + s);
        for (let row = first; row < end; row++) U[row * stride + size + s] = column[row];
      }
    }
  }

  private grow(capacity: number): void {
    const [arena, stride] = [this.parent.child(), strideFor(capacity + BLOCK)];
    const U = arena.floats(capacity * stride);
    for (let row = 0; row < this.size; row++)
      U.set(this.U.subarray(row * this.stride + row, row * this.stride + this.size), row * stride + row);
    const vectors = arena.floats((BLOCK + 4) * stride);
    const [x, z, solution, inverses, ...columns] = Array.from({ length: BLOCK + 4 }, (_, k) =>
      vectors.subarray(k * stride, (k + 1) * stride),
    );
    inverses.set(this.inverses.subarray(0, this.size));
    this.arena.release();
    Object.assign(this, { arena, capacity, stride, U, x, z, solution, inverses, columns });
  }
}
