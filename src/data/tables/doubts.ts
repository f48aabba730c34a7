// What a training table shows of mistakes that no rule can be sure of.
import { option } from '../formats/table.ts';
import { entryAt } from '../matrix.ts';
import { isIdName, isMissingNumber, twinsAmong } from './cells.ts';
import { columnKey, columnName, isLabelName } from './columns.ts';
import { numbersOf, type Training } from './features.ts';

/** Fewer rows can count up, or add up, by chance. */
const LEAST_ROWS = 6;
const MOST_CLASSES = 30;
const SAMPLE_ROWS = 200;
/** Without a name to go by, whole numbers from here on that hardly repeat are more often ids than measurements. */
const LEAST_CODE = 1000;

function counterDoubts({ table, heading, kinds }: Training): string[] {
  const { matrix, lines, columns } = table;
  const counts = (column: number): boolean =>
    [0, 1].includes(entryAt(matrix, 0, column)) &&
    lines.every((_, row) => entryAt(matrix, row, column) === entryAt(matrix, 0, column) + row);
  const isCodes = (column: number): boolean => {
    const some = lines.slice(0, SAMPLE_ROWS).map((_, row) => entryAt(matrix, row, column));
    const areLong = some.every((value) => Number.isInteger(value) && value >= LEAST_CODE);
    return !heading.hasHeader && areLong && new Set(some).size >= 0.9 * some.length;
  };
  const isNamedSo = (at: number): boolean =>
    isIdName(heading.names[at], at) || /^(date|timestamp)$/i.test(heading.names[at]);
  const isId = (column: number): boolean =>
    (kinds.length > 1 && columns[column].at === 0 && (counts(column) || isCodes(column))) ||
    (isNamedSo(columns[column].at) && numbersOf(table, column, LEAST_ROWS).length >= LEAST_ROWS);
  return kinds
    .filter(({ column, isNominal }) => !isNominal && isId(column))
    .map(({ column }) => columns[column].at)
    .map(
      (at) =>
        `${heading.file}: ${columnName(heading, at)} looks like an id or a date, and is trained on; leave it out with ${option('ignore', columnKey(heading, at))}`,
    );
}

function totalDoubts({ table: { matrix, lines }, heading, kinds }: Training): string[] {
  const last = matrix.rows - 1;
  const stated = kinds.filter(({ column, isNominal }) => !isNominal && entryAt(matrix, last, column));
  const isTotal = (column: number): boolean => {
    let [total, terms] = [0, 0];
    for (let row = 0; row < last; row++) {
      const value = entryAt(matrix, row, column);
      total += value || 0;
      if (value) terms++;
    }
    return terms > 2 && Math.abs(total / entryAt(matrix, last, column) - 1) < 1e-6;
  };
  return stated.length > 0 && stated.every(({ column }) => isTotal(column))
    ? [`${heading.file}:${lines[last]}: this row is the sum of the others, and is trained on; remove it`]
    : [];
}

function spellingDoubts({ table, heading, kinds }: Training): string[] {
  return kinds.flatMap(({ column }) => {
    const { words, at } = table.columns[column];
    const texts = words
      .map(({ text }) => text)
      .filter((text) => !/^(true|false)$/i.test(text) && !isMissingNumber(text));
    const twins = twinsAmong(new Set(texts), 'categories');
    return twins ? `${heading.file}: in ${columnName(heading, at)}, ${twins}` : [];
  });
}

export function doubtsOf(training: Training): string[] {
  const ofRows = training.table.matrix.rows < LEAST_ROWS ? [] : [...counterDoubts(training), ...totalDoubts(training)];
  return [...spellingDoubts(training), ...ofRows].map((doubt) => `warning: ${doubt}`);
}

/** If nothing but its place speaks for the label column: the likeliest other one. */
export function otherLabel({ table, heading, kinds, label }: Training): string | number | undefined {
  if (isLabelName(heading.names[label])) return undefined;
  const classesIn = (column: number): number => {
    const { declared, words } = table.columns[column];
    return declared?.length ?? (words.length || numbersOf(table, column, MOST_CLASSES).length);
  };
  const nominal = kinds.find(({ column, isNominal }) => isNominal && classesIn(column) <= MOST_CLASSES);
  const [{ column: first }] = kinds;
  const column =
    nominal?.column ?? (2 * classesIn(first) <= Math.min(MOST_CLASSES, table.matrix.rows) ? first : undefined);
  return column === undefined ? undefined : columnKey(heading, table.columns[column].at);
}
