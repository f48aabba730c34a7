import type { Matrix } from '../matrix.ts';

/** Up to this width, a vector by column is too small to matter. */
const NARROW: number = 2 ** 16;

export interface UsedColumns {
  readonly matrix: Matrix;
  /** Each column's index in the whole matrix. Undefined if they are the same. */
  readonly original?: Int32Array;
}

function placeOf(sorted: Int32Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Drops the empty columns of a matrix that has more columns than entries, so that work by column costs no more than the
 * entries do. The rest keep their order, and so every sum keeps its bits.
 */
export function usedColumns(matrix: Matrix): UsedColumns {
  const { columns, indices } = matrix;
  if (columns <= Math.max(NARROW, indices.length)) return { matrix };
  const sorted = indices.toSorted();
  let count = 0;
  for (let k = 0; k < sorted.length; k++) if (k === 0 || sorted[k] !== sorted[count - 1]) sorted[count++] = sorted[k];
  const original = sorted.slice(0, count);
  const places = indices.map((index) => placeOf(original, index));
  return { matrix: { ...matrix, columns: Math.max(1, count), indices: places }, original };
}
