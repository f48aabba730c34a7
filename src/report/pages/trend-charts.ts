// The times of a history, and the values that have moved in it.
import { commitOf, type Step } from '../../analysis/tracking/steps.ts';
import { hasValues } from '../../analysis/tracking/values.ts';
import { measurementsOf, type Night, type NightCell } from '../../results/history.ts';
import { groupBy } from '../../support/collections.ts';
import { formatNumber } from '../../support/format.ts';
import { type Chart, namer } from '../blocks.ts';
import { TREND_KEY, type TrendPoint, trendSpec } from '../charts/trends.ts';

const DRAWN_NIGHTS = 120;
/** As many lines as there are distinct colours. */
const LINES_PER_CHART = 8;
const MOST_VALUE_CHARTS = 4;
/** Experiments with fewer timed cells share their charts. */
const FEWEST_LINES = 3;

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

interface Group {
  readonly caption: string;
  readonly axis: string;
  readonly lines: readonly TrendPoint[][];
}

function timeGroups(drawn: readonly Drawn[], { cells }: Night): Group[] {
  const timed = Object.keys(cells).filter((id) => drawn.some(({ night }) => night.cells[id]?.time?.level));
  const experiments = [...groupBy(timed, (id) => cells[id].from ?? '')];
  const group = (caption: string, ids: readonly string[]): Group => ({
    caption,
    axis: 'multiple of the first baseline',
    lines: ids.map((id) => timeLine(drawn, id, cells[id].label)),
  });
  const own = experiments.filter(([, ids]) => ids.length >= FEWEST_LINES);
  const rest = experiments.flatMap(([, ids]) => (ids.length < FEWEST_LINES ? ids : []));
  return [
    ...own.map(([from, ids]) => group(`Times of ${from.replace(/^(\.\.?\/)+/, '')}`, ids)),
    group(own.length > 0 ? 'Other times' : 'Times', rest),
  ];
}

function valueGroup(
  caption: string,
  drawn: readonly Drawn[],
  { cells }: Night,
  chosen: readonly Pick<Step, 'id' | 'metric'>[],
): Group {
  const lines = chosen.map(({ id, metric }) => valueLine(drawn, id, metric, cells[id].label));
  return { caption, axis: 'multiple of the first night', lines };
}

/** For each cell the first metric of its latest step, and the latest cells first. */
function latestMoves(drawn: readonly Drawn[], steps: readonly Step[]): Step[] {
  const moved = steps.filter(({ metric, night }) => metric !== 'time' && drawn.some((one) => one.night === night));
  const byCell = [...groupBy(moved.toReversed(), ({ id }) => id).values()];
  return byCell.flatMap((own) => own.findLast(({ night }) => night === own[0].night) ?? []);
}

function labelOf(night: Night, index: number): string {
  return `${index + 1}: ${night.date.slice(0, 10)} ${commitOf(night).replace(/^(.{7})\w*/, '$1')}`.trim();
}

export function trendCharts(history: readonly Night[], steps: readonly Step[]): Chart[] {
  const drawn = history.map((night, index) => ({ night, label: labelOf(night, index) })).slice(-DRAWN_NIGHTS);
  const [tonight, nights, name] = [history[history.length - 1], drawn.map(({ label }) => label), namer('trends')];
  const moves = latestMoves(drawn, steps).slice(0, LINES_PER_CHART * MOST_VALUE_CHARTS);
  const groups = [valueGroup('Values that have moved', drawn, tonight, moves), ...timeGroups(drawn, tonight)];
  if (groups.every(({ lines }) => lines.length === 0)) {
    const first = Object.keys(tonight.cells).slice(0, LINES_PER_CHART);
    groups.push(
      valueGroup(
        'Iterations',
        drawn,
        tonight,
        first.map((id) => ({ id, metric: 'iterations' })),
      ),
    );
  }
  return groups.flatMap(({ caption, axis, lines }) =>
    inCharts(lines.filter((line) => line.length > 0)).map((own): Chart => {
      const notes = own.flat().some(({ mark }) => mark) ? [TREND_KEY] : [];
      return { type: 'chart', name: name(caption), caption, notes, spec: trendSpec(own.flat(), nights, axis) };
    }),
  );
}
