// What the CSV and ARFF readers share: rows of features, some of which may be missing.
import { errorAt, quote } from '../../support/errors.ts';
import { plural } from '../../support/format.ts';
import { type Examples, LabelList } from '../dataset.ts';
import { type Matrix, MatrixBuilder, MOST_ROWS } from '../matrix.ts';

export const MISSING_POLICIES = ['drop', 'mean', 'zero'] as const;

export interface TableOptions {
  /** The label column: its name, or its number from 1. */
  readonly label?: string | number;
  /** Columns of a CSV file that are no features, by number from 1. */
  readonly ignore?: readonly number[];
  /** Drop rows with a missing value, or put in the column's mean, or 0. Without this, such a row is refused. */
  readonly missing?: (typeof MISSING_POLICIES)[number];
}

/** Replaces each NaN by the mean of its column's other values. */
function withMeans(matrix: Matrix): Matrix {
  const { rows, columns, starts, indices, values } = matrix;
  const sums = new Float64Array(columns);
  const counts = new Float64Array(columns).fill(rows);
  for (const [k, value] of values.entries()) {
    if (Number.isNaN(value)) counts[indices[k]]--;
    else sums[indices[k]] += value;
  }
  const builder = new MatrixBuilder(values.length);
  for (let row = 0; row < rows; row++) {
    for (let k = starts[row]; k < starts[row + 1]; k++)
      builder.add(indices[k], Number.isNaN(values[k]) ? sums[indices[k]] / (counts[indices[k]] || 1) : values[k]);
    builder.endRow();
  }
  return builder.finish(columns);
}

export class TableRows {
  private readonly file: string;
  private readonly columns: number;
  private readonly missing: TableOptions['missing'];
  private readonly builder = new MatrixBuilder();
  private readonly labels = new LabelList();
  private incomplete = 0;

  constructor(file: string, columns: number, missing: TableOptions['missing']) {
    this.file = file;
    this.columns = columns;
    this.missing = missing;
  }

  /** A missing feature is NaN, and `gap` names a column that has no value. A row without a label is never filled in. */
  add(line: number, features: ArrayLike<number>, label: number | string | undefined, gap: string | undefined): void {
    const { builder, missing } = this;
    if (gap !== undefined) {
      if (!missing)
        throw errorAt(
          this.file,
          line,
          `${quote(gap)} has no value; fill it in, or say "missing: drop" or "missing: mean" (--missing)`,
        );
      this.incomplete++;
    }
    if (label === undefined || (gap !== undefined && missing === 'drop')) return;
    if (builder.rows >= MOST_ROWS) throw errorAt(this.file, line, `more than ${MOST_ROWS} rows; use a sample`);
    for (let column = 0; column < this.columns; column++)
      builder.add(column, missing === 'zero' ? features[column] || 0 : features[column]);
    builder.endRow();
    this.labels.add(typeof label === 'string' ? label.normalize() : label);
  }

  finish(note: string): Examples {
    const { incomplete, missing } = this;
    const matrix = this.builder.finish(this.columns);
    const notes = [
      note,
      ...(incomplete > 0
        ? [
            `${this.file}: ${plural(incomplete, 'row')} with missing values ${missing === 'drop' ? 'dropped' : 'filled in'}`,
          ]
        : []),
    ];
    return {
      matrix: incomplete > 0 && missing === 'mean' ? withMeans(matrix) : matrix,
      ...this.labels.finish(),
      notes,
    };
  }
}
