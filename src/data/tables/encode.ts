// Turns tables into examples. The features of every file are those of the training file.
import { unique } from '../../support/collections.ts';
import { errorAt, quote } from '../../support/errors.ts';
import { listed, plural } from '../../support/format.ts';
import { type Examples, LabelList } from '../dataset.ts';
import type { Nominal } from '../formats/missing-values.ts';
import type { TableOptions } from '../formats/table.ts';
import { isNonValue, parseDecimal } from '../formats/text.ts';
import { MatrixBuilder } from '../matrix.ts';
import { isMissingNumber } from './cells.ts';
import { columnName, matchRoles } from './columns.ts';
import { numbersOf, type Training } from './features.ts';
import { type Column, MOST_CATEGORIES, noNumber, noValue, type RawTable } from './raw-table.ts';

/** What becomes of one column. */
interface Code extends Nominal {
  /** Of a column of categories: the number of each, by its spellings. */
  readonly choices?: ReadonlyMap<string | number, number>;
}

export interface Encoding {
  readonly training: Training;
  readonly codes: readonly Code[];
  readonly width: number;
  readonly nominals: readonly Nominal[];
}

/** Programs disagree on how to spell a truth value or a number. */
function spelled(choice: string | number): string | number {
  if (typeof choice === 'number') return choice;
  return /^(true|false)$/i.test(choice) ? choice.toLowerCase() : (parseDecimal(choice) ?? choice);
}

/** For each feature of the training file, its column in the matrix of `table`. */
function sourcesIn(table: RawTable, training: Training): number[] {
  if (table === training.table) return training.kinds.map(({ column }) => column);
  const { heading, columns } = table;
  const read = new Map(columns.map(({ at }, index) => [at, index]));
  return matchRoles(heading, training, []).features.map((at) => {
    const index = read.get(at);
    if (index !== undefined) return index;
    const fault = `${columnName(heading, at)} is a feature of ${training.heading.file}, and was not read as one here`;
    throw errorAt(heading.file, heading.line, `${fault}; load both with the same options`);
  });
}

/** Declared choices keep their order. Others are sorted, so that the order of the rows does not matter. */
function choicesOf(places: readonly (readonly [RawTable, number])[]): (string | number)[] {
  const [[first, column]] = places;
  const declared = first.columns[column].declared ?? [];
  const found = places.flatMap(([table, index]): readonly (string | number)[] => {
    const own = table.columns[index];
    return own.declared ?? [...own.words.map(({ text }) => text), ...numbersOf(table, index, MOST_CATEGORIES)];
  });
  const known = new Set(declared.map(spelled));
  const others = unique(found.map(spelled)).filter((choice) => !known.has(choice));
  const areTruths = declared.length === 0 && others.every((choice) => choice === 'true' || choice === 'false');
  return areTruths ? ['false', 'true'] : [...declared, ...others.sort()];
}

/** Categories get a 0/1 feature each, or a single one for two. `more` holds further training rows. */
export function encodingOf(training: Training, { oneHot }: TableOptions, more?: RawTable): Encoding {
  const tables = [training.table, ...(more ? [more] : [])].map((table) => ({
    table,
    sources: sourcesIn(table, training),
  }));
  let width = 0;
  const codes = training.kinds.map(({ isNominal }, k): Code => {
    const choices = isNominal ? choicesOf(tables.map(({ table, sources }) => [table, sources[k]])) : undefined;
    const numbered = choices?.map((choice, number) => [choice, number] as const) ?? [];
    const code = {
      first: width,
      width: choices && choices.length > (oneHot ? 0 : 2) ? choices.length : 1,
      // A spelling that is declared itself comes before one that only means the same.
      choices:
        choices && new Map([...numbered.map(([choice, number]) => [spelled(choice), number] as const), ...numbered]),
    };
    width += code.width;
    return code;
  });
  return { training, codes, width, nominals: codes.filter(({ choices }) => choices) };
}

/** Reads a row's label. Undefined stands for a missing one. */
function labelReader({ label, labels, heading }: RawTable): (row: number) => string | number | undefined {
  const infinite = label.words.find(({ text }) => isNonValue(text));
  if (infinite)
    throw errorAt(
      heading.file,
      infinite.line,
      `the label ${quote(infinite.text)} is no class and no finite number; correct it`,
    );
  const isNumber = (value: number): boolean => !Number.isNaN(value) && typeof label.decode(value) === 'number';
  const isNumeric =
    label.words.length > 0 && label.realWords().length === 0 && new Set(labels.filter(isNumber)).size > 1;
  return (row) => {
    const value = label.decode(labels[row]);
    if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
    return isNumeric ? undefined : label.declared ? (parseDecimal(value) ?? value.normalize()) : value;
  };
}

