// Which column is the label and which are features: as the user says, as their names say, or as in the training file.
import { range } from '../../support/collections.ts';
import { errorAt, quote } from '../../support/errors.ts';
import { plural } from '../../support/format.ts';
import { unknownName } from '../../support/suggest.ts';
import { option, type TableOptions } from '../formats/table.ts';

export interface Heading {
  readonly file: string;
  readonly line: number;
  /** Without a header they are "column 1" and so on. */
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  /** Columns of row numbers, and empty ones, which another file of the same data need not have. */
  readonly spare: readonly number[];
}

/** Places in a heading, from 0. */
export interface Roles {
  readonly label: number;
  readonly features: readonly number[];
}

/** The columns of a training file that another file must have. */
export interface Pattern extends Roles {
  readonly heading: Heading;
  readonly isClass: (word: string) => boolean;
}

/** What the file itself says or shows of its columns. */
export interface Hints {
  readonly label?: number;
  readonly unused?: readonly number[];
  readonly isText: (column: number) => boolean;
}

export function isLabelName(name: string): boolean {
  return /^(label|class|target|y)$/i.test(name);
}

export function columnName({ names, hasHeader }: Heading, column: number): string {
  return hasHeader && names[column] !== '' ? quote(names[column]) : `column ${column + 1}`;
}

/** What --label and --ignore take for it. */
export function columnKey({ names, hasHeader }: Heading, column: number): string | number {
  return hasHeader && names[column] !== '' ? names[column] : column + 1;
}

