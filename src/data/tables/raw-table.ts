// A table as it was read: a column for each of the file's, with words and gaps still in it.
import { errorAt, type InputError, quote } from '../../support/errors.ts';
import { option, type TableOptions } from '../formats/table.ts';
import { isNonValue } from '../formats/text.ts';
import { type Matrix, MatrixBuilder, MOST_ROWS } from '../matrix.ts';
import { isMissingNumber } from './cells.ts';
import { columnKey, columnName, type Heading, type Roles } from './columns.ts';

/** A word is stored as a multiple of this. No table with words in a column has numbers so large beside them. */
const WORD = 2 ** 990;
/** Beyond this a column is free text, and its further words are not told apart. */
export const MOST_CATEGORIES = 1000;
/** A large file is looked at this often for what will be refused anyway. */
const ROWS_PER_LOOK = 4096;

export interface Word {
  readonly text: string;
  /** Where it first stands. */
  readonly line: number;
  count: number;
}

export class Column {
  /** Its place in the heading. */
  readonly at: number;
  /** The choices that the file declares. Each value is then an index into them. */
  readonly declared: readonly string[] | undefined;
  /** The file declares that it holds text, even where that looks like a number. */
  isText = false;
  readonly words: Word[] = [];
  /** Cells whose words found no room. */
  overflow = 0;
  gaps = 0;
  firstGap = 0;
  private readonly most: number;
  private codes: Map<string, number> | undefined;

  constructor(at: number, most: number, declared?: readonly string[]) {
    this.at = at;
    this.most = most;
    this.declared = declared;
  }

  has(text: string): boolean {
    return this.codes?.has(text) === true;
  }

  /** The value that stands for a word. */
  word(text: string, line: number): number {
    this.codes ??= new Map();
    let code = this.codes.get(text);
    if (code === undefined && this.words.length >= this.most) {
      this.overflow++;
      return WORD * (this.most + 1);
    }
    if (code === undefined) {
      // A slice would keep the whole piece of the file alive.
      const own = Buffer.from(text).toString();
      code = this.words.push({ text: own.normalize(), line, count: 0 }) - 1;
      this.codes.set(own, code);
    }
    this.words[code].count++;
    return WORD * (code + 1);
  }

  /** The value that stands for a missing one. */
  gap(line: number): number {
    if (this.gaps++ === 0) this.firstGap = line;
    return Number.NaN;
  }

  /** The word or the number that a stored value stands for. */
  decode(value: number): string | number {
    if (this.declared) return this.declared[value] ?? value;
    return this.words.length > 0 && value >= WORD ? (this.words[value / WORD - 1]?.text ?? '…') : value;
  }

  /** The words that cannot mean a missing number. */
  realWords(): Word[] {
    return this.words.filter(({ text }) => !isMissingNumber(text));
  }
}

export interface RawTable {
  readonly heading: Heading;
  readonly label: Column;
  readonly labels: readonly number[];
  /** One for each column of the matrix. */
  readonly columns: readonly Column[];
  readonly matrix: Matrix;
  /** Where each row starts. */
  readonly lines: readonly number[];
  readonly notes: readonly string[];
}

export function noNumber(heading: Heading, column: number, { text, line }: Omit<Word, 'count'>): InputError {
  const marks =
    /^[+−-]?[\d.,]+$/.test(text) && !isNonValue(text) ? ` state the decimal mark with ${option('decimal')},` : '';
  const remedy = `put one there,${marks} or leave the column out with ${option('ignore', columnKey(heading, column))}`;
  const fault = `${columnName(heading, column)} holds ${quote(text)}, which is not a finite number`;
  return errorAt(heading.file, line, `${fault}; ${remedy}`);
}

export function noValue(heading: Heading, column: number, line: number, text?: string): InputError {
  const spelling = text === undefined ? '' : ` but ${quote(text)}`;
  const remedy = `fill it in, or choose drop or mean with ${option('missing')}`;
  return errorAt(heading.file, line, `${columnName(heading, column)} has no value${spelling}; ${remedy}`);
}

export class TableBuilder {
  readonly label: Column;
  readonly columns: readonly Column[];
  /** The row at hand, with a value for each of `columns`. */
  readonly values: Float64Array;
  private readonly heading: Heading;
  private readonly missing: TableOptions['missing'];
  private readonly builder = new MatrixBuilder();
  private readonly labels: number[] = [];
  private readonly lines: number[] = [];

  constructor(
    heading: Heading,
    { label, features }: Roles,
    missing: TableOptions['missing'],
    choicesOf: (column: number) => readonly string[] | undefined = () => undefined,
  ) {
    this.heading = heading;
    this.missing = missing;
    this.label = new Column(label, MOST_ROWS, choicesOf(label));
    this.columns = features.map((column) => new Column(column, MOST_CATEGORIES, choicesOf(column)));
    this.values = new Float64Array(features.length);
  }

  endRow(line: number, label: number): void {
    const { builder, values } = this;
    if (builder.rows >= MOST_ROWS) throw errorAt(this.heading.file, line, `more than ${MOST_ROWS} rows; use a sample`);
    for (let column = 0; column < values.length; column++) builder.add(column, values[column]);
    builder.endRow();
    this.labels.push(label);
    if (this.lines.push(line) % ROWS_PER_LOOK === 0) this.refuseEarly();
  }

  finish(notes: readonly string[]): RawTable {
    const { heading, label, labels, columns, lines } = this;
    return { heading, label, labels, columns, lines, notes, matrix: this.builder.finish(columns.length) };
  }

  /** A column that holds a fraction, and hardly any words, is one of numbers. */
  private refuseEarly(): void {
    for (const [k, column] of this.columns.entries()) {
      if (!(Math.abs(this.values[k] % 1) > 0) || column.words.length > MOST_CATEGORIES / 100) continue;
      const [word] = column.realWords();
      if (word) throw noNumber(this.heading, column.at, word);
      if (column.gaps > 0 && !this.missing) throw noValue(this.heading, column.at, column.firstGap);
    }
  }
}
