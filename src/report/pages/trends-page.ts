// The summary of a night, with its times and the history behind it.
import { commitOf, describeRange, type Step } from '../../analysis/tracking/steps.ts';
import { hasValues } from '../../analysis/tracking/values.ts';
import { measurementsOf, type Night, type NightCell } from '../../results/history.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { formatNumber, plural } from '../../support/format.ts';
import { type Block, namer, type Page, words } from '../blocks.ts';
import { type TrendPoint, trendSpec } from '../charts/trends.ts';
import { MOST_ROWS, type Tracking } from './track-page.ts';

const DRAWN_NIGHTS = 120;
/** As many lines as there are distinct colours. */
const LINES_PER_CHART = 8;
const MOST_VALUE_CHARTS = 4;

interface Drawn {
  readonly night: Night;
  readonly label: string;
}

function markOf({ flagged, improved = [] }: Night, key: string): TrendPoint['mark'] {
  if (flagged.includes(key)) return 'alarm';
  return improved.includes(key) ? 'improvement' : undefined;
}

function timeLine(drawn: readonly Drawn[], id: string, series: string): TrendPoint[] {
  return drawn.flatMap(({ night, label }) => {
    const { level, verdict } = night.cells[id]?.time ?? {};
    const mark = verdict === 'inconclusive' ? verdict : markOf(night, `time ${id}`);
    return level ? { series, night: label, y: level, mark, tip: `${series}, ${label}: ${formatNumber(level, 3)}` } : [];
  });
}

/** As a multiple of its first size, so that values of any size share a chart. */
function valueLine(drawn: readonly Drawn[], id: string, metric: string, name: string): TrendPoint[] {
  const known = drawn.flatMap(({ night, label }) => {
    const cell: NightCell | undefined = night.cells[id];
    const value = cell && hasValues(cell) ? measurementsOf(cell)[metric] : undefined;
    return value === undefined ? [] : { night, label, value };
  });
  const [series, first] = [`${name}: ${metric}`, known[0]?.value];
  return known.map(({ night, label, value }) => ({
    ...{ series, night: label, y: 1 + (value - first) / (Math.abs(first) || 1) },
    mark: value === first && !night.improved?.includes(`cell ${id}`) ? undefined : markOf(night, `cell ${id}`),
    tip: `${series}, ${label}: ${formatNumber(value)}`,
  }));
}

function inCharts<Line>(lines: readonly Line[]): Line[][] {
  return [...groupBy(lines.entries(), ([index]) => Math.floor(index / LINES_PER_CHART)).values()].map((own) =>
    own.map(([, line]) => line),
  );
}

function charts({ history, steps }: Tracking): Block[] {
  const drawn = history
    .map((night, index) => ({
      night,
      label: `${index + 1}: ${night.date.slice(0, 10)} ${commitOf(night).replace(/^(.{7})\w*/, '$1')}`.trim(),
    }))
    .slice(-DRAWN_NIGHTS);
  const [{ cells }, name] = [history[history.length - 1], namer('trends')];
  const chart = (caption: string, lines: readonly TrendPoint[][], axis: string): Block[] =>
    lines.flat().length === 0
      ? []
      : [
          {
            type: 'chart',
            name: name(caption),
            caption,
            spec: trendSpec(
              lines.flat(),
              drawn.map(({ label }) => label),
              axis,
            ),
          },
        ];
  const timed = Object.keys(cells).filter((id) => drawn.some(({ night }) => night.cells[id]?.time?.level));
  const ofTimes = [...groupBy(timed, (id) => cells[id].from ?? '')].flatMap(([from, ids]) =>
    inCharts(ids.map((id) => timeLine(drawn, id, cells[id].label))).flatMap((lines) =>
      chart(`Times of ${from.replace(/^(\.\.?\/)+/, '')}`, lines, 'multiple of the first baseline'),
    ),
  );
  const moved = steps.filter(({ metric, night }) => metric !== 'time' && drawn.some((one) => one.night === night));
  // The latest steps first, and a line for each cell.
  const chosen = [...groupBy(moved.toReversed(), ({ id }) => id)].map(([id, own]) => ({
    id,
    metric: (own.findLast(({ night }) => night === own[0].night) ?? own[0]).metric,
  }));
  const lines = (
    chosen.length > 0 || timed.length > 0 ? chosen : Object.keys(cells).map((id) => ({ id, metric: 'iterations' }))
  )
    .slice(0, LINES_PER_CHART * (chosen.length > 0 ? MOST_VALUE_CHARTS : 1))
    .map(({ id, metric }) => valueLine(drawn, id, metric, cells[id].label));
  const caption = chosen.length > 0 ? 'Values that have moved' : 'Iterations';
  const ofValues = inCharts(lines).flatMap((own) => chart(caption, own, 'multiple of the first night'));
  return [...ofValues, ...ofTimes];
}

function stepsBlock({ history, steps }: Tracking): Block {
  if (steps.length === 0) return { type: 'text', text: `No step in ${plural(history.length, 'night')}.` };
  const groups = [
    ...groupBy(
      steps,
      ({ night, id, isWorse, metric }) => `${history.indexOf(night)} ${id} ${isWorse} ${metric === 'time'}`,
    ).values(),
  ];
  const row = (own: readonly Step[]): ReturnType<typeof words>[] => {
    const [{ night, before, id, isWorse }] = own;
    const way = `${isWorse ? 'worse' : 'better'}${night.accepted === undefined ? '' : `, accepted: ${night.accepted}`}`;
    const details = unique(own.map(({ detail }) => detail)).join('; ');
    return [night.date.slice(0, 10), describeRange(before, night), night.cells[id].label, details, way].map(words);
  };
  return {
    type: 'table',
    caption: 'Steps, the latest first',
    head: [['night', 'commits', 'what', 'change', 'way'].map(words)],
    body: groups.toReversed().slice(0, MOST_ROWS).map(row),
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
    : [{ type: 'heading', level: 2, text: 'Trends' }, stepsBlock(tracking), ...charts(tracking)];
  return {
    ...summary,
    name: 'index',
    blocks: [...summary.blocks, ...trends, ...timesTable(history[history.length - 1])],
  };
}
