import type { JudgedValue } from '../../analysis/paper/judged-values.ts';
import { type Tally, tally } from '../../analysis/paper/tally.ts';
import { SHARES, type Table, type TableCell, words } from '../blocks.ts';

export interface ScoreRow {
  readonly label: TableCell;
  readonly judgedValues: readonly JudgedValue[];
  readonly extra?: readonly TableCell[];
}

const HEADINGS = [
  'values',
  'exact',
  'close',
  'fitted',
  'differs',
  'not run',
  'times',
  'same winner by model',
  'inputs, quoted',
];

const LEGEND =
  'Exact: equal at the printed precision. Close: within the tolerance for its kind of metric. Fitted: exact or close, on a setting that was chosen by matching printed values. Reproduced: the share of these three among the values that were judged. Times depend on the machine, so they are compared as ratios to a baseline solver, with a model made of counts.';

function sharesCell(counts: Tally): TableCell {
  const { exact, close, fitted, differs } = counts;
  const judged = exact + close + fitted + differs;
  return {
    text: judged > 0 ? `${Math.floor((100 * (judged - differs)) / judged)}%` : '',
    shares: SHARES.map((name) => counts[name]),
  };
}

export function scoreboard(what: string, rows: readonly ScoreRow[], extraHeadings: readonly string[] = []): Table {
  const number = (count: number): TableCell => ({ text: `${count}`, muted: count === 0 });
  const body = rows.map(({ label, judgedValues, extra = [] }) => {
    const counts = tally(judgedValues);
    return [
      label,
      sharesCell(counts),
      ...[counts.total, ...SHARES.map((name) => counts[name]), counts['machine-bound']].map(number),
      { text: counts.races > 0 ? `${counts.sameWinner} of ${counts.races}` : '' },
      number(counts.input + counts.quoted),
      ...extra,
    ];
  });
  const head = [[words(what), ...['reproduced', ...HEADINGS, ...extraHeadings].map((text) => ({ text }))]];
  return { type: 'table', head, body, notes: [LEGEND] };
}
