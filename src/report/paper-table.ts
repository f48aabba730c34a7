// A printed table in its paper's layout, with our value beside each of its figures.

import type { Basis, Comparison } from '../analysis/comparison.ts';
import { printedUnit } from '../analysis/verdict.ts';
import type { TableEntry } from '../experiment/schema.ts';
import { groupBy, unique } from '../support/collections.ts';
import { formatNumber, plural } from '../support/format.ts';
import { NOISE_NOTE, NOISE_SIGN, type Table, type TableCell } from './blocks.ts';
import type { Detailer } from './figure-details.ts';
import { printedLayout, tableName } from './printed-layout.ts';

const BASIS_MARKS: Readonly<Record<Basis, string>> = { printed: '', assumed: '*', fitted: '†', substitute: '‡' };

/** Our value with the printed one's digits and power of ten. */
export function likePrinted({ measured, figure: { text }, verdict, sameWinner, withinNoise }: Comparison): string {
  if (measured === undefined) return '–';
  if (verdict === 'machine-bound' && sameWinner === undefined && !withinNoise) return formatNumber(measured, 3);
  const [, exponent = ''] = /(e[+-]?\d+)$/i.exec(text) ?? [];
  const scale = Number(`1${exponent}`);
  const decimals = Math.max(0, Math.round(Math.log10(scale / printedUnit(text))));
  return `${withinNoise ? NOISE_SIGN : ''}${(measured / scale).toFixed(decimals)}${exponent}`;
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
  const bases = unique(comparisons.filter(({ measured }) => measured !== undefined).map(({ basis }) => basis));
  const { head, body, fixed } = printedLayout(entry, comparisons, {
    sides: ['paper', 'ours'],
    titlesOf: ({ figure }) => [figure.unit ? `${figure.metric} (${figure.unit})` : figure.metric, figure.solver],
    cellsOf: (comparison) => pairOf(comparison, bases.length > 1, detailsOf),
  });
  const marks = bases
    .filter((basis) => basis !== 'printed')
    .map((basis) => `${bases.length > 1 ? BASIS_MARKS[basis] : 'Basis of all:'} ${basis}`);
  const legend = `= exact, ≈ close, ✗ differs. ${marks.map((mark) => `${mark}.`).join(' ')}`.trim();
  const caption = `${tableName(entry)}${entry.title ? `: ${entry.title}` : ''}${fixed && ` (${fixed})`}`;
  return {
    type: 'table',
    name,
    caption,
    head,
    body,
    folded: bases.length === 0,
    notes: [
      legend,
      comparisons.some(({ withinNoise }) => withinNoise) ? NOISE_NOTE : [],
      entry.note ?? [],
      reasons(comparisons),
    ].flat(),
  };
}
