import type { TopLevelSpec } from 'vega-lite';
import { describePlace } from '../analysis/claims.ts';
import type { Study } from '../analysis/study.ts';
import type { Figure } from '../experiment/experiment.ts';
import { anySelects } from '../experiment/selection.ts';
import { groupBy, omit, unique } from '../support/collections.ts';
import { formatNumber, formatValues } from '../support/format.ts';
import { finishSpec } from './chart-style.ts';
import { metricLabel } from './results-table.ts';

export interface CurvePoint {
  readonly panel: string;
  readonly series: string;
  readonly x: number | string;
  readonly y: number;
  /** Drawn dashed: the paper's values. */
  readonly printed?: boolean;
  /** Gives the point a marker. */
  readonly tip?: string;
  readonly unfinished?: boolean;
}

export interface CurveAxis {
  readonly title: string;
  /** Otherwise logarithmic where the values are positive and span a decade. */
  readonly type?: 'linear' | 'log' | 'time';
}

const MOST_PANELS = 36;

function encodingOf(field: 'x' | 'y', { title, type }: CurveAxis, values: readonly (number | string)[]): object {
  if (type === 'time') return { field, title, type: 'temporal', scale: { type: 'utc' }, axis: { tickCount: 4 } };
  if (values.some((value) => typeof value === 'string')) return { field, title, type: 'ordinal', sort: null };
  const sorted = Float64Array.from(values as number[]).sort();
  const isLog = type ? type === 'log' : sorted[0] > 0 && sorted[sorted.length - 1] >= 10 * sorted[0];
  const format = Math.abs(sorted[sorted.length - 1]) >= 1000 && sorted[0] >= 1 ? '~s' : '~g';
  return {
    field,
    title,
    type: 'quantitative',
    scale: isLog ? { type: 'log', nice: field === 'y' } : { zero: false },
    axis: { format, tickCount: 4, labelOverlap: 'greedy' },
  };
}

/** Lines in small panels, each with its own scales. */
export function curveSpec(
  all: readonly CurvePoint[],
  x: CurveAxis,
  y: CurveAxis,
  interpolate = 'linear',
): TopLevelSpec | undefined {
  const panels = unique(all.map(({ panel }) => panel)).slice(0, MOST_PANELS);
  if (panels.length === 0) return undefined;
  const points = all.filter(({ panel }) => panels.includes(panel));
  const values = points.map(({ printed, unfinished = false, tip = '', ...point }, order) => ({
    ...point,
    source: printed ? 'paper' : 'ours',
    unfinished,
    tip,
    order,
  }));
  const dashes = points.some(({ printed }) => printed) && {
    strokeDash: {
      field: 'source',
      title: null,
      scale: {
        domain: ['ours', 'paper'],
        range: [
          [1, 0],
          [4, 3],
        ],
      },
    },
  };
  const columns = panels.length % 3 === 0 && panels.length % 4 !== 0 ? 3 : Math.min(4, panels.length);
  return finishSpec({
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: panels, title: null },
    columns,
    resolve: { scale: { x: 'independent', y: 'independent' } },
    spec: {
      width: [480, 380, 260, 195][columns - 1],
      height: columns > 2 ? 160 : 240,
      encoding: {
        x: encodingOf(
          'x',
          x,
          points.map((point) => point.x),
        ),
        y: encodingOf(
          'y',
          y,
          points.map((point) => point.y),
        ),
        color: {
          field: 'series',
          type: 'nominal',
          title: null,
          sort: unique(points.map(({ series }) => series)),
          legend: { symbolType: 'stroke', symbolStrokeWidth: 3 },
        },
      },
      layer: [
        {
          transform: [{ filter: '!datum.unfinished' }],
          mark: { type: 'line', strokeWidth: 1.6, interpolate, aria: false },
          encoding: { ...dashes },
        },
        {
          transform: [{ filter: "datum.tip !== '' && !datum.unfinished" }],
          mark: { type: 'circle', size: 22, opacity: 1 },
          encoding: { description: { field: 'tip' } },
        },
        {
          transform: [{ filter: 'datum.unfinished' }],
          mark: { type: 'point', shape: 'cross', angle: 45, filled: true, size: 70 },
          encoding: { description: { field: 'tip' } },
        },
      ],
    },
  });
}

export function linesSpec(figure: Figure, { experiment, observations, comparisons }: Study): TopLevelSpec | undefined {
  const [name] = figure.metrics;
  const metric = experiment.metrics[name];
  const places = observations.list(name).filter((place) => anySelects(figure.where, place) && figure.x in place.axes);
  // Seconds from another machine would only squash ours.
  const printed = new Map(
    comparisons
      .filter(({ verdict }) => verdict !== 'machine-bound' || metric.kind !== 'time')
      .map((one) => [one.observation, one]),
  );
  const points = places.flatMap((place): CurvePoint[] => {
    const { dataset, solver, axes, value, unfinished } = place;
    const y = value ?? unfinished?.value;
    if (y === undefined) return [];
    const x = typeof axes[figure.x] === 'number' ? Number(axes[figure.x]) : `${axes[figure.x]}`;
    const point = {
      panel: describePlace({ dataset, solver: '', axes: omit(axes, [figure.x]) }),
      series: solver || name,
      x,
    };
    const ours = {
      ...point,
      y,
      unfinished: unfinished !== undefined,
      tip: `${describePlace(place)}: ${formatNumber(y)}${unfinished ? ` (${unfinished.status})` : ''}`,
    };
    const { figure: theirs, measured } = printed.get(place) ?? {};
    return theirs && measured ? [ours, { ...point, y: (Number(theirs.text) * y) / measured, printed: true }] : [ours];
  });
  return curveSpec(points, { title: figure.x }, { title: metricLabel(name, metric) });
}

/** The objective is drawn as its distance from the least that any solver of the panel reached, on a log scale. */
export function convergenceSpec(figure: Figure, { experiment, cells }: Study): TopLevelSpec | undefined {
  const [name] = figure.metrics;
  const traced = cells.filter(
    (cell) => cell.result?.trace?.[name] && cell.result.trace[figure.x] && anySelects(figure.where, cell),
  );
  const apart = figure.y === undefined ? [] : [figure.y];
  const points = [
    ...groupBy(traced, ({ dataset, axes }) => describePlace({ dataset, solver: '', axes: omit(axes, apart) })),
  ].flatMap(([panel, members]) => {
    const floor = name === 'objective' ? Math.min(...members.flatMap(({ result }) => result?.trace?.[name] ?? [])) : 0;
    return members.flatMap(({ solver, axes, result }) => {
      const { [figure.x]: xs = [], [name]: ys = [] } = result?.trace ?? {};
      const series = [solver, ...apart.map((axis) => formatValues({ [axis]: axes[axis] }))].join(', ');
      return xs.map((x, k) => ({ panel, series, x, y: ys[k] - floor })).filter(({ y }) => y > 0);
    });
  });
  const title = name === 'objective' ? 'objective above the least reached' : name;
  return curveSpec(
    points,
    { title: metricLabel(figure.x, experiment.metrics[figure.x]), type: 'linear' },
    { title, type: name === 'kernel-evaluations' ? 'linear' : 'log' },
  );
}
