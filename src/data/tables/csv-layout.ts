// Works out, from the first lines of delimited text, where its table is and which column holds what.

import { holdsForMost, range } from '../../support/collections.ts';
import type { TableOptions } from '../formats/table.ts';
import { type Block, findBlock, fits } from './block.ts';
import { isIdName, isNumber, isWord } from './cells.ts';
import {
  chooseRoles,
  columnName,
  type Heading,
  type Hints,
  ignoredColumns,
  matchRoles,
  type Pattern,
  type Roles,
} from './columns.ts';
import { findStart, type Start } from './header.ts';
import { isFlags } from './likeness.ts';
import { evidentMark } from './numbers.ts';
import { isComment, type Row } from './records.ts';

export interface CsvLayout extends Roles, Start {
  readonly delimiter: string;
  readonly decimal: TableOptions['decimal'];
  readonly heading: Heading;
  readonly notes: readonly string[];
}

/** Blanks the lines that the user rules out, which may hold anything. */
function withoutPreamble(sample: string, { header = 0, skip = 0 }: TableOptions): string {
  const count = Math.max(skip, header);
  if (count === 0) return sample;
  const isKept = (text: string, line: number): boolean =>
    line > count || line === header || (line === 1 && /^"?sep=/i.test(text));
  return sample
    .split('\n')
    .map((text, at) => (isKept(text, at + 1) ? text : ''))
    .join('\n');
}

function headingOf(file: string, { width }: Block, { header, firstLine }: Start, data: readonly Row[]): Heading {
  const columns = [...range(width)];
  const names = header?.cells.slice(0, width) ?? columns.map((column) => `column ${column + 1}`);
  const isEmpty = (column: number): boolean => data.every(({ cells }) => cells[column] === '');
  const margin = columns.findIndex((column) => !isEmpty(column));
  const isSpare = (column: number): boolean =>
    header
      ? /^(|unnamed: [\d.]+)$/i.test(names[column]) &&
        (column === margin || /: 0/.test(names[column]) || isEmpty(column))
      : column < margin;
  return {
    file,
    line: header?.line ?? firstLine,
    names,
    hasHeader: header !== undefined,
    spare: columns.filter(isSpare),
  };
}

/** Whole numbers under such a name, nearly all different. */
function idColumns({ names, spare }: Heading, data: readonly Row[]): number[] {
  const isId = (column: number): boolean => {
    const cells = data.map((row) => row.cells[column]);
    return cells.length > 2 && cells.every((cell) => /^\d+$/.test(cell)) && new Set(cells).size >= 0.9 * cells.length;
  };
  return names.flatMap((name, column) =>
    isIdName(name, column) && !spare.includes(column) && isId(column) ? column : [],
  );
}

function flagsOf(between: readonly Row[]): Pick<Hints, 'label' | 'unused'> {
  const flags = between.find(isFlags)?.cells ?? [];
  return {
    label: flags.includes('class') ? flags.indexOf('class') : undefined,
    unused: flags.flatMap((flag, column) => (flag === '' || flag === 'class' ? [] : column)),
  };
}

/** A few rows of words do not show whether the first is a header, but the training file does. */
function startLike({ heading, label, isClass }: Pattern, file: string, block: Block, options: TableOptions): Start {
  const start = findStart(file, block, { ...options, label: heading.names[label] });
  const cells = start.header?.cells ?? [];
  const isData = !options.header && cells.some(isClass) && !cells.some((cell) => heading.names.includes(cell));
  return start.header && isData ? { firstLine: start.header.line } : start;
}

export function linesNamed(rows: readonly Row[]): string {
  const [first, last] = [rows[0].line, rows[rows.length - 1].line];
  return first === last ? `line ${first} is` : `lines ${first} to ${last} are`;
}

/** `pattern` is the training file's, if this is a test file or an appended one. */
export function findLayout(file: string, sample: string, options: TableOptions, pattern?: Pattern): CsvLayout {
  const block = findBlock(file, withoutPreamble(sample, options), Math.max(options.skip ?? 0, options.header ?? 0));
  const start = pattern ? startLike(pattern, file, block, options) : findStart(file, block, options);
  const { header, firstLine, warning } = start;
  const data = block.fitting.filter(({ line }) => line >= firstLine);
  const heading = headingOf(file, block, start, data);
  const passed = block.rows.filter((row) => row.line < firstLine && !isComment(row) && !/^sep=/i.test(row.cells[0]));
  const above = passed.filter(({ line }) => line < (header?.line ?? firstLine));
  const between = passed.filter(({ line }) => header && line > header.line);
  const notes = [
    ...(above.length > 0 ? [`${file}: ${linesNamed(above)} above the table, and left out`] : []),
    ...(between.length > 0 ? [`${file}: ${linesNamed(between)} left out as units or a second header`] : []),
    ...(header?.cells.some(isNumber) && !options.header ? [`${file}: line ${header.line} is read as the header`] : []),
    ...(warning ? [warning] : []),
  ];
  const ignored = pattern ? [] : ignoredColumns(heading, options.ignore);
  const ids = idColumns(heading, data).filter((column) => !ignored.includes(column));
  const flags = flagsOf(between.filter((row) => fits(row, block.width)));
  const isText = (column: number): boolean => holdsForMost(data, ({ cells }) => isWord(cells[column]));
  const hints = { ...flags, unused: [...ids, ...(flags.unused ?? [])], isText };
  const roles = pattern ? matchRoles(heading, pattern, notes) : chooseRoles(heading, options, hints);
  const index = heading.spare.find((column) => column !== roles.label && data[0]?.cells[column]);
  const label = `${header && heading.names[roles.label] ? 'column ' : ''}${columnName(heading, roles.label)}`;
  notes.unshift(`${file}: the label is ${label}${index === undefined ? '' : '; the unnamed first column is left out'}`);
  for (const id of pattern ? [] : ids.filter((column) => column !== roles.label))
    notes.push(`${file}: left out as an id, unless you rename it: ${columnName(heading, id)}`);
  const numbers = data.flatMap(({ cells }) => [roles.label, ...roles.features].map((column) => cells[column]));
  const evident = options.decimal ? undefined : evidentMark(numbers);
  if (evident) notes.push(`${file}: "${evident}" is read as the decimal mark, and the other as parting thousands`);
  return { ...start, ...roles, delimiter: block.delimiter, decimal: options.decimal ?? evident, heading, notes };
}
