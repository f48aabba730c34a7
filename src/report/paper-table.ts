// A printed table in its paper's layout, with our value beside each of its figures.
import type { Basis, Comparison } from '../analysis/comparison.ts';
import { printedUnit } from '../analysis/verdict.ts';
import type { PublishedFigure } from '../experiment/published.ts';
import type { TableEntry } from '../experiment/schema.ts';
import { groupBy, unique } from '../support/collections.ts';
import { formatNumber, formatValues, plural } from '../support/format.ts';
import type { Table, TableCell } from './blocks.ts';
import type { Detailer } from './figure-details.ts';

const BASIS_MARKS: Readonly<Record<Basis, string>> = { printed: '', assumed: '*', fitted: '†', substitute: '‡' };

/** Our value with the printed one's digits and power of ten. */
export function likePrinted({ measured, figure: { text }, verdict, sameWinner }: Comparison): string {
  if (measured === undefined) return '–';
  if (verdict === 'machine-bound' && sameWinner === undefined) return formatNumber(measured, 3);
  const [, exponent = ''] = /(e[+-]?\d+)$/i.exec(text) ?? [];
  const scale = Number(`1${exponent}`);
  const decimals = Math.max(0, Math.round(Math.log10(scale / printedUnit(text))));
  return `${(measured / scale).toFixed(decimals)}${exponent}`;
}

function pairOf(comparison: Comparison | undefined, marksBasis: boolean, detailsOf: Detailer): TableCell[] {
  if (!comparison) return [{ text: '', opens: true }, { text: '' }];
  const { figure, verdict, reason, basis, measured } = comparison;
  const printed = figure.spread === undefined ? figure.text : `${figure.text} ± ${figure.spread}`;
  const mark = marksBasis && measured !== undefined ? BASIS_MARKS[basis] : '';
  return [
    { text: printed, opens: true, muted: true },
    {
      text: likePrinted(comparison),
      verdict,
      mark,
      tooltip: `${verdict}${reason && `: ${reason}`} (basis: ${basis})`,
      details: detailsOf(comparison),
    },
  ];
}

/** Neighbouring columns share a heading only if they share those above it too. */
function spans(columns: readonly (readonly string[])[], level: number): TableCell[] {
  const pathOf = (column: number): string | undefined => columns[column]?.slice(0, level + 1).join('\t');
  const cells: { text: string; span: number; opens: boolean }[] = [];
  for (const [column, headings] of columns.entries()) {
    if (pathOf(column) === pathOf(column - 1)) cells[cells.length - 1].span += 2;
    else cells.push({ text: headings[level], span: 2, opens: true });
  }
  return cells;
}

/** The same reason often holds for many figures once its numbers are left out. */
function reasons(comparisons: readonly Comparison[]): string[] {
  const unmeasured = groupBy(
    comparisons.filter(({ verdict }) => verdict === 'not-run' || verdict === 'quoted'),
    ({ verdict, reason }) => `${verdict}: ${reason}`,
  );
  const causes = unique(
    comparisons
      .filter(({ measured }) => measured !== undefined)
      .flatMap(({ reason }) => /; (.*)/.exec(reason)?.[1] ?? []),
  );
  return [
    ...[...unmeasured].map(([reason, group]) => `${plural(group.length, 'figure')} ${reason}.`),
    ...causes.map((cause) => `On the differences: ${cause}.`),
  ];
}

