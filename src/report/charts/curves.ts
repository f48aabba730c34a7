import { max, min } from 'simple-statistics';
import type { TopLevelSpec } from 'vega-lite';
import type { Analysis } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import type { Figure, SolverUse } from '../../experiment/experiment.ts';
import { anySelects } from '../../experiment/selection.ts';
import { groupBy, omit, unique } from '../../support/collections.ts';
import { formatNumber, formatValues } from '../../support/format.ts';
import type { Tags } from '../blocks.ts';
import { metricLabel } from '../tables/results-table.ts';
import { finishSpec, NUMBER_LABEL, OPENING_PANELS, seriesScale, wordFor } from './chart-style.ts';

export interface CurvePoint extends Tags {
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
  readonly type?: 'linear' | 'log' | 'count';
  /** Values that the axis spans in any case. */
  readonly including?: readonly number[];
}

interface CurveStyle {
  readonly interpolate?: string;
  /** Their order gives the colours. */
  readonly solvers?: readonly SolverUse[];
}

const MOST_PANELS = 36;

/** Powers of ten within the range, thinned to about five; or 1, 2 and 5 if it is too narrow for two. */
function logTicks(least: number, most: number): number[] {
  const first = Math.floor(Math.log10(least));
  const decades = Array.from({ length: Math.ceil(Math.log10(most)) - first + 1 }, (_, k) => first + k);
  const within = (leads: number[]): number[] =>
    decades
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter((tick) => tick >= least && tick <= most);
  const powers = within([1]);
  return powers.length < 3 ? within([1, 2, 5]) : powers.filter((_, k) => k % Math.ceil(powers.length / 6) === 0);
}

function encodingOf(
  field: 'x' | 'y',
  { title, type, including }: CurveAxis,
  values: readonly (number | string)[],
): object {
  const named = { field, title };
  if (type === 'count')
    return {
      ...named,
      type: 'quantitative',
      scale: { zero: false },
      axis: { format: 'd', tickMinStep: 1, tickCount: 6 },
    };
  if (values.some((value) => typeof value === 'string')) return { ...named, type: 'ordinal', sort: null };
  const sorted = Float64Array.from([...(values as number[]), ...(including ?? [])]).sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const isLog = type ? type === 'log' : least > 0 && most >= 10 * least;
  const axis = {
    labelExpr: NUMBER_LABEL,
    tickCount: 4,
    labelOverlap: 'greedy',
    ...(isLog && most >= 5 * least && { values: logTicks(least, most) }),
  };
  return {
    ...named,
    type: 'quantitative',
    scale: isLog
      ? { type: 'log', nice: false, padding: 6 }
      : { zero: false, ...(including && { domain: [least, most], nice: true }) },
    axis,
  };
}

/** Against a logarithmic y, only a logarithmic x shows a power law as a line. */
function xAxisOf(points: readonly CurvePoint[], x: CurveAxis, y: CurveAxis): CurveAxis {
  const spans = (values: readonly number[], factor: number): boolean =>
    min([...values]) > 0 && max([...values]) >= factor * min([...values]);
  const [xs, ys] = [points.map((point) => Number(point.x)), points.map((point) => point.y)];
  return !x.type && !y.type && spans(ys, 10) && spans(xs, 3) ? { ...x, type: 'log' } : x;
}

/** Vega warns of a layer without data, so those are left out. */
function layersOf(points: readonly CurvePoint[], interpolate: string, dashes: object): object[] {
  const encoding = { description: { field: 'tip' } };
  const layers = [
    points.some(({ unfinished }) => !unfinished) && {
      transform: [{ filter: '!datum.unfinished' }],
      mark: { type: 'line', strokeWidth: 1.6, interpolate, aria: false },
      encoding: dashes,
    },
    points.some(({ tip, unfinished }) => tip && !unfinished) && {
      transform: [{ filter: "datum.tip !== '' && !datum.unfinished" }],
      mark: { type: 'circle', size: 22, opacity: 1 },
      encoding,
    },
    points.some(({ unfinished }) => unfinished) && {
      transform: [{ filter: 'datum.unfinished' }],
      mark: { type: 'point', shape: 'cross', angle: 45, filled: true, size: 70 },
      encoding,
    },
  ];
  return layers.filter((layer) => layer !== false);
}

