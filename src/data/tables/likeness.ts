// Tells names from data, by setting a row against the rows below it.
import { holdsForMost, range } from '../../support/collections.ts';
import { type Block, fits, SAMPLE_ROWS, TAIL_ROWS } from './block.ts';
import { isNumber, isWord, roughNumber } from './cells.ts';
import { isLabelName } from './columns.ts';
import { filledWidth, type Row } from './records.ts';

const UNIT_OR_TYPE =
  /^([([].*[)\]]|[-=:_]+|%|°[CF]?|[kcmµμn]?(m|g|s|l|Pa|Hz|V|A|W|J|N|mol)[²³23]?|\w{1,4}\/\w{1,4}|min|deg|days?|years?|continuous|discrete|string|numeric|nominal|real|int(eger)?(32|64)?|float(32|64)?|double|object|bool(ean)?|category|<\w+>)$/;

/** Rising or falling throughout. */
function isMonotone(numbers: readonly number[]): boolean {
  const signs = new Set(numbers.slice(1).map((number, k) => Math.sign(number - numbers[k])));
  return signs.size === 1 && !signs.has(0);
}

/** Three or more, as wavelengths and years are. */
export function isEvenlySpaced(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  const isStep = (number: number, k: number): boolean => Math.abs((number - numbers[k]) / step - 1) < 1e-6;
  return numbers.length > 2 && numbers.slice(1).every(isStep);
}

export function numbersIn(cells: readonly string[]): number[] {
  return cells.flatMap((cell) => roughNumber(cell) ?? []);
}

