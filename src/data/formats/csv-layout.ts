// Works out, from the first lines of a CSV file, where its table is and which column holds what.
import Papa from 'papaparse';
import { errorAt, InputError } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';
import type { TableOptions } from './table.ts';
import { isNonValue, parseDecimal } from './text.ts';

export interface CsvLayout {
  readonly delimiter: string;
  /** Records before the first row of data: a `sep=` line, titles, the header. */
  readonly skip: number;
  /** One per column. Empty trailing columns are not counted. */
  readonly names: readonly string[];
  readonly label: number;
  readonly features: readonly number[];
  readonly note: string;
}

const LABEL_NAMES = ['label', 'class', 'target', 'y'];
// Commas come last: beside another delimiter they are decimal marks.
const DELIMITERS = ['\t', ';', '|', ','];

export function isComment(cells: readonly string[]): boolean {
  return /^#(\s|$)/.test(cells[0] ?? '');
}

function filledWidth(cells: readonly string[]): number {
  return isComment(cells) ? 0 : cells.findLastIndex((cell) => cell !== '') + 1;
}

function isNumeric(cell: string): boolean {
  return parseDecimal(cell.replace(',', '.')) !== undefined;
}

function split(sample: string, delimiter: string): string[][] {
  return Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 200 }).data.map((cells) =>
    cells.map((cell) => cell.trim()),
  );
}

function chooseDelimiter(file: string, sample: string): string {
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(sample)?.[1];
  const fits = (delimiter: string): boolean => {
    const rows = split(sample, delimiter).filter((cells) => filledWidth(cells) > 0);
    return 2 * rows.filter((cells) => filledWidth(cells) > 1).length > rows.length;
  };
  const delimiter = declared ?? DELIMITERS.find(fits);
  if (delimiter) return delimiter;
  throw new InputError(
    `${file}: found no table; a CSV file needs a label and at least one feature, separated by , ; | or tab`,
  );
}

export function chooseLabel(
  file: string,
  line: number,
  header: readonly string[] | undefined,
  width: number,
  wanted?: string | number,
): number {
  const names = header?.map((name) => name.toLowerCase()) ?? [];
  if (wanted !== undefined) {
    const named = names.indexOf(`${wanted}`.toLowerCase());
    const numbered = Number(wanted) - 1;
    if (named >= 0) return named;
    if (Number.isInteger(numbered) && numbered >= 0 && numbered < width) return numbered;
    throw errorAt(
      file,
      line,
      header
        ? unknownName('label column', `${wanted}`, header)
        : `there is no header; give the label column as a number from 1 to ${width}`,
    );
  }
  const candidates = names.flatMap((name, column) => (LABEL_NAMES.includes(name) ? [column] : []));
  // Beside a better name, y is a coordinate.
  const best = candidates.length > 1 ? candidates.filter((column) => names[column] !== 'y') : candidates;
  if (best.length === 1 || candidates.length === 0) return best[0] ?? width - 1;
  const rivals = candidates.map((column) => header?.[column]).join(' and ');
  throw errorAt(
    file,
    line,
    `both ${rivals} could be the label; choose one with --label, or with "label:" in an experiment`,
  );
}

export function findLayout(file: string, sample: string, { label: wantedLabel, ignore = [] }: TableOptions): CsvLayout {
  const delimiter = chooseDelimiter(file, sample);
  const rows = split(sample, delimiter);
  const widths = rows
    .map(filledWidth)
    .filter((width) => width > 0)
    .sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  const isTitle = (cells: string[]): boolean => {
    const filled = cells.filter((cell) => cell !== '');
    return filledWidth(cells) === 0 || (filled.length < Math.max(2, usual / 2) && !filled.some(isNumeric));
  };
  const top = rows.findIndex((cells) => !isTitle(cells));
  const next = rows.find((cells, index) => index > top && filledWidth(cells) > 0);
  if (!next) throw new InputError(`${file}: found fewer than two rows of data; check that this is the right file`);
  const first = rows[top].slice(0, filledWidth(rows[top]));
  const namesColumn = (cell: string, column: number): boolean =>
    !isNonValue(cell) && !isNumeric(cell) && isNumeric(next[column] ?? '');
  // pandas numbers the columns of a bare array 0, 1, 2 ...
  const numbering = first[0] === '' ? first.slice(1) : first;
  const numbered = numbering.length > 2 && numbering.every((cell, column) => cell === `${column}`);
  const hasHeader = numbered || first.some(namesColumn) || !first.some(isNumeric);
  // R leaves the column of row names out of the header.
  const rowNames = hasHeader && usual === first.length + 1 && next[0] === '1';
  const header = hasHeader ? [...(rowNames ? [''] : []), ...first] : undefined;
  const names = header ?? Array.from({ length: usual }, (_, column) => `column ${column + 1}`);
  const label = chooseLabel(file, top + 1, header, names.length, wantedLabel);
  const hasIndex = label !== 0 && /^(|unnamed: 0)$/i.test(names[0]);
  const features = [...names.keys()].filter(
    (column) => column !== label && !ignore.includes(column + 1) && !(hasIndex && column === 0),
  );
  const note = `${file}: the label is ${header ? `column "${names[label]}"` : names[label]}${hasIndex ? '; the unnamed first column is left out' : ''}`;
  return { delimiter, skip: top + (hasHeader ? 1 : 0), names, label, features, note };
}
