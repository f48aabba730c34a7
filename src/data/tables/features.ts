// Decides what each column of a training table is: numbers, categories, or no feature at all.

import { sum } from 'simple-statistics';
import { holdsForMost } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { listed } from '../../support/format.ts';
import { isNonValue } from '../formats/text.ts';
import { entryAt } from '../matrix.ts';
import { isDate, isQuantity } from './cells.ts';
import { columnName, type Pattern } from './columns.ts';
import { type Column, noNumber, type RawTable, type Word } from './raw-table.ts';

export interface Feature {
  /** Its column in the table's matrix. */
  readonly column: number;
  readonly isNominal: boolean;
}

/** A table with what was made of its columns. */
export interface Training extends Pattern {
  readonly table: RawTable;
  /** One for each of `features`. */
  readonly kinds: readonly Feature[];
  readonly notes: readonly string[];
}

type Kind = 'numbers' | 'categories' | 'dates' | 'names or free text';

/** So many whole numbers can be categories beside words, as in 2, 3, 4, 5more. */
const MOST_NUMBERED_CATEGORIES = 12;
/** Rarer words among numbers are slips. */
const LEAST_SHARE_OF_WORDS = 0.05;

/** The numbers of a column, or more than `most` of them. */
export function numbersOf({ matrix, columns }: RawTable, column: number, most: number): number[] {
  const numbers = new Set<number>();
  for (let row = 0; row < matrix.rows && numbers.size <= most; row++) {
    const value = columns[column].decode(entryAt(matrix, row, column));
    if (typeof value === 'number' && !Number.isNaN(value)) numbers.add(value);
  }
  return [...numbers];
}

function cellsOf(words: readonly Word[], { overflow }: Column): number {
  return sum(words.map(({ count }) => count)) + overflow;
}

function kindOf(table: RawTable, index: number): Kind {
  const column = table.columns[index];
  if (column.declared) return 'categories';
  if (column.words.length === 0) return 'numbers';
  const filled = table.matrix.rows - column.gaps;
  const hasNumbers = cellsOf(column.words, column) < filled;
  const words = hasNumbers ? column.realWords() : column.words;
  if (words.length === 0) return 'numbers';
  const most = (test: (text: string) => boolean): boolean => holdsForMost(words, ({ text }) => test(text));
  const cells = cellsOf(words, column);
  const isVaried = column.overflow > 0 || words.length >= Math.max(3, words.length > 20 ? cells / 2 : cells);
  const areAmounts =
    !column.isText &&
    most(isQuantity) &&
    (isVaried || words.length > 10 || most((text) => /[$€£¥]|\d[.,]\d/.test(text)));
  if (most(isDate) && 2 * cells > filled) return 'dates';
  if (!areAmounts && !(hasNumbers && most(isNonValue))) {
    if (!hasNumbers) return isVaried ? 'names or free text' : 'categories';
    const numbers = numbersOf(table, index, MOST_NUMBERED_CATEGORIES);
    const areWhole = numbers.every(Number.isInteger);
    if (areWhole && isVaried && 5 * cells >= filled) return 'names or free text';
    const areCodes = areWhole && numbers.length <= MOST_NUMBERED_CATEGORIES;
    if (areCodes && cells > words.length && cells >= LEAST_SHARE_OF_WORDS * filled) return 'categories';
  }
  throw noNumber(table.heading, column.at, words[0]);
}

export function asTraining(table: RawTable): Training {
  const { heading, columns, label } = table;
  const all = columns.map((_, index) => kindOf(table, index));
  const kinds = all.flatMap((kind, column) =>
    kind === 'numbers' || kind === 'categories' ? { column, isNominal: kind === 'categories' } : [],
  );
  const note = (kind: Kind, what: string): string[] => {
    const own = columns.filter(({ declared }, index) => all[index] === kind && !declared);
    return own.length > 0 ? [`${heading.file}: ${what}: ${listed(own.map(({ at }) => columnName(heading, at)))}`] : [];
  };
  if (kinds.length === 0)
    throw new InputError(`${heading.file}: holds only names, dates or free text beside the label; add features`);
  return {
    table,
    heading,
    label: label.at,
    isClass: (word) => label.has(word) || label.declared?.includes(word) === true,
    features: kinds.map(({ column }) => columns[column].at),
    kinds,
    notes: [
      ...note('categories', 'categories, encoded as 0 and 1'),
      ...note('dates', 'left out as dates or times'),
      ...note('names or free text', 'left out as names or free text'),
    ],
  };
}
