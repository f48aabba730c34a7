// Finds the line that names a table's columns, and the line on which its data starts.
import { errorAt } from '../../support/errors.ts';
import { option, type TableOptions } from '../formats/table.ts';
import { type Block, fits } from './block.ts';
import { isNumber, isWord } from './cells.ts';
import { isEvenlySpaced, isUnits, Likeness, numbersIn } from './likeness.ts';
import { BLANKS, filledWidth, isComment, type Row } from './records.ts';

export interface Start {
  /** With a cell for each column. */
  readonly header?: Row;
  readonly firstLine: number;
  readonly warning?: string;
}

/** Lines such as "Samples,10" can pass for data. A header is looked for below so many of them. */
const MOST_FALSE_ROWS = 5;
/** Names, units, types and a rule. A line further up is prose that happens to fit. */
const MOST_HEADER_ROWS = 4;

export function hasSameNames(one: Row, other: Row): boolean {
  const namesOf = ({ cells }: Row): string => JSON.stringify(cells.filter((cell) => cell !== '').sort());
  return namesOf(one) === namesOf(other);
}

/** numpy writes its header as a comment. */
function uncommented(row: Row, { delimiter, width }: Block): Row {
  const [first, ...rest] = row.cells;
  if (!first.startsWith('#')) return row;
  const name = first.replace(/^#+\s*/, '');
  if (name === '' && delimiter === BLANKS) return { ...row, cells: rest };
  const isSpaced = rest.length === 0 && name.split(/\s+/).length === width;
  return { ...row, cells: isSpaced ? name.split(/\s+/) : [name, ...rest] };
}

class Finder {
  private readonly file: string;
  private readonly block: Block;
  private readonly likeness: Likeness;
  /** The rows that are no comments. */
  private readonly rows: readonly Row[];

  constructor(file: string, block: Block, label: TableOptions['label']) {
    this.file = file;
    this.block = block;
    this.likeness = new Likeness(block, label);
    this.rows = block.rows.filter((row) => !isComment(row));
  }

  find(): Start {
    const data = this.firstData();
    const header = this.shortHeader(data) ?? this.plainHeader(data) ?? this.commentedHeader(data);
    if (!header) return this.withoutHeader(data);
    return { header, firstLine: this.afterUnits(header, data) };
  }

  /** The user has said that no line names the columns. */
  findHeaderless(): Start {
    return { firstLine: this.block.fitting[0].line };
  }

  /** Passes over units, types and rules. A damaged row of data is left to be refused. */
  afterUnits(header: Row, data: Row = this.firstData()): number {
    const { likeness } = this;
    const isKept = (row: Row): boolean => row.line >= data.line || !likeness.isAnnotation(row);
    return this.rows.find((row) => row.line > header.line && isKept(row))?.line ?? header.line + 1;
  }

  private above({ line }: Row): Row[] {
    return this.rows.filter((row) => row.line < line);
  }

  private directlyAbove({ line }: Row): Row | undefined {
    return this.rows.find((row) => row.line === line - 1);
  }

  private firstData(): Row {
    const { likeness, block } = this;
    const { fitting } = block;
    const isData = (row: Row): boolean => likeness.isData(row);
    // A header with nothing under it is read as one, and the file refused as empty.
    const first =
      fitting.find(isData) ??
      (likeness.isNames(fitting[0]) ? (fitting[1] ?? { ...fitting[0], line: fitting[0].line + 1 }) : fitting[0]);
    const at = fitting.indexOf(first);
    const end = fitting[at + MOST_FALSE_ROWS]?.line ?? Number.POSITIVE_INFINITY;
    const header = block.rows
      .filter((row) => row.line > first.line && row.line <= end)
      .filter((row) => !isComment(row) || filledWidth(first) < block.width)
      .map((row) => uncommented(row, block))
      .find((row) => likeness.isAllNames(row));
    if (!header) return first;
    const earlier = this.above(first).filter((row) => likeness.isNames(row));
    const isRepeat = earlier.some((row) => hasSameNames(row, header));
    const isStray = earlier.length > 0 && this.directlyAbove(header) && !likeness.namesLabel(header);
    return (!isRepeat && !isStray && fitting.find((row) => row.line > header.line && isData(row))) || first;
  }

  /** R leaves the column of row names out of the header. */
  private shortHeader(data: Row): Row | undefined {
    const row = this.directlyAbove(data);
    if (row?.cells.length !== this.block.width - 1 || !row.cells.every(isWord) || isUnits(row)) return undefined;
    const isTitle = row.cells.length === 1 || this.above(row).some((other) => this.likeness.namesLabel(other));
    return !isTitle && this.likeness.hasRowNames(row) ? { ...row, cells: ['', ...row.cells] } : undefined;
  }

  /** Of several lines in a row that could be the header, the fullest that is no row of units. */
  private plainHeader(data: Row): Row | undefined {
    const { likeness } = this;
    const run: Row[] = [];
    const near = this.above(data).slice(-MOST_HEADER_ROWS);
    let row = this.above(data).findLast(
      (one) => (near.includes(one) || likeness.namesLabel(one)) && likeness.isNames(one),
    );
    for (; row && fits(row, this.block.width); row = this.directlyAbove(row)) if (likeness.isNames(row)) run.push(row);
    const merits = (one: Row): number[] =>
      [
        !isUnits(one),
        likeness.familiar(one) === 0,
        new Set(one.cells.slice(1).filter((cell) => cell !== '')).size,
        likeness.namesLabel(one),
        likeness.numbers(one).length === 0,
      ].map(Number);
    const [best] = run
      .slice(0, MOST_HEADER_ROWS)
      .map((one) => ({ one, merits: merits(one) }))
      .sort((a, b) => b.merits.map((merit, k) => merit - a.merits[k]).find((lead) => lead !== 0) ?? 0);
    return best && uncommented(best.one, this.block);
  }

  private commentedHeader(data: Row): Row | undefined {
    const { block, likeness } = this;
    const floor = this.above(data).at(-1)?.line ?? 0;
    const comments = block.rows.filter(({ line }) => line > floor && line < data.line).slice(-3);
    const names = comments
      .map((row) => uncommented(row, block))
      .filter((row) => likeness.isNames(row) && !isUnits(row));
    return names.findLast((row) => likeness.namesLabel(row) || comments.length === 1 || row.line === data.line - 1);
  }

  private isDamagedData(row: Row): boolean {
    const filled = row.cells.filter((cell) => cell !== '');
    const numbers = filled.filter(isNumber).length;
    const isWhole = filledWidth(row) === this.block.width;
    const isLone = filled.length === 1 && !isWhole && !/^[+-]?\d*[.,]\d+$/.test(filled[0]);
    if (isLone || this.likeness.isCount(row)) return false;
    return 2 * numbers > filled.length || (isWhole && numbers > 0) || this.likeness.familiar(row) > 0;
  }

  private withoutHeader(data: Row): Start {
    let [first, over] = [data, this.directlyAbove(data)];
    for (; over && this.isDamagedData(over); over = this.directlyAbove(over)) first = over;
    if (over) this.refuseUnfitHeader(over, data);
    const [own, next] = [data, this.block.fitting.find(({ line }) => line > data.line) ?? data].map(({ cells }) =>
      isEvenlySpaced(numbersIn(cells.slice(0, -1))),
    );
    const warning = `warning: ${this.file}:${data.line}: these evenly spaced numbers are read as data; if they name the columns, use ${option('header', data.line)}`;
    return { firstLine: first.line, warning: own && !next ? warning : undefined };
  }

  /** To pass over a header of another width as a title would hide what is wrong with the rows. */
  private refuseUnfitHeader(row: Row, data: Row): void {
    const { width, delimiter } = this.block;
    const names = row.cells.slice(0, filledWidth(row));
    if (names.length < 2 || !names.every(isWord)) return;
    const mayBeDecimals = delimiter === ',' && names.length < width && data.cells.every((cell) => !cell.includes('.'));
    const areNames = delimiter !== BLANKS && names.every((name) => !name.includes(' '));
    if (this.likeness.namesLabel(row) || (areNames && (names.length > 2 || (mayBeDecimals && width > 3))))
      throw errorAt(
        this.file,
        data.line,
        `this row has ${width} cells and line ${row.line} names ${names.length} columns; make them agree, or pass over a title with ${option('skip', row.line)}`,
      );
  }
}

/** `block` lacks the lines that are skipped, but for a stated header. */
export function findStart(file: string, block: Block, { header: line, skip, label }: TableOptions): Start {
  const finder = new Finder(file, block, label);
  if (line === undefined) {
    const start = finder.find();
    return skip === undefined || start.header ? start : { ...start, firstLine: skip + 1 };
  }
  if (line === 0) return skip === undefined ? finder.findHeaderless() : { firstLine: skip + 1 };
  const stated = block.rows.find((row) => row.line === line);
  if (!stated) throw errorAt(file, line, `this line is empty, and so no header; correct ${option('header')}`);
  const named = uncommented(stated, block);
  const header = named.cells.length === block.width - 1 ? { ...named, cells: ['', ...named.cells] } : named;
  if (!fits(header, block.width))
    throw errorAt(
      file,
      line,
      `this line has ${filledWidth(named)} cells and the table ${block.width} columns; correct ${option('header')}`,
    );
  return { header, firstLine: skip !== undefined && skip >= line ? skip + 1 : finder.afterUnits(header) };
}
