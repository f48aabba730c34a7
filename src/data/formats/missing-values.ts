import { mode } from 'simple-statistics';
import { type Matrix, MatrixBuilder } from '../matrix.ts';

/** `mode-or-mean` is the mode of a nominal attribute and the mean of a numeric one. */
export const MISSING_POLICIES = ['drop', 'mean', 'zero', 'mode', 'mode-or-mean'] as const;
export type MissingPolicy = (typeof MISSING_POLICIES)[number];

/** The 0/1 columns of one nominal attribute. */
export interface Nominal {
  readonly first: number;
  readonly width: number;
}

function meansOf({ rows, columns, indices, values }: Matrix): Float64Array {
  const sums = new Float64Array(columns);
  const counts = new Float64Array(columns).fill(rows);
  for (const [k, value] of values.entries()) {
    if (Number.isNaN(value)) counts[indices[k]]--;
    else sums[indices[k]] += value;
  }
  return sums.map((sum, column) => sum / (counts[column] || 1));
}

/** The smallest of each column's most frequent values. */
function modesOf({ rows, columns, indices, values }: Matrix): Float64Array {
  const stored = Array.from({ length: columns }, (): number[] => []);
  for (const [k, value] of values.entries()) stored[indices[k]].push(value);
  return Float64Array.from(stored, (column) => {
    const known = column.filter((value) => !Number.isNaN(value)).concat(Array(rows - column.length).fill(0));
    return known.length > 0 ? mode(known) : 0;
  });
}

/** An attribute's most frequent choice, or the first of those, need not be the mode of any one of its columns. */
function withCommonestChoices(fillings: Float64Array, means: Float64Array, nominals: readonly Nominal[]): Float64Array {
  const result = fillings.slice();
  for (const { first, width } of nominals) {
    const shares = means.subarray(first, first + width);
    const most = shares.reduce((largest, share) => Math.max(largest, share));
    result.fill(0, first, first + width);
    if (most > (width === 1 ? 0.5 : 0)) result[first + shares.indexOf(most)] = 1;
  }
  return result;
}

/** For each column, what stands in for a missing value. */
export function fillingsOf(matrix: Matrix, policy: MissingPolicy, nominals: readonly Nominal[]): Float64Array {
  const means = meansOf(matrix);
  if (policy === 'mean') return means;
  return withCommonestChoices(policy === 'mode' ? modesOf(matrix) : means, means, nominals);
}

/** Replaces each NaN. */
export function filledIn({ rows, columns, starts, indices, values }: Matrix, fillings: Float64Array): Matrix {
  const builder = new MatrixBuilder(values.length);
  for (let row = 0; row < rows; row++) {
    for (let k = starts[row]; k < starts[row + 1]; k++)
      builder.add(indices[k], Number.isNaN(values[k]) ? (fillings[indices[k]] ?? 0) : values[k]);
    builder.endRow();
  }
  return builder.finish(columns);
}