function keyOf(name: string): string {
  return name.normalize().toLowerCase().replace(/^#\s*/, '');
}

function columnsNamed({ names, hasHeader }: Heading, name: string): number[] {
  const where = (test: (other: string) => boolean): number[] => names.flatMap((other, at) => (test(other) ? at : []));
  if (!hasHeader) return [];
  return names.includes(name) ? where((other) => other === name) : where((other) => keyOf(other) === keyOf(name));
}

function numbered(heading: Heading, kind: string, wanted: string | number): number {
  const { file, line, names, hasHeader } = heading;
  const number = Number(wanted);
  if (Number.isInteger(number) && number >= 1 && number <= names.length) return number - 1;
  const numbers = `a number from 1 to ${names.length}`;
  if (Number.isInteger(number))
    throw errorAt(file, line, `there is no column ${number}; give the ${kind} as ${numbers}`);
  const lacking = `there is no header; give the ${kind} as ${numbers}, or the header's line with ${option('header')}`;
  throw errorAt(file, line, hasHeader ? unknownName(kind, `${wanted}`, names) : lacking);
}

function usualLabel(heading: Heading, free: readonly number[], { isText }: Hints): number {
  const { file, line, names } = heading;
  const last = free[free.length - 1];
  const named = free.filter((column) => isLabelName(names[column]));
  // Beside a better name, y is a coordinate.
  let rivals = named.length > 1 ? named.filter((column) => keyOf(names[column]) !== 'y') : named;
  const [only] = rivals;
  if (rivals.length === 1 && only !== last && keyOf(`${names[only - 1]} ${names[only]}`) === 'x y' && !isText(only))
    rivals = isText(last) ? [last] : [only, last];
  if (rivals.length === 1 || named.length === 0) return rivals[0] ?? last;
  const listed = (rivals.length > 0 ? rivals : named).map((column) => names[column]).join(' and ');
  throw errorAt(file, line, `both ${listed} could be the label; choose one with ${option('label')}`);
}

/** Text that is no name may list several. */
export function ignoredColumns(heading: Heading, ignore: TableOptions['ignore'] = []): number[] {
  return ignore.flatMap((one) => {
    const named = typeof one === 'string' ? columnsNamed(heading, one) : [];
    if (named.length > 0) return named;
    const several = `${one}`.split(',').map((part) => part.trim());
    return several.length > 1 ? ignoredColumns(heading, several) : numbered(heading, 'column to ignore', one);
  });
}

export function chooseRoles(heading: Heading, { label: wanted, ignore }: TableOptions, hints: Hints): Roles {
  const { file, line, names, spare } = heading;
  const ignored = ignoredColumns(heading, ignore);
  const stated =
    wanted === undefined
      ? undefined
      : (columnsNamed(heading, `${wanted}`)[0] ?? numbered(heading, 'label column', wanted));
  if (stated !== undefined && ignored.includes(stated))
    throw errorAt(file, line, `${columnName(heading, stated)} is both the label and ignored; choose one`);
  const unused = new Set([...ignored, ...spare, ...(hints.unused ?? [])]);
  const free = [...range(names.length)].filter((column) => !unused.has(column));
  const declared = hints.label !== undefined && free.includes(hints.label) ? hints.label : undefined;
  const label = stated ?? declared ?? usualLabel(heading, free, hints);
  const features = free.filter((column) => column !== label);
  if (features.length === 0)
    throw errorAt(
      file,
      line,
      'beside the label there are only ids, dates and ignored columns; add features, or ignore fewer',
    );
  return { label, features };
}

function realColumns({ names, spare }: Heading): number[] {
  return [...range(names.length)].filter((column) => !spare.includes(column));
}

function matchByPlace(heading: Heading, pattern: Pattern): Roles {
  const [own, theirs] = [heading, pattern.heading].map(realColumns);
  if (own.length !== theirs.length)
    throw errorAt(
      heading.file,
      heading.line,
      `this file has ${plural(own.length, 'column')} and ${pattern.heading.file} has ${theirs.length}; give both the same ones, the label among them`,
    );
  const places = new Map(theirs.map((column, k) => [column, own[k]]));
  const placeOf = (column: number): number => places.get(column) ?? column;
  return { label: placeOf(pattern.label), features: pattern.features.map(placeOf) };
}

/** For each of `theirs`, the column of that name. A name that occurs twice is matched in order. */
function sameNamed({ names }: Heading, theirs: readonly string[]): (number | undefined)[] {
  const matches: (number | undefined)[] = theirs.map(() => undefined);
  const taken = new Set<number | undefined>();
  for (const key of [(name: string): string => name, keyOf]) {
    const free = new Map<string, number[]>();
    for (const [column, name] of names.entries())
      if (!taken.has(column)) free.set(key(name), [...(free.get(key(name)) ?? []), column]);
    for (const [k, name] of theirs.entries()) {
      matches[k] ??= free.get(key(name))?.shift();
      taken.add(matches[k]);
    }
  }
  return matches;
}

/** By name, or by place if a file has no names. `notes` hears of what is not plain. */
export function matchRoles(heading: Heading, pattern: Pattern, notes: string[]): Roles {
  const { file, line, names } = heading;
  const theirs = pattern.heading;
  if (!heading.hasHeader || !theirs.hasHeader) return matchByPlace(heading, pattern);
  const matches = sameNamed(heading, theirs.names);
  if (pattern.features.every((column) => matches[column] === undefined)) {
    const roles = matchByPlace(heading, pattern);
    if ([undefined, roles.label].includes(matches[pattern.label])) {
      notes.push(
        `warning: ${file}: no feature is named as in ${theirs.file}, so the columns are matched by their order`,
      );
      return roles;
    }
  }
  const matched = new Set(matches);
  const others = realColumns(heading).filter((column) => !matched.has(column));
  const renamed = others.length === 1 && isLabelName(names[others[0]]) ? others[0] : undefined;
  const required = (column: number, match = matches[column]): number => {
    if (match !== undefined) return match;
    const remedy = others.length > 0 ? `add it, or rename ${columnName(heading, others[0])}` : 'add it';
    const what = `${column === pattern.label ? 'the label column' : 'the column'} ${columnName(theirs, column)}`;
    throw errorAt(file, line, `this file lacks ${what} of ${theirs.file}; ${remedy}`);
  };
  const features = pattern.features.map((column) => required(column));
  const label = required(pattern.label, matches[pattern.label] ?? renamed);
  const extra = others.filter((column) => column !== label).map((column) => columnName(heading, column));
  if (extra.length > 0) notes.push(`${file}: left out, as ${theirs.file} has no such column: ${extra.join(', ')}`);
  return { label, features };
}