export function paperTable(
  name: string,
  entry: TableEntry,
  comparisons: readonly Comparison[],
  detailsOf: Detailer,
): Table {
  const settingOf = (figure: PublishedFigure, key: string): string =>
    `${key === 'dataset' ? figure.dataset : (figure.parameters[key] ?? '')}`;
  const keys = unique(['dataset', ...comparisons.flatMap(({ figure }) => Object.keys(figure.parameters))]);
  const isFixed = (key: string): boolean =>
    key !== 'dataset' && unique(comparisons.map(({ figure }) => settingOf(figure, key))).length === 1;
  const printedColumns = groupBy(comparisons, ({ figure }) =>
    [figure.metric, figure.solver, ...entry.across.map((key) => settingOf(figure, key))].join('\t'),
  );
  // A setting that has one value in each column, such as a data set's kernel width, belongs in the heading.
  const followsColumn = (key: string): boolean =>
    key !== 'dataset' &&
    !isFixed(key) &&
    comparisons.every(({ figure }) => settingOf(figure, key) !== '') &&
    [...printedColumns.values()].every((own) => unique(own.map(({ figure }) => settingOf(figure, key))).length === 1);
  const across = unique([...entry.across, ...keys.filter(followsColumn)]);
  const down = keys.filter((key) => !across.includes(key) && !isFixed(key));
  const headingsOf = ({ figure }: Comparison): string[] => [
    across
      .flatMap((key) =>
        key === 'dataset' ? figure.dataset : key in figure.parameters ? `${key}=${figure.parameters[key]}` : [],
      )
      .join(', '),
    figure.unit ? `${figure.metric} (${figure.unit})` : figure.metric,
    figure.solver,
  ];
  const columnOf = (comparison: Comparison): string => headingsOf(comparison).join('\t');
  // Columns keep their printed order, but those under one heading stay together.
  const byGroup = [...groupBy(comparisons, (one) => headingsOf(one)[0]).values()].flatMap((group) =>
    [...groupBy(group, (one) => headingsOf(one)[1]).values()].flat(),
  );
  const columns = unique(byGroup.map(columnOf));
  const placeOf = (names: readonly string[], { figure }: Comparison): string =>
    names.map((key) => settingOf(figure, key)).join('\t');
  const tellsApart = (names: readonly string[]): boolean =>
    unique(comparisons.map((one) => `${placeOf(names, one)}\n${columnOf(one)}`)).length === comparisons.length;
  // A setting that only some columns have opens no row of its own, unless their figures need it.
  const rowKeys = down.reduce((kept, key) => {
    const others = kept.filter((name) => name !== key);
    const isPartial = comparisons.some(({ figure }) => settingOf(figure, key) === '');
    return isPartial && tellsApart(others) ? others : kept;
  }, down);
  const rows = groupBy(comparisons, (one) => placeOf(rowKeys, one));
  const bases = unique(comparisons.filter(({ measured }) => measured !== undefined).map(({ basis }) => basis));
  const body = [...rows.values()].map((row) => {
    const byColumn = new Map(row.map((one) => [columnOf(one), one]));
    const labels = down.map((key) => ({
      text: unique(row.map(({ figure }) => settingOf(figure, key)))
        .filter(Boolean)
        .join(' / '),
      words: key === 'dataset',
    }));
    return [...labels, ...columns.flatMap((column) => pairOf(byColumn.get(column), bases.length > 1, detailsOf))];
  });
  const headings = columns.map((column) => column.split('\t'));
  const levels = [0, 1, 2].filter((level) => headings.some((own) => own[level] !== ''));
  const head = [
    ...levels.map((level) => [...down.map(() => ({ text: '' })), ...spans(headings, level)]),
    [
      ...down.map((text) => ({ text, words: text === 'dataset' })),
      ...columns.flatMap(() => [
        { text: 'paper', opens: true, muted: true },
        { text: 'ours', muted: true },
      ]),
    ],
  ];
  const fixed = formatValues(
    Object.fromEntries(keys.filter(isFixed).map((key) => [key, settingOf(comparisons[0].figure, key)])),
    ', ',
  );
  const marks = bases
    .filter((basis) => basis !== 'printed')
    .map((basis) => `${bases.length > 1 ? BASIS_MARKS[basis] : 'Basis of all:'} ${basis}`);
  const legend = `= exact, ≈ close, ✗ differs. ${marks.map((mark) => `${mark}.`).join(' ')}`.trim();
  const caption = `${entry.id === 'text' ? 'In the text' : `Table ${entry.id}`}${entry.title ? `: ${entry.title}` : ''}${fixed && ` (${fixed})`}`;
  return {
    type: 'table',
    name,
    caption,
    head,
    body,
    folded: bases.length === 0,
    notes: [legend, entry.note ?? [], reasons(comparisons)].flat(),
  };
}
