import { type Matrix, sharedFloats, sharedIntegers } from '../matrix.ts';

/** The chosen rows, in that order, as the columns of a new matrix. */
export function transpose({ columns, starts, indices, values }: Matrix, rows: Int32Array): Matrix {
  const newStarts = new Int32Array(columns + 1);
  for (const row of rows) for (let k = starts[row]; k < starts[row + 1]; k++) newStarts[indices[k] + 1]++;
  for (let column = 0; column < columns; column++) newStarts[column + 1] += newStarts[column];
  const newIndices = new Int32Array(newStarts[columns]);
  const newValues = new Float64Array(newStarts[columns]);
  const next = newStarts.slice();
  for (let place = 0; place < rows.length; place++) {
    for (let k = starts[rows[place]], end = starts[rows[place] + 1]; k < end; k++) {
      const slot = next[indices[k]]++;
      newIndices[slot] = place;
      newValues[slot] = values[k];
    }
  }
  return {
    rows: columns,
    columns: rows.length,
    starts: sharedIntegers(newStarts),
    indices: sharedIntegers(newIndices),
    values: sharedFloats(newValues),
  };
}
