import { Readable } from 'node:stream';
import Papa from 'papaparse';
import { errorAt, quote } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { requireMemory } from '../memory-budget.ts';
import { type CsvLayout, findLayout, isComment } from './csv-layout.ts';
import { type TableOptions, TableRows } from './table.ts';
import { isMissing, isNonValue, LINE_COST, lineChunks, parseDecimal } from './text.ts';

/** Could as well be a whole number with a thousands separator. */
const GROUPED = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** The parser goes through an unfinished record again with each further piece of the file. */
const LONGEST_QUOTATION: number = 2 ** 22;
/** Any file's first pieces are shorter than this. */
const LONG_SAMPLE: number = 2 ** 19;
const OPEN_QUOTATION = 'a quotation mark is not closed; close or remove it';

class CsvRows {
  private readonly file: string;
  private readonly layout: CsvLayout;
  private readonly rows: TableRows;
  private readonly features: Float64Array;
  private records = 0;
  private line = 0;
  /** Bytes since the last piece in which a record ended. */
  private unfinished = 0;
  /** The first number met with each decimal mark. */
  private readonly marks = new Map<string, { line: number; cell: string }>();
  private commaIsDecimal: boolean;

  constructor(file: string, layout: CsvLayout, { missing }: TableOptions) {
    this.rows = new TableRows(file, layout.features.length, missing);
    this.features = new Float64Array(layout.features.length);
    this.file = file;
    this.layout = layout;
    this.commaIsDecimal = layout.delimiter === ';';
  }

  add(record: string[], brokenQuotes: boolean): void {
    this.line++;
    this.unfinished = 0;
    const cells = record.map((cell) => cell.trim());
    if (this.records++ >= this.layout.skip && !isComment(cells) && cells.some((cell) => cell !== '')) {
      if (brokenQuotes) this.fail(OPEN_QUOTATION);
      this.addExample(cells);
    }
    for (const cell of record) if (cell.includes('\n')) this.line += cell.split('\n').length - 1;
  }

  /** Call before parsing each piece. Pieces are whole lines, so only a quotation can run through one. */
  expect(bytes: number): void {
    if (this.unfinished > LONGEST_QUOTATION) throw errorAt(this.file, this.line + 1, OPEN_QUOTATION);
    this.unfinished += bytes;
  }

  finish(): Examples {
    const comma = this.marks.get(',');
    const point = this.marks.get('.');
    if (comma && (point || !this.commaIsDecimal)) {
      const rival = point ? `, while line ${point.line} has ${quote(point.cell)}` : '';
      throw errorAt(
        this.file,
        comma.line,
        `the comma in ${quote(comma.cell)} is ambiguous${rival}; save numbers with one decimal mark and no thousands separator`,
      );
    }
    return this.rows.finish(this.layout.note);
  }

  private fail(message: string): never {
    throw errorAt(this.file, this.line, message);
  }

  private number(cell: string): number | undefined {
    const mark = cell.includes(',') ? ',' : '.';
    const value = parseDecimal(mark === ',' ? cell.replace(',', '.') : cell);
    if (value === undefined) return undefined;
    if (!this.marks.has(mark) && cell.includes(mark)) this.marks.set(mark, { line: this.line, cell });
    if (mark === ',' && !GROUPED.test(cell)) this.commaIsDecimal = true;
    return value;
  }

  /** NaN for a cell that says it has no value. */
  private gap(cell: string, column: number): number {
    if (isMissing(cell)) return Number.NaN;
    const name = quote(this.layout.names[column]);
    return this.fail(
      `${name} holds ${quote(cell)}, which is not a finite number; put one there, or leave the column out with "ignore"`,
    );
  }

  private addExample(cells: string[]): void {
    const { names, label, features } = this.layout;
    if (cells.length < names.length || cells.slice(names.length).some((cell) => cell !== '')) {
      this.fail(`this row has ${cells.length} cells and the table has ${names.length} columns; complete or remove it`);
    }
    for (let feature = 0; feature < features.length; feature++) {
      const column = features[feature];
      this.features[feature] = this.number(cells[column]) ?? this.gap(cells[column], column);
    }
    const word = cells[label];
    const value = this.number(word) ?? (isNonValue(word) ? this.gap(word, label) : word);
    if (Number.isNaN(value)) this.rows.add(this.line, this.features, undefined, names[label]);
    else this.rows.add(this.line, this.features, value, names[features[this.features.findIndex(Number.isNaN)]]);
  }
}

async function* textChunks(path: string, rows: CsvRows): AsyncGenerator<string> {
  for await (const chunk of lineChunks(path)) {
    rows.expect(chunk.length);
    yield chunk.toString();
  }
}

/** `sample` is the start of the file. */
export function readCsv(path: string, sample: string, options: TableOptions): Promise<Examples> {
  if (sample.length > LONG_SAMPLE)
    requireMemory(LINE_COST.words * sample.length, 'a table this wide', 'save it in LIBSVM format');
  const layout = findLayout(path, sample, options);
  const rows = new CsvRows(path, layout, options);
  const stream = Readable.from(textChunks(path, rows), { highWaterMark: 0 });
  return new Promise<void>((resolve, reject) => {
    Papa.parse<string[]>(stream, {
      delimiter: layout.delimiter,
      newline: '\n',
      step: ({ data, errors }) => rows.add(data, errors.length > 0),
      complete: () => resolve(),
      error: reject,
    });
  })
    .then(() => rows.finish())
    .finally(() => stream.destroy());
}
