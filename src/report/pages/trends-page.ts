// The summary of a night, with its times and the history behind it.
import { describeRange, type Step } from '../../analysis/tracking/steps.ts';
import type { Night } from '../../results/history.ts';
import { groupBy } from '../../support/collections.ts';
import { formatNumber, plural, shortList } from '../../support/format.ts';
import { type Block, type Page, type TableCell, words } from '../blocks.ts';
import { MOST_ROWS, type Tracking } from './track-page.ts';
import { trendCharts } from './trend-charts.ts';

const MOST_NAMED = 4;

/** The steps went the same way between the same two nights. */
function stepsRow(own: readonly Step[]): TableCell[] {
  const [{ night, before, isWorse }] = own;
  const way = `${isWorse ? 'worse' : 'better'}${night.accepted === undefined ? '' : `, accepted: ${night.accepted}`}`;
  const named = [...groupBy(own, ({ id }) => id)].map(([id, [{ detail }]]) => `${night.cells[id].label} (${detail})`);
  return [night.date.slice(0, 10), describeRange(before, night), way, shortList(named, MOST_NAMED).join('; ')].map(
    words,
  );
}

function stepsBlock({ history, steps }: Tracking): Block {
  if (steps.length === 0) return { type: 'text', text: `No step in ${plural(history.length, 'night')}.` };
  const keyOf = ({ night, before, isWorse }: Step): string =>
    `${history.indexOf(night)} ${history.indexOf(before)} ${isWorse}`;
  const groups = [...groupBy(steps, keyOf).values()];
  return {
    type: 'table',
    caption: 'Steps, the latest first',
    head: [['night', 'commits', 'way', 'what'].map(words)],
    body: groups.toReversed().slice(0, MOST_ROWS).map(stepsRow),
    notes: groups.length > MOST_ROWS ? [`And ${groups.length - MOST_ROWS} earlier ones.`] : [],
  };
}

function timesTable({ cells }: Night): Block[] {
  const body = Object.values(cells).flatMap(({ label, time, seconds = 0 }) => {
    if (!time?.ratio) return [];
    const range = time.interval?.map((end) => end.toFixed(2)).join(' to ') ?? '';
    const numbers = [formatNumber(1000 * seconds, 3), time.ratio.toFixed(2), range, `${time.rounds}`];
    return [
      [
        words(label),
        ...numbers.map((text) => ({ text })),
        words(time.verdict === 'same' ? 'not slower' : time.verdict),
      ],
    ];
  });
  const head = [
    words('cell'),
    ...['ms', 'ratio', '95% interval', 'rounds'].map((text) => ({ text })),
    words('verdict'),
  ];
  return body.length > 0
    ? [{ type: 'table', caption: "Times, and their ratios to the baseline's", head: [head], body }]
    : [];
}

export function trendsPage(summary: Page, tracking: Tracking): Page {
  const { history, against } = tracking;
  const trends: Block[] = against
    ? []
    : [{ type: 'heading', level: 2, text: 'Trends' }, stepsBlock(tracking), ...trendCharts(history, tracking.steps)];
  return {
    ...summary,
    name: 'index',
    blocks: [...summary.blocks, ...trends, ...timesTable(history[history.length - 1])],
  };
}
