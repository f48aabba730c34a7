import { Readable } from 'node:stream';
import Papa from 'papaparse';
import { errorAt, quote } from '../support/errors.ts';
import { type CsvLayout, findLayout, isComment } from './csv-layout.ts';
import { type Examples, LabelList } from './dataset.ts';
import { MatrixBuilder, MOST_ROWS } from './matrix.ts';
import { isNonValue, lineChunks, parseDecimal } from './text.ts';

/** Could as well be a whole number with a thousands separator. */
const GROUPED = /^[+-]?[1-9]\d{0,2},\d{3}$/;

class CsvRows {
  private readonly file: string;
  private readonly layout: CsvLayout;
  private readonly builder = new MatrixBuilder();
  private readonly labels = new LabelList();
  private records = 0;
  private line = 0;
  /** The first number met with each decimal mark. */
  private readonly marks = new Map<string, { line: number; cell: string }>();
  private commaIsDecimal: boolean;

  constructor(file: string, layout: CsvLayout) {
    this.file = file;
    this.layout = layout;
    this.commaIsDecimal = layout.delimiter === ';';
  }

  add(record: string[], brokenQuotes: boolean): void {
    this.line++;
    const cells = record.map((cell) => cell.trim());
    if (this.records++ >= this.layout.skip && !isComment(cells) && cells.some((cell) => cell !== '')) {
      if (brokenQuotes) this.fail('a quotation mark is not closed; close or remove it');
      this.addExample(cells);
    }
    for (const cell of record) if (cell.includes('\n')) this.line += cell.split('\n').length - 1;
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
    return {
      matrix: this.builder.finish(this.layout.features.length),
      ...this.labels.finish(),
      notes: [this.layout.note],
    };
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

  private refuse(cell: string, column: number): never {
    const what = cell === '' ? 'is empty' : `holds ${quote(cell)}, which is not a finite number`;
    return this.fail(
      `${quote(this.layout.names[column])} ${what}; put a number there, or remove the row or the column`,
    );
  }

  private addExample(cells: string[]): void {
    const { names, label, features } = this.layout;
    if (cells.length < names.length || cells.slice(names.length).some((cell) => cell !== '')) {
      this.fail(`this row has ${cells.length} cells and the table has ${names.length} columns; complete or remove it`);
    }
    if (this.builder.rows >= MOST_ROWS) this.fail(`more than ${MOST_ROWS} rows; use a sample`);
    for (let feature = 0; feature < features.length; feature++) {
      const column = features[feature];
      this.builder.add(feature, this.number(cells[column]) ?? this.refuse(cells[column], column));
    }
    this.builder.endRow();
    this.labels.add(
      this.number(cells[label]) ??
        (isNonValue(cells[label]) ? this.refuse(cells[label], label) : cells[label].normalize()),
    );
  }
}

async function* textChunks(path: string): AsyncGenerator<string> {
  for await (const chunk of lineChunks(path)) yield chunk.toString();
}

/** `sample` is the start of the file. `label` is a column's name, or its number from 1. */
export function readCsv(path: string, sample: string, label?: string | number): Promise<Examples> {
  const layout = findLayout(path, sample, label);
  const rows = new CsvRows(path, layout);
  const stream = Readable.from(textChunks(path));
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
