import { errorAt, quote } from '../../support/errors.ts';
import type { TableOptions } from '../formats/table.ts';
import { parseDecimal } from '../formats/text.ts';

type Mark = '.' | ',';

interface Sighting {
  readonly line: number;
  readonly cell: string;
}

/** Could as well be a whole number with a thousands separator. */
const ONE_GROUP = /^[+−–-]?[1-9]\d{0,2}[.,]\d{3}$/;
const THOUSANDS: Readonly<Record<Mark, RegExp>> = {
  '.': /^[+−–-]?[1-9]\d{0,2}([,' \u00a0\u202f’])\d{3}(\1\d{3})*(\.\d*)?$/,
  ',': /^[+−–-]?[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(\1\d{3})*(,\d*)?$/,
};

function withMark(cell: string, mark: Mark): number | undefined {
  const separator = THOUSANDS[mark].exec(cell)?.[1];
  const digits = separator ? cell.replaceAll(separator, '') : cell;
  if (mark === '.') return parseDecimal(digits);
  return digits.includes('.') ? undefined : parseDecimal(digits.replace(',', '.'));
}

/** The decimal mark, if the cells use the other one too, and only between thousands: 1.234,5, or 1.200 beside 0,5. */
export function evidentMark(cells: readonly string[]): Mark | undefined {
  // Four groups may be a network address.
  const marked = cells.filter((cell) => /^[+−–-]?\d+([.,]\d+)+$/.test(cell) && !/^(\d+\.){3}\d+$/.test(cell));
  const isEvident = (mark: Mark): boolean =>
    marked.some((cell) => cell.includes(mark === '.' ? ',' : '.')) &&
    marked.some((cell) => !ONE_GROUP.test(cell)) &&
    marked.every((cell) => withMark(cell, mark) !== undefined);
  return (['.', ','] as const).find(isEvident);
}

/** Reads the numbers of one file, which must have one decimal mark. */
export class NumberReader {
  private readonly file: string;
  private readonly stated: Mark | undefined;
  /** For an ambiguous number. */
  private readonly remedy: string;
  private readonly hasSemicolons: boolean;
  /** The first number met with each mark. */
  private readonly marks = new Map<Mark, Sighting>();
  /** Some number with this mark cannot be a whole number. */
  private readonly isDecimal = { '.': false, ',': false };
  /** While every point may separate thousands: by column, such a number, and a whole one of 2 or 3 digits. */
  private readonly pointed = new Map<number, Sighting>();
  private readonly whole: string[] = [];

  constructor(file: string, delimiter: string, stated: TableOptions['decimal'], remedy: string) {
    this.remedy = remedy;
    this.file = file;
    this.stated = stated;
    this.hasSemicolons = delimiter === ';';
  }

  /** Undefined if the cell is no finite number. */
  read(cell: string, column: number, line: number): number | undefined {
    if (this.stated) return withMark(cell, this.stated);
    const value = parseDecimal(cell);
    if (value === undefined) return this.readUnusual(cell, column, line);
    if (this.isDecimal['.']) return value;
    if (cell.includes('.')) this.note('.', cell, column, line);
    else if (Math.abs(value) >= 10 && Math.abs(value) < 1000) this.whole[column] ??= cell;
    return value;
  }

  /** A percentage as a fraction. */
  readPercentage(cell: string, column: number, line: number): number | undefined {
    const value = cell.endsWith('%') ? this.read(cell.slice(0, -1).trimEnd(), column, line) : undefined;
    // Moving the point gives the number that 0.83 would be read as, which dividing does not.
    return value && (parseDecimal(`${value}e-2`) ?? value / 100);
  }

  /** Refuses an ambiguous file, or returns its warnings. */
  finish(): string[] {
    const [comma, point] = [this.marks.get(','), this.marks.get('.')];
    if (comma && (point || !(this.isDecimal[','] || this.hasSemicolons))) {
      const rival = point ? `, while line ${point.line} has ${quote(point.cell)}` : '';
      throw errorAt(this.file, comma.line, `the comma in ${quote(comma.cell)} is ambiguous${rival}; ${this.remedy}`);
    }
    const doubtful = this.isDecimal['.'] ? undefined : [...this.pointed].find(([column]) => this.whole[column]);
    if (!doubtful) return [];
    const [column, { cell, line }] = doubtful;
    const doubt = `the point in ${quote(cell)} beside ${quote(this.whole[column])} is ambiguous`;
    if (this.hasSemicolons) throw errorAt(this.file, line, `${doubt}; ${this.remedy}`);
    return [`warning: ${this.file}:${line}: ${doubt}, and is read as a decimal point; or else ${this.remedy}`];
  }

  private readUnusual(cell: string, column: number, line: number): number | undefined {
    if (!/^[+−–-]?[\d,.]/.test(cell) || cell.endsWith(',')) return undefined;
    // Fortran writes D for the exponent, and a space or an apostrophe can only separate thousands.
    const plain = /^[+−–-]?\d{1,3}([' \u00a0\u202f’]\d{3})+([.,]\d+)?$/.test(cell)
      ? cell.replace(/[' \u00a0\u202f’]/g, '')
      : cell.replace(/(?<=\.\d+)d(?=[+-]\d)/i, 'e');
    const value = parseDecimal(plain.replace(',', '.'));
    if (value !== undefined && /[.,]/.test(plain)) this.note(plain.includes(',') ? ',' : '.', cell, column, line);
    return value;
  }

  private note(mark: Mark, cell: string, column: number, line: number): void {
    if (this.isDecimal[mark]) return;
    if (!this.marks.has(mark)) this.marks.set(mark, { line, cell });
    if (!ONE_GROUP.test(cell)) this.isDecimal[mark] = true;
    else if (mark === '.' && !this.pointed.has(column)) this.pointed.set(column, { line, cell });
  }
}
