// What the CSV and ARFF readers share: rows of features, some of which may be missing.

import { errorAt, quote } from '../../support/errors.ts';
import { plural } from '../../support/format.ts';
import { type Examples, LabelList } from '../dataset.ts';
import { MatrixBuilder, MOST_ROWS } from '../matrix.ts';
import { filledIn, type MissingPolicy, type Nominal } from './missing-values.ts';

export interface TableOptions {
  /** The label column: its name, or its number from 1. */
  readonly label?: string | number;
  /** Columns of a CSV file that are no features, by number from 1. */
  readonly ignore?: readonly number[];
  /** Without this, a row with a missing value is refused. */
  readonly missing?: MissingPolicy;
  /** A nominal attribute with two choices gets two columns, and not one. */
  readonly oneHot?: boolean;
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

  finish(note: string, nominals: readonly Nominal[] = []): Examples {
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
      matrix: incomplete > 0 && missing ? filledIn(matrix, missing, nominals) : matrix,
      ...this.labels.finish(),
      notes,
    };
  }
}