/** Or a row of types, or a rule. */
export function isUnits({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  // Columns are often called m, s or A.
  const isClear = (cell: string): boolean => UNIT_OR_TYPE.test(cell) && !/^[a-z]\d?$/i.test(cell);
  return filled.some(isClear) && holdsForMost(filled, (cell) => UNIT_OR_TYPE.test(cell));
}

/** Orange's third header line marks the label, and the columns that are no features. */
export function isFlags({ cells }: Row): boolean {
  return cells.every((cell) => /^(|class|meta|ignore|weight)$/.test(cell));
}

/** pandas numbers the columns of a bare array 0, 1, 2 and so on. */
function isNumbering(cells: readonly string[]): boolean {
  const numbering = cells[0] === '' ? cells.slice(1) : cells;
  return numbering.length > 2 && numbering.every((cell, column) => cell === `${column}`);
}

export class Likeness {
  private readonly block: Block;
  private readonly label: string | undefined;
  /** The columns that hold numbers in the lower part of the block, and those that hold words. */
  private readonly numeric: number[] = [];
  private readonly textual: number[] = [];

  constructor(block: Block, label: string | number | undefined) {
    this.block = block;
    this.label = typeof label === 'string' && !isNumber(label) ? label.toLowerCase() : undefined;
    const { fitting, width } = block;
    const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
    const tail = fitting.slice(-TAIL_ROWS);
    const body = 3 * tail.filter(hasNumber).length >= tail.length ? fitting.filter(hasNumber) : fitting;
    const lower = body.slice(body.length >> 1).slice(-10 * TAIL_ROWS);
    for (const column of range(width)) {
      const cells = lower.map((row) => row.cells[column]);
      const numbers = cells.filter(isNumber).length;
      const words = numbers === cells.length ? 0 : cells.filter(isWord).length;
      if (numbers > 0 && numbers >= words) this.numeric.push(column);
      else if (cells.some((cell) => cell !== '')) this.textual.push(column);
    }
  }

  /** In the columns of numbers. */
  numbers({ cells }: Row): number[] {
    return numbersIn(this.numeric.map((column) => cells[column] ?? ''));
  }

  /** How many of its words are categories of the rows below. */
  familiar(row: Row): number {
    return this.textual.filter((column) => this.recurs(row, column)).length;
  }

  namesLabel(row: Row): boolean {
    return row.cells.some((cell, column) => {
      // A lone y among words may mean yes.
      const isName = isLabelName(cell) && !(cell.length === 1 && this.textual.includes(column));
      return (isName || cell.toLowerCase() === this.label) && !this.recurs(row, column);
    });
  }

  /** It states the table's size, as in "150,4,setosa,versicolor,virginica". */
  isCount(row: Row): boolean {
    const [rows, columns] = row.cells.map(Number);
    const { rows: all, width } = this.block;
    const below = this.below(row).length;
    const isCutOff = all[all.length - 1].line > 0.9 * SAMPLE_ROWS || below * width > 2 ** 14;
    const isSize = (rows === below || (isCutOff && rows > below)) && (columns === width || columns === width - 1);
    return isSize && !row.cells.slice(2).some(isNumber) && !this.isLikeData(row);
  }

  /** Under a header: units, types, flags or a rule, and not a row of data with gaps or slips. */
  isAnnotation(row: Row): boolean {
    if (this.numbers(row).length > 0 || this.familiar(row) > 0) return false;
    return this.words(row) > 0 || isUnits(row) || isFlags(row) || !fits(row, this.block.width);
  }

  isData(row: Row): boolean {
    if (!fits(row, this.block.width) || row.cells.filter((cell) => cell !== '').length < 2) return false;
    return this.isLikeData(row) && !this.isNames(row);
  }

  /** Every column of numbers has a word here. */
  isAllNames(row: Row): boolean {
    return (
      this.numeric.length > 0 && this.words(row) === this.numeric.length && this.isNames(row) && !this.familiar(row)
    );
  }

  isNames(row: Row): boolean {
    const { width } = this.block;
    const filled = row.cells.filter((cell) => cell !== '').length;
    const used = this.numeric.length + this.textual.length;
    const last = Math.max(this.numeric.at(-1) ?? 0, this.textual.at(-1) ?? 0);
    if (!fits(row, width) || filledWidth(row) <= last || 2 * filled < used || this.isCount(row)) return false;
    if (isNumbering(row.cells.slice(0, width)) || this.namesLabel(row)) return true;
    const [words, numbers] = [this.words(row), this.numbers(row)];
    if (words > 0 && numbers.length === 0) return true;
    if (numbers.length === 0) return filled > 1 && this.isNew(row);
    if (this.familiar(row) > 0) return false;
    if (words === 0) return this.isNumbersAsNames(row, numbers);
    const isCounted = numbers.every((number, k) => number === k) && isWord(row.cells[last]);
    if (words === 1 && (isCounted || (isEvenlySpaced(numbers) && numbers.length > 3))) return true;
    const hasClass = this.numeric.some((column) => this.recurs(row, column) && this.hasFewValues(row, column));
    return !hasClass && (words >= numbers.length || isMonotone(numbers) || numbers.every(Number.isInteger));
  }

  /** Row names are words or whole numbers, and all differ. */
  hasRowNames(header: Row): boolean {
    const names = this.below(header).map(({ cells }) => cells[0]);
    return new Set(names).size === names.length && names.every((name) => isWord(name) || /^\d+$/.test(name));
  }

  private isLikeData(row: Row): boolean {
    if (!fits(row, this.block.width) || this.words(row) > 0) return false;
    return this.numeric.length === 0 || this.numbers(row).length > 0 || this.familiar(row) > 0;
  }

  /** In the columns of numbers. */
  private words({ cells }: Row): number {
    return this.numeric.filter((column) => isWord(cells[column] ?? '')).length;
  }

  private below({ line }: Row): Row[] {
    return this.block.fitting.filter((row) => row.line > line);
  }

  /** A repeat of a header does not count. */
  private recurs(row: Row, column: number): boolean {
    const cell = row.cells[column];
    const isSame = (other: Row): boolean => other.cells.every((one, at) => one === row.cells[at]);
    return cell !== '' && this.below(row).some((other) => other.cells[column] === cell && !isSame(other));
  }

  private hasFewValues(row: Row, column: number): boolean {
    const cells = this.below(row).map((other) => other.cells[column]);
    return new Set(cells).size <= Math.min(cells.length - 1, Math.max(2, cells.length / 4));
  }

  /** Of a row without numbers: most of its cells are none of their column's categories. */
  private isNew(row: Row): boolean {
    const isIndexed = `${this.numeric}` === '0' && row.cells[0] === '' && this.textual.length > 1;
    if (this.numeric.length > 0 && !isIndexed) return false;
    return 2 * this.familiar(row) < Math.max(1, this.textual.filter((column) => this.hasFewValues(row, column)).length);
  }

  /** Such as wavelengths, which are in order and far from the values below them. */
  private isNumbersAsNames(row: Row, numbers: readonly number[]): boolean {
    const below = this.below(row);
    const isFar = (column: number): boolean => {
      const values = numbersIn(below.map(({ cells }) => cells[column]));
      const [least, most, own] = [Math.min(...values), Math.max(...values), Number(roughNumber(row.cells[column]))];
      return Math.max(own - most, least - own) > 2 * (most - least);
    };
    const hasCategories = this.textual.some((column) => this.hasFewValues(row, column));
    return (
      below.length > 3 && isMonotone(numbers) && (hasCategories || numbers.length > 2) && this.numeric.every(isFar)
    );
  }
}
