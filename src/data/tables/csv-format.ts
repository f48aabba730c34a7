import { errorAt } from '../../support/errors.ts';
import { option, type TableOptions } from '../formats/table.ts';
import { isMissing, LINE_COST } from '../formats/text.ts';
import { entryAt } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { fits } from './block.ts';
import { isNumber, isSummaryWord } from './cells.ts';
import { columnName, type Pattern } from './columns.ts';
import { type CsvLayout, findLayout, linesNamed } from './csv-layout.ts';
import { hasSameNames } from './header.ts';
import { NumberReader } from './numbers.ts';
import { type Column, type RawTable, TableBuilder } from './raw-table.ts';
import { eachRow, filledWidth, type Row } from './records.ts';

/** Any file's first pieces are shorter than this. */
const LONG_SAMPLE: number = 2 ** 19;
const MOST_FOOTER_ROWS = 20;

class CsvRows {
  private readonly layout: CsvLayout;
  private readonly width: number;
  private readonly table: TableBuilder;
  private readonly numbers: NumberReader;
  /** Rows that are totals or remarks, if no row of data follows them. */
  private footer: Row[] = [];
  /** By column, the percentages other than 0. */
  private readonly percentages = new Map<Column, number>();
  /** A row that holds this name may be the header again. */
  private readonly lastName: string | undefined;

  constructor(layout: CsvLayout, { missing }: TableOptions) {
    const { heading, delimiter, decimal, header } = layout;
    this.layout = layout;
    this.width = heading.names.length;
    this.table = new TableBuilder(heading, layout, missing);
    this.numbers = new NumberReader(
      heading.file,
      delimiter,
      decimal,
      `state the decimal mark with ${option('decimal')}`,
    );
    this.lastName = header?.cells.findLast((name) => name !== '' && !isNumber(name));
  }

  add(row: Row): void {
    if (this.mayBeFooter(row) && this.footer.length < MOST_FOOTER_ROWS) this.footer.push(row);
    else {
      if (this.footer.length > 0) for (const held of this.footer.splice(0)) this.addExample(held);
      this.addExample(row);
    }
  }

  finish(): RawTable {
    const { heading } = this.layout;
    const notes = [...this.layout.notes, ...this.numbers.finish()];
    if (this.footer.length > 0) notes.push(`${heading.file}: ${linesNamed(this.footer)} left out as totals or remarks`);
    for (const { at } of this.percentages.keys())
      notes.push(`${heading.file}: ${columnName(heading, at)} holds percentages, and 50% is read as 0.5`);
    const table = this.table.finish(notes);
    for (const [column, count] of this.percentages) this.requirePercentages(table, column, count);
    return table;
  }

  private requirePercentages({ matrix, columns, lines, heading }: RawTable, column: Column, count: number): void {
    const index = columns.indexOf(column);
    const isOther = (value: string | number): boolean => typeof value === 'number' && Math.abs(value) > 0;
    if (lines.filter((_, row) => isOther(column.decode(entryAt(matrix, row, index)))).length > count)
      throw errorAt(
        heading.file,
        heading.line,
        `only some numbers of ${columnName(heading, column.at)} have a percent sign; give it to all or none`,
      );
  }

  private mayBeFooter(row: Row): boolean {
    const { cells } = row;
    const { label, columns } = this.table;
    for (let at = 0; at < cells.length; at++) {
      // Numbers start with a character below A.
      if (!(cells[at].charCodeAt(0) >= 65) || !isSummaryWord(cells[at])) continue;
      const column = at === label.at ? label : columns.find((one) => one.at === at);
      // In a short table a class named average may well occur only once.
      if (column?.words.length && /^a/i.test(cells[at]) && row.line - this.layout.firstLine < MOST_FOOTER_ROWS)
        continue;
      if (!column?.has(cells[at]) && !this.footer.some((held) => held.cells[at] === cells[at])) return true;
    }
    if (this.footer.length === 0 && cells.length === this.width && cells[this.width - 1] !== '') return false;
    const filled = cells.filter((cell) => cell !== '');
    const isKnown = columns.some((column) => column.has(cells[column.at])) || label.has(cells[label.at]);
    const isRemark = !fits(row, this.width) || filled.length === 1;
    return (
      isRemark &&
      !isKnown &&
      !isNumber(cells[0]) &&
      2 * filled.filter(isNumber).length <= filled.length &&
      filled.length < this.width
    );
  }

  private valueOf(cell: string, column: Column, line: number): number {
    const number = this.numbers.read(cell, column.at, line);
    if (number !== undefined) return number;
    if (isMissing(cell)) return column.gap(line);
    // As labels they may be classes, which keep their spelling.
    const fraction = column === this.table.label ? undefined : this.numbers.readPercentage(cell, column.at, line);
    if (fraction) this.percentages.set(column, (this.percentages.get(column) ?? 0) + 1);
    return fraction ?? column.word(cell, line);
  }

  private addExample(row: Row): void {
    const { table, width, lastName } = this;
    const { cells, line } = row;
    const { header, heading, firstLine } = this.layout;
    if (header && lastName && cells.includes(lastName) && hasSameNames(row, header))
      throw errorAt(heading.file, line, `this line repeats the header; remove it, or join two files with "append:"`);
    if (!fits(row, width)) {
      const title = line === firstLine && !header ? `, or pass over it with ${option('skip', line)}` : '';
      const count = cells.length < width ? cells.length : filledWidth(row);
      throw errorAt(
        heading.file,
        line,
        `this row has ${count} cells and the table has ${width} columns; complete or remove it${title}`,
      );
    }
    const { columns, values, label } = table;
    for (let k = 0; k < columns.length; k++) values[k] = this.valueOf(cells[columns[k].at], columns[k], line);
    table.endRow(line, this.valueOf(cells[label.at], label, line));
  }
}

/** Reads cells that are parted by a delimiter or by blanks. `sample` is the start of the file. */
export async function readCsv(
  path: string,
  sample: string,
  options: TableOptions,
  pattern?: Pattern,
): Promise<RawTable> {
  if (sample.length > LONG_SAMPLE)
    requireMemory(LINE_COST.words * sample.length, 'a table this wide', 'save it in LIBSVM format');
  const layout = findLayout(path, sample, options, pattern);
  const rows = new CsvRows(layout, options);
  await eachRow(path, layout.delimiter, layout.firstLine, (row) => rows.add(row));
  return rows.finish();
}