class Encoder {
  private readonly table: RawTable;
  private readonly encoding: Encoding;
  private readonly options: TableOptions;
  private readonly sources: readonly number[];
  /** The row at hand: as stored, and with a number or the number of a choice for each code. */
  private readonly stored: Float64Array;
  private readonly decoded: Float64Array;
  private readonly unseen = new Set<string>();

  constructor(table: RawTable, encoding: Encoding, options: TableOptions) {
    this.table = table;
    this.encoding = encoding;
    this.options = options;
    this.sources = sourcesIn(table, encoding.training);
    this.stored = new Float64Array(table.columns.length);
    this.decoded = new Float64Array(this.sources.length);
  }

  encode(): Examples {
    const { table, options } = this;
    const { matrix, heading, label, lines } = table;
    const labelAt = labelReader(table);
    const labels = new LabelList();
    const isPlain = (column: Column, k: number): boolean =>
      this.sources[k] === k &&
      !this.encoding.codes[k].choices &&
      !column.declared &&
      column.words.length + column.gaps === 0;
    const isReady = table.columns.every(isPlain) && lines.every((_, row) => labelAt(row) !== undefined);
    const builder = new MatrixBuilder(isReady ? 0 : matrix.values.length);
    let [dropped, filled] = [0, 0];
    for (let row = 0; row < matrix.rows; row++) {
      const own = labelAt(row);
      if (own === undefined && !options.missing) throw this.gapAt(label, table.labels[row], row);
      const hasGap = !isReady && this.decodeRow(row);
      if (own === undefined || (hasGap && options.missing === 'drop')) dropped++;
      else {
        if (hasGap) filled++;
        if (!isReady) this.addRow(builder);
        labels.add(own);
      }
    }
    const unseen = `no training row has these categories, so they count as none of the others: ${listed([...this.unseen])}`;
    const notes = [
      dropped > 0 && `${heading.file}: ${plural(dropped, 'row')} with missing values dropped`,
      filled > 0 && `${heading.file}: ${plural(filled, 'row')} with missing values filled in`,
      this.unseen.size > 0 && `warning: ${heading.file}: ${unseen}`,
    ];
    return {
      matrix: isReady ? matrix : builder.finish(this.encoding.width),
      ...labels.finish(),
      notes: notes.filter((note) => note !== false),
    };
  }

  private gapAt(column: Column, stored: number, row: number): Error {
    const value = column.decode(stored);
    return noValue(this.table.heading, column.at, this.table.lines[row], typeof value === 'string' ? value : undefined);
  }

  /** Says whether a value is missing. A category that training lacks is -1. */
  private decodeRow(row: number): boolean {
    const { table, stored, decoded, sources } = this;
    const { starts, indices, values } = table.matrix;
    stored.fill(0);
    for (let k = starts[row]; k < starts[row + 1]; k++) stored[indices[k]] = values[k];
    let hasGap = false;
    for (let k = 0; k < sources.length; k++) {
      const column = table.columns[sources[k]];
      const value = column.decode(stored[sources[k]]);
      decoded[k] = Number.isNaN(value) ? Number.NaN : this.numberOf(value, this.encoding.codes[k], column, row);
      if (!Number.isNaN(decoded[k])) continue;
      if (!this.options.missing) throw this.gapAt(column, stored[sources[k]], row);
      hasGap = true;
    }
    return hasGap;
  }

  private numberOf(value: string | number, { choices }: Code, column: Column, row: number): number {
    const { heading, lines } = this.table;
    if (choices) {
      const choice = choices.get(value) ?? choices.get(spelled(value));
      if (choice === undefined) this.unseen.add(`${quote(`${value}`)} in ${columnName(heading, column.at)}`);
      return choice ?? -1;
    }
    if (typeof value === 'number') return value;
    const number = isMissingNumber(value) ? Number.NaN : parseDecimal(value);
    if (number === undefined) throw noNumber(heading, column.at, { text: value, line: lines[row] });
    return number;
  }

  private addRow(builder: MatrixBuilder): void {
    const { codes } = this.encoding;
    const { missing, oneHot } = this.options;
    for (let k = 0; k < codes.length; k++) {
      const { first, width, choices } = codes[k];
      const value = this.decoded[k];
      if (Number.isNaN(value)) for (let at = 0; at < width && missing !== 'zero'; at++) builder.add(first + at, value);
      else if (!choices) builder.add(first, value);
      // Halfway is as far from one of two choices as from the other.
      else if (width === 1 && !oneHot) builder.add(first, value < 0 ? 0.5 : value);
      else if (value >= 0) builder.add(first + value, 1);
    }
    builder.endRow();
  }
}

/** A value that is to be filled in is left as NaN. */
export function encode(table: RawTable, encoding: Encoding, options: TableOptions): Examples {
  return new Encoder(table, encoding, options).encode();
}
