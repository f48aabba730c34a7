// Reads a CSV file of printed values, in any dialect that data may have.
import { isMissing, parseDecimal, readText, withPlainMinus } from '../data/formats/text.ts';
import { DELIMITERS } from '../data/tables/block.ts';
import { isMissingNumber } from '../data/tables/cells.ts';
import { evidentMark, NumberReader } from '../data/tables/numbers.ts';
import { filledWidth, isComment, type Row, splitRows } from '../data/tables/records.ts';
import type { Values } from '../problems/core/settings.ts';
import { errorAt, quote } from '../support/errors.ts';
import type { Place } from './selection.ts';

/** One printed number, in the paper's own names and units. */
export interface PublishedValue extends Place {
  readonly table: string;
  /** The parameters as the CSV has them. */
  readonly params: string;
  readonly metric: string;
  /** As printed: its last digit gives the precision. */
  readonly text: string;
  readonly spread?: number;
  readonly unit: string;
  readonly line: number;
}

const COLUMNS = ['table', 'dataset', 'solver', 'params', 'metric', 'value'] as const;
type Entry = Record<(typeof COLUMNS)[number] | 'spread' | 'unit', string> & { readonly line: number };

const HEADER_ROWS = 200;
const PLUS_MINUS = /\s*(?:±|\+\/?-|\\pm)\s*/;
const NUMBER_REMEDY = 'write every number with a decimal point, and without a thousands separator';

/** The line that names most of the columns, whatever stands over it. */
function findHeader(path: string, text: string): { delimiter: string; names: string[]; line: number } {
  const candidates = DELIMITERS.filter((delimiter) => text.includes(delimiter)).flatMap((delimiter) =>
    splitRows(text, delimiter, HEADER_ROWS).map((row) => {
      const names = row.cells.slice(0, filledWidth(row)).map((name) => name.toLowerCase().replace(/^#\s*/, ''));
      return { delimiter, names, line: row.line, lacking: COLUMNS.filter((column) => !names.includes(column)) };
    }),
  );
  const [best] = candidates.sort((a, b) => a.lacking.length - b.lacking.length);
  if (best?.lacking.length === 0) return best;
  const lacking = best?.lacking[0] ?? COLUMNS[0];
  throw errorAt(path, best?.line ?? 1, `no column "${lacking}"; the header must name ${COLUMNS.join(', ')}`);
}

function entryOf(path: string, row: Row, names: readonly string[]): Entry {
  const { cells, line } = row;
  if (filledWidth(row) > names.length)
    throw errorAt(
      path,
      line,
      `this row has ${filledWidth(row)} cells for ${names.length} columns; quote a cell that holds the delimiter, and ${NUMBER_REMEDY}`,
    );
  const [table, dataset, solver, params, metric, value, spread, unit] = [...COLUMNS, 'spread', 'unit'].map(
    (name) => cells[names.indexOf(name)] ?? '',
  );
  // With a column to spare, 2,555 has the right number of cells.
  if (
    /^[+−-]?[1-9]\d{0,2}$/.test(value) &&
    /^\d{3}$/.test(unit) &&
    names[names.indexOf('value') + 1] === 'unit' &&
    !/^1?0+$/.test(unit)
  )
    throw errorAt(path, line, `${value},${unit} is read as a value and its unit; ${NUMBER_REMEDY}`);
  const [centre, ...around] = value.split(PLUS_MINUS);
  if (around.length > (spread === '' ? 1 : 0))
    throw errorAt(path, line, `${quote(value)} gives a second spread; keep one`);
  const percentage = /\s*\\?%$/;
  const hasPercent = [centre, ...around].some((part) => percentage.test(part));
  if (hasPercent && !['', '%'].includes(unit))
    throw errorAt(path, line, `${quote(value)} has a percent sign and the unit ${quote(unit)}; keep one`);
  const [bare, width] = [centre, around[0] ?? spread.replace(PLUS_MINUS, '')].map((part) =>
    part.replace(percentage, ''),
  );
  return { table, dataset, solver, params, metric, value: bare, spread: width, unit: hasPercent ? '%' : unit, line };
}

function parseParameters(path: string, { params, line }: Entry): Values {
  const pairs = params.split(';').filter((pair) => pair.trim() !== '');
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, value, ...more] = pair.split('=').map((part) => part.trim());
      if (!name || !value || more.length > 0)
        throw errorAt(path, line, `${quote(pair)} is not NAME=VALUE; write the settings as in C=10;gamma=0.5`);
      if (/^[+−-]?\d+,\d{3}$/.test(value) && !value.startsWith('0'))
        throw errorAt(path, line, `the comma in ${quote(pair)} is ambiguous; ${NUMBER_REMEDY}`);
      return [name, parseDecimal(value.replace(',', '.')) ?? value];
    }),
  );
}

/** The printed digits in a form that `Number` reads. */
function plainText(printed: string, value: number): string {
  const text = withPlainMinus(printed).replace(/[\s'’]/g, '');
  const forms = [text, text.replaceAll(',', ''), text.replaceAll('.', '').replace(',', '.')];
  return forms.find((form) => Number(form) === value) ?? `${value}`;
}

export async function readPublished(path: string): Promise<PublishedValue[]> {
  const text = await readText(path);
  const { delimiter, names, line: top } = findHeader(path, text);
  const isRepeat = ({ cells }: Row): boolean => names.every((name, column) => cells[column]?.toLowerCase() === name);
  const entries = splitRows(text, delimiter)
    .filter((row) => row.line > top && !isComment(row) && !isRepeat(row))
    .map((row) => entryOf(path, row, names))
    .filter(({ table, dataset, metric, value }) => `${table}${dataset}${metric}${value}` !== '');
  const mark = evidentMark(entries.flatMap(({ value, spread }) => [value, spread]));
  const numbers = new NumberReader(path, delimiter, mark, NUMBER_REMEDY);
  let read = 0;
  const numberOf = (kind: string, printed: string, line: number): number => {
    // Each value is a quantity of its own, so 1.200 beside 950 is no cause for doubt.
    const number = numbers.read(printed, read++, line);
    if (number !== undefined) return number;
    throw errorAt(
      path,
      line,
      `the ${kind} ${quote(printed)} is not a number; write one, and put its unit under "unit"`,
    );
  };
  const values = entries.map((entry): PublishedValue => {
    const { table, dataset, solver, params, metric, value, spread, unit, line } = entry;
    return {
      ...{ table, dataset, solver, params, parameters: parseParameters(path, entry), metric },
      text: plainText(value, numberOf('value', value, line)),
      spread: isMissing(spread) || isMissingNumber(spread) ? undefined : numberOf('spread', spread, line),
      unit,
      line,
    };
  });
  numbers.finish();
  return values;
}
