// Splits delimited text into rows of cells.
import { Readable } from 'node:stream';
import Papa from 'papaparse';
import { errorAt } from '../../support/errors.ts';
import { lineChunks } from '../formats/text.ts';

export interface Row {
  /** Trimmed. */
  readonly cells: readonly string[];
  /** Where it starts, from 1. */
  readonly line: number;
}

/** Stands for any run of spaces and tabs. */
export const BLANKS = ' ';

/** The parser goes through an unfinished record again with each further piece of the file. */
const LONGEST_QUOTATION: number = 2 ** 22;
const OPEN_QUOTATION = 'a quotation mark is not closed; close or remove it';

function splitAtBlanks(text: string): string[] {
  if (!/["']/.test(text)) return text.trim().split(/[ \t]+/);
  return Array.from(
    text.trim().matchAll(/"((?:[^"\\]|\\.|"")*)"(?![^ \t])|'([^']*)'(?![^ \t])|[^ \t]+/g),
    ([whole, doubly, singly]) => (doubly?.replace(/["\\]"/g, '"') ?? singly ?? whole).trim(),
  );
}

/** After ", " the parser takes a quotation mark for text. */
function cleaned(cell: string): string {
  const text = cell.trim();
  return text !== cell && cell[0] === ' ' && /^"[^"]*"$/.test(text) ? text.slice(1, -1).trim() : text;
}

function linesIn(record: readonly string[]): number {
  let lines = 1;
  for (const cell of record) if (cell.includes('\n')) lines += cell.split('\n').length - 1;
  return lines;
}

/** Without the empty cells at its end. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function isComment({ cells }: Row): boolean {
  return cells[0][0] === '#' && /^#+(\s|$)/.test(cells[0]);
}

/** The rows that are not blank, among the first `most`. */
export function splitRows(text: string, delimiter: string, most = 0): Row[] {
  const records =
    delimiter === BLANKS
      ? text.split('\n', most || undefined).map(splitAtBlanks)
      : Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: most }).data;
  let next = 1;
  const rows = records.map((record) => {
    const line = next;
    next += linesIn(record);
    return { cells: record.map(cleaned), line };
  });
  return rows.filter((row) => filledWidth(row) > 0);
}

async function* textFrom(path: string, firstLine: number): AsyncGenerator<string> {
  let line = 1;
  for await (const chunk of lineChunks(path)) {
    let at = 0;
    for (; line < firstLine && at < chunk.length; line++) at = chunk.indexOf('\n', at) + 1;
    if (at < chunk.length) yield chunk.toString('utf8', at);
  }
}

/** Visits each row from `firstLine` on, but for blank ones and comments. */
export async function eachRow(
  path: string,
  delimiter: string,
  firstLine: number,
  visit: (row: Row) => void,
): Promise<void> {
  let line = firstLine;
  /** Characters since the last piece in which a record ended. Pieces are whole lines, so only a quotation spans one. */
  let unfinished = 0;
  const take = (record: string[], brokenQuotes = false): void => {
    const row = { cells: record.map(cleaned), line };
    line += linesIn(record);
    unfinished = 0;
    if (filledWidth(row) === 0 || isComment(row)) return;
    if (brokenQuotes) throw errorAt(path, row.line, OPEN_QUOTATION);
    visit(row);
  };
  if (delimiter === BLANKS) {
    for await (const text of textFrom(path, firstLine))
      for (const one of text.split('\n').slice(0, -1)) take(splitAtBlanks(one));
    return;
  }
  async function* watched(): AsyncGenerator<string> {
    for await (const text of textFrom(path, firstLine)) {
      if (unfinished > LONGEST_QUOTATION) throw errorAt(path, line, OPEN_QUOTATION);
      unfinished += text.length;
      yield text;
    }
  }
  const stream = Readable.from(watched(), { highWaterMark: 0 });
  await new Promise<void>((resolve, reject) => {
    Papa.parse<string[]>(stream, {
      delimiter,
      newline: '\n',
      step: ({ data, errors }) => take(data, errors.length > 0),
      complete: () => resolve(),
      error: reject,
    });
  }).finally(() => stream.destroy());
}
