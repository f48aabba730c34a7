import type { Matrix } from '../../data/matrix.ts';

/**
 * Data in which every feature takes at most two whole-number values, the same step apart. A point is then a list
 * of marks, and a squared distance is step^2 times the number of unshared marks, with no rounding anywhere.
 */
export interface TwoValued {
  readonly step: number;
  /** The values are 0 and 1 and a mark is a 1, so shared marks are also the dot product. */
  readonly marksAreOnes: boolean;
  readonly starts: Int32Array;
  readonly marks: Int32Array;
}

/** Two points' marks must be countable in a byte. */
const MOST_MARKS = 127;
const LARGEST_VALUE = 1024;

interface Columns {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

function columnValues({ rows, columns, indices, values }: Matrix): Columns | undefined {
  const first = new Float64Array(columns);
  const second = new Float64Array(columns);
  const stored = new Int32Array(columns);
  for (let k = 0; k < values.length; k++) {
    const column = indices[k];
    const value = values[k];
    stored[column]++;
    if (value === first[column] || value === second[column]) continue;
    if (second[column] !== 0 || !Number.isInteger(value) || Math.abs(value) > LARGEST_VALUE) return undefined;
    (first[column] === 0 ? first : second)[column] = value;
  }
  for (let column = 0; column < columns; column++) {
    if (stored[column] < rows && second[column] !== 0) return undefined;
    if (stored[column] === rows && second[column] === 0) second[column] = first[column];
  }
  return {
    lower: first.map((value, column) => Math.min(value, second[column])),
    upper: first.map((value, column) => Math.max(value, second[column])),
  };
}

export function findTwoValued(matrix: Matrix): TwoValued | undefined {
  const found = columnValues(matrix);
  if (!found) return undefined;
  const { lower, upper } = found;
  const steps = new Set(upper.map((value, column) => value - lower[column]).filter((step) => step > 0));
  if (steps.size !== 1) return undefined;
  const marksAreOnes = lower.every((value, column) => value >= 0 && upper[column] <= 1);
  // A mark is a stored value where the other is 0, and otherwise the upper of the two.
  const marked = upper.map((value, column) => (value === 0 ? lower[column] : value));
  const allMarked = marksAreOnes || matrix.values.every((value, k) => value === marked[matrix.indices[k]]);
  const { starts, marks } = allMarked ? { starts: matrix.starts, marks: matrix.indices } : listMarks(matrix, marked);
  for (let row = 0; row < matrix.rows; row++) if (starts[row + 1] - starts[row] > MOST_MARKS) return undefined;
  // The layout takes a byte per feature and point, which very sparse data would waste.
  if (matrix.rows * matrix.columns > 40 * marks.length) return undefined;
  return { step: [...steps][0], marksAreOnes, starts, marks };
}

function listMarks(
  { rows, starts, indices, values }: Matrix,
  marked: Float64Array,
): Pick<TwoValued, 'starts' | 'marks'> {
  const markStarts = new Int32Array(rows + 1);
  const marks: number[] = [];
  for (let row = 0; row < rows; row++) {
    for (let k = starts[row]; k < starts[row + 1]; k++) if (values[k] === marked[indices[k]]) marks.push(indices[k]);
    markStarts[row + 1] = marks.length;
  }
  return { starts: markStarts, marks: Int32Array.from(marks) };
}