/** Lines in small panels, each with its own scales. */
export function curveSpec(
  all: readonly CurvePoint[],
  x: CurveAxis,
  y: CurveAxis,
  { interpolate = 'linear', solvers = [] }: CurveStyle = {},
): TopLevelSpec | undefined {
  const panels = [...groupBy(all, ({ panel }) => panel)].slice(0, MOST_PANELS);
  if (panels.length === 0) return undefined;
  const dashes = all.some(({ printed }) => printed) && {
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
  const color = {
    field: 'series',
    type: 'nominal',
    title: null,
    scale: seriesScale(all, solvers),
    legend: { symbolType: 'stroke', symbolStrokeWidth: 3 },
  };
  const concat = panels.map(([text, points]) => ({
    title: { text, anchor: 'middle', fontSize: 11, fontWeight: 'normal' },
    data: {
      values: points.map(({ series, x, y, printed, unfinished = false, tip = '', dataset, solver, metric }) => ({
        ...{ dataset, solver, metric },
        series,
        x,
        y,
        source: printed ? 'paper' : 'ours',
        unfinished,
        tip,
      })),
    },
    width: [480, 400, 260, 195][columns - 1],
    height: columns > 2 ? 160 : 240,
    encoding: {
      x: encodingOf(
        'x',
        xAxisOf(points, x, y),
        points.map((point) => point.x),
      ),
      y: encodingOf(
        'y',
        y,
        points.map((point) => point.y),
      ),
      color,
    },
    layer: layersOf(points, interpolate, { ...dashes }),
  }));
  return finishSpec({ concat, columns });
}

function firstPanels(points: readonly CurvePoint[], isOpening: boolean): readonly CurvePoint[] {
  return isOpening ? [...groupBy(points, ({ panel }) => panel).values()].slice(0, OPENING_PANELS).flat() : points;
}

/** Without the panels in which no line has begun. */
function withLines(points: readonly CurvePoint[]): CurvePoint[] {
  const hasLine = (own: readonly CurvePoint[]): boolean => unique(own.map(({ x }) => x)).length > 1;
  return [...groupBy(points, ({ panel }) => panel).values()].filter(hasLine).flat();
}

export function linesSpec(
  figure: Figure,
  { experiment, observations, judgedValues }: Analysis,
  isOpening = false,
): TopLevelSpec | undefined {
  const [name] = figure.metrics;
  const metric = experiment.metrics[name];
  const places = observations
    .list(name)
    .filter((place) => anySelects(figure.where, place) && (figure.along === 'dataset' || figure.along in place.axes));
  // Seconds from another machine would only squash ours.
  const printed = new Map(
    judgedValues
      .filter(({ verdict }) => verdict !== 'machine-bound' || metric.kind !== 'time')
      .map((one) => [one.observation, one]),
  );
  const points = places.flatMap((place): CurvePoint[] => {
    const { dataset, solver, axes, value, unfinished } = place;
    const y = value ?? unfinished?.value;
    const x = figure.x in experiment.metrics ? observations.find({ name: figure.x }, place)?.value : axes[figure.x];
    if (y === undefined || x === undefined) return [];
    const panel = describePlace({
      dataset: figure.along === 'dataset' ? '' : dataset,
      solver: '',
      axes: omit(axes, [figure.along]),
    });
    const tags = { dataset: figure.along === 'dataset' ? undefined : dataset, solver, metric: name };
    const point = { ...tags, panel, series: wordFor(figure, solver || name), x: typeof x === 'number' ? x : `${x}` };
    const ours = {
      ...point,
      y,
      unfinished: unfinished !== undefined,
      tip: `${describePlace(place)}: ${formatNumber(y)}${unfinished ? ` (${unfinished.status})` : ''}`,
    };
    const { published: theirs, measured } = printed.get(place) ?? {};
    return theirs && measured ? [ours, { ...point, y: (Number(theirs.text) * y) / measured, printed: true }] : [ours];
  });
  const isWhole = points.filter((point) => !point.printed).length === places.length;
  return curveSpec(
    firstPanels(isWhole ? points : withLines(points), isOpening),
    { title: wordFor(figure, figure.x) },
    { title: wordFor(figure, name, metricLabel(name, metric)) },
    { solvers: experiment.solvers },
  );
}

/** The objective is drawn as its distance from the least that any solver of the panel reached, on a log scale. */
export function convergenceSpec(
  figure: Figure,
  { experiment, cells }: Analysis,
  isOpening = false,
): TopLevelSpec | undefined {
  const [name] = figure.metrics;
  const traced = cells.filter(
    (cell) => cell.result?.trace?.[name] && cell.result.trace[figure.x] && anySelects(figure.where, cell),
  );
  const apart = figure.y === undefined ? [] : [figure.y];
  const points = [
    ...groupBy(traced, ({ dataset, axes }) => describePlace({ dataset, solver: '', axes: omit(axes, apart) })),
  ].flatMap(([panel, members]) => {
    const floor = name === 'objective' ? Math.min(...members.flatMap(({ result }) => result?.trace?.[name] ?? [])) : 0;
    return members.flatMap(({ dataset, solver, axes, result }) => {
      const { [figure.x]: xs = [], [name]: ys = [] } = result?.trace ?? {};
      const series = [wordFor(figure, solver), ...apart.map((axis) => formatValues({ [axis]: axes[axis] }))].join(', ');
      return xs
        .map((x, k) => ({ dataset, solver, metric: name, panel, series, x, y: ys[k] - floor }))
        .filter(({ y }) => y > 0);
    });
  });
  const title = wordFor(figure, name, name === 'objective' ? 'excess objective' : name);
  return curveSpec(
    firstPanels(points, isOpening),
    { title: wordFor(figure, figure.x, metricLabel(figure.x, experiment.metrics[figure.x])), type: 'linear' },
    { title, type: name === 'objective' || name.endsWith('gap') ? 'log' : 'linear' },
    { solvers: experiment.solvers },
  );
}
