// Finds the delimiter and the width of a table: those under which the start of the file ends in a steady block.
import { unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { option } from '../formats/table.ts';
import { isNumber } from './cells.ts';
import { BLANKS, filledWidth, isComment, type Row, splitRows } from './records.ts';

export interface Block {
  readonly delimiter: string;
  /** The start of the file, with whatever stands over the table. */
  readonly rows: readonly Row[];
  readonly width: number;
  /** The rows of that width, but for comments. */
  readonly fitting: readonly Row[];
}

/** Commas come last: beside another delimiter they are decimal marks. */
export const DELIMITERS: readonly string[] = ['\t', ';', '|', ','];
export const SAMPLE_ROWS = 1000;
/** Enough to outvote a footer, and few enough to lie below a long preamble. */
export const TAIL_ROWS = 9;

/** A spreadsheet pads short rows with empty cells. */
export function fits(row: Row, width: number): boolean {
  return row.cells.length >= width && filledWidth(row) <= width;
}

function tailOf(rows: readonly Row[]): Row[] {
  return rows.filter((row) => !isComment(row)).slice(-TAIL_ROWS);
}

function count(rows: readonly Row[], test: (cell: string) => boolean): number {
  return rows.reduce((sum, { cells }) => sum + cells.filter(test).length, 0);
}

function blockUnder(sample: string, delimiter: string, skipped: number): Block {
  const rows = splitRows(sample, delimiter, skipped + SAMPLE_ROWS);
  const tail = tailOf(rows);
  const widths = unique([...tail, ...rows.filter((row) => !isComment(row)).slice(0, TAIL_ROWS)].map(filledWidth));
  const steadiness = (width: number): number => tail.filter((row) => fits(row, width)).length;
  const [width = 0] = widths.filter((one) => one > 1).sort((a, b) => steadiness(b) - steadiness(a) || b - a);
  return { delimiter, rows, width, fitting: rows.filter((row) => width > 0 && !isComment(row) && fits(row, width)) };
}

function fittingTail({ rows, width }: Block): Row[] {
  return tailOf(rows).filter((row) => fits(row, width));
}

/** Whether a delimiter of lower rank parts the cells better: commas beside "a|b", or blanks in "1,5 2,5". */
function isBetter(later: Block, earlier: Block): boolean {
  const [own, rival] = [later, earlier].map(fittingTail);
  if (own.length < rival.length || later.fitting.length < earlier.fitting.length) return false;
  const gain = count(own, isNumber) - count(rival, isNumber);
  const isSpaced = later.delimiter === BLANKS;
  const parts = (cell: string): string[] => (isSpaced ? cell.split(/[ \t]+/) : cell.split(later.delimiter));
  const holdsNumbers = (cell: string): boolean =>
    !isNumber(cell) && parts(cell).filter(isNumber).length > Number(isSpaced);
  const isStray = (cell: string): boolean => cell.includes(earlier.delimiter) && !isNumber(cell);
  const shared = new Set(earlier.fitting.map(({ line }) => line));
  if (
    isSpaced &&
    count(
      later.fitting.filter(({ line }) => shared.has(line)),
      isStray,
    ) > 0
  )
    return false;
  if (isSpaced && earlier.delimiter === ',' && gain >= 0 && later.width > 2) return true;
  if (gain > 0) return own.length > rival.length || 2 * count(rival, holdsNumbers) > rival.length;
  return gain === 0 && !isSpaced && later.width > earlier.width && later.fitting.length > earlier.fitting.length;
}

/** The first `skipped` lines do not count towards the sample. */
export function findBlock(file: string, sample: string, skipped: number): Block {
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(sample)?.[1];
  const delimiters = declared ? [declared] : [...DELIMITERS.filter((one) => sample.includes(one)), BLANKS];
  const blocks = delimiters.map((delimiter) => blockUnder(sample, delimiter, skipped));
  const steadiest = Math.max(...blocks.map((block) => fittingTail(block).length));
  const [first, ...others] = blocks.filter((block) => 2 * fittingTail(block).length > steadiest);
  if (first && 3 * steadiest >= tailOf(first.rows).length)
    return others.reduce((chosen, block) => (isBetter(block, chosen) ? block : chosen), first);
  throw new InputError(
    `${file}: found no table, which needs a label and a feature, separated by , ; | tabs or spaces; if it starts further down, use ${option('skip')}`,
  );
}
