import type { Comparison } from '../analysis/comparison.ts';
import { tally } from '../analysis/tally.ts';
import { type Table, type TableCell, words } from './blocks.ts';

export interface ScoreRow {
  readonly label: TableCell;
  readonly comparisons: readonly Comparison[];
  readonly extra?: readonly TableCell[];
}

const HEADINGS = [
  'figures',
  'exact',
  'close',
  'of these fitted',
  'differs',
  'times',
  'same winner',
  'inputs, quoted',
  'not run',
];

export function scoreboard(what: string, rows: readonly ScoreRow[], extraHeadings: readonly string[] = []): Table {
  const body = rows.map(({ label, comparisons, extra = [] }) => {
    const counts = tally(comparisons);
    const number = (count: number): TableCell => ({ text: `${count}`, muted: count === 0 });
    return [
      label,
      ...[counts.total, counts.exact, counts.close, counts.fitted, counts.differs, counts['machine-bound']].map(number),
      { text: counts.races > 0 ? `${counts.sameWinner} of ${counts.races}` : '' },
      ...[counts.input + counts.quoted, counts['not-run']].map(number),
      ...extra,
    ];
  });
  return { type: 'table', head: [[words(what), ...[...HEADINGS, ...extraHeadings].map((text) => ({ text }))]], body };
}
