import type { TopLevelSpec } from 'vega-lite';
import { describePlace } from '../analysis/claims.ts';
import { unitSize } from '../analysis/comparison.ts';
import { bestOf, isMeasured } from '../analysis/derive.ts';
import type { Observation } from '../analysis/observations.ts';
import type { Study } from '../analysis/study.ts';
import type { Figure } from '../experiment/experiment.ts';
import { anySelects } from '../experiment/selection.ts';
import type { Metric } from '../problems/metrics.ts';
import { groupBy, omit, unique } from '../support/collections.ts';
import { formatNumber } from '../support/format.ts';
import { axisLabels, finishSpec, NUMBER_LABEL, shortNumber } from './chart-style.ts';
import { metricLabel } from './results-table.ts';

interface Tile {
  readonly panel: string;
  readonly observation: Observation;
  readonly value?: number;
  readonly isBest?: boolean;
}

interface Drawn {
  readonly spec: object;
  /** Roughly, in pixels, with its axis and legend. */
  readonly width: number;
}

const [TILE_WIDTH, TILE_HEIGHT, PAGE_WIDTH] = [32, 21, 1130];
/** Beyond these a figure is no longer read; results.csv has everything. */
const [MOST_MAPS, MOST_TILES] = [24, 20_000];

const OWN_COLOURS = { scale: { color: 'independent' } };

interface Colouring {
  readonly scale: object;
  readonly ticks: readonly number[];
  /** From 0 for the palest to 1 for the darkest. */
  depth(value: number): number;
}

/** Red is the better side of a diverging scale, as in the papers. ColorBrewer's red-blue is safe for colour blindness. */
function colouring(values: readonly number[], { centre, higherIsBetter }: Metric): Colouring {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isLog = least > 0 && (centre === undefined ? most > 20 * least : centre === 1);
  const place = isLog ? Math.log : Number;
  const type = isLog ? 'log' : 'linear';
  if (centre === undefined) {
    return {
      scale: { type, scheme: 'yellowgreenblue', domain: [least, most] },
      ticks: [least, isLog ? Math.sqrt(least * most) : (least + most) / 2, most],
      depth: (value) => (place(value) - place(least)) / (place(most) - place(least)),
    };
  }
  // A saving cannot pass 100%, so a larger loss does not get to wash out the rest.
  const reach =
    Math.min(
      centre === 0 ? 100 : Number.POSITIVE_INFINITY,
      Math.max(...[least, most].map((value) => Math.abs(place(value) - place(centre)))),
    ) || 1;
  const domain = isLog ? [Math.exp(-reach), 1, Math.exp(reach)] : [centre - reach, centre, centre + reach];
  return {
    scale: { type, scheme: 'redblue', reverse: higherIsBetter === true, domain, clamp: true },
    ticks: domain,
    depth: (value) => Math.abs(place(value) - place(centre)) / reach,
  };
}

function tileText({ value, observation }: Tile, { kind, centre }: Metric): string {
  if (value === undefined) return observation.unfinished ? '✗' : '';
  if (centre === 0) return Math.abs(value) < 9.95 ? value.toFixed(1).replace('-0.0', '0.0') : value.toFixed(0);
  return shortNumber(value, kind === 'score' || centre === 1 ? 3 : 2);
}

function drawMap(title: string, tiles: readonly Tile[], figure: Figure, metric: Metric, legend: string): Drawn {
  const [x, y] = [figure.x, figure.y ?? ''].map((name) =>
    axisLabels(
      name,
      tiles.map(({ observation }) => observation.axes[name]),
    ),
  );
  const known = tiles.flatMap(({ value }) => value ?? []);
  const { scale, ticks, depth } = colouring(known.length > 0 ? known : [1], metric);
  const values = tiles.map((tile) => {
    const { panel, observation, value, isBest = false } = tile;
    const tip = `${describePlace(observation)}: ${value === undefined ? observation.missing : formatNumber(value)}`;
    const place = { x: x.labelOf(observation.axes[figure.x]), y: y.labelOf(observation.axes[figure.y ?? '']) };
    return {
      panel,
      ...place,
      value: value ?? null,
      text: tileText(tile, metric),
      dark: value !== undefined && depth(value) > 0.62,
      isBest,
      tip,
    };
  });
  const panels = unique(tiles.map(({ panel }) => panel));
  const step = x.labels.length > 6 ? TILE_WIDTH : 1.3 * TILE_WIDTH;
  const fitting = Math.max(1, Math.floor((PAGE_WIDTH - 130) / (step * x.labels.length + 16) + 0.3));
  const colour = {
    field: 'value',
    type: 'quantitative',
    scale,
    legend: {
      title: legend,
      labelExpr: NUMBER_LABEL,
      values: ticks.map((tick) => Number(tick.toPrecision(metric.kind === 'score' ? 4 : 3))),
      gradientLength: Math.max(70, Math.min(160, TILE_HEIGHT * y.labels.length - 20)),
      gradientThickness: 10,
    },
  };
  const spec = {
    title,
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: panels, title: null },
    columns: Math.ceil(panels.length / Math.ceil(panels.length / fitting)),
    spacing: 14,
    spec: {
      width: { step },
      height: { step: TILE_HEIGHT },
      encoding: {
        x: {
          field: 'x',
          type: 'ordinal',
          title: x.title,
          scale: { domain: x.labels },
          axis: { labelAngle: 0, ticks: false, domain: false },
        },
        y: {
          field: 'y',
          type: 'ordinal',
          title: y.title,
          scale: { domain: y.labels.toReversed() },
          axis: { ticks: false, domain: false },
        },
      },
      layer: [
        {
          transform: [{ filter: 'datum.value === null' }],
          mark: { type: 'rect', color: '#e3e5e8', stroke: 'white' },
          encoding: { description: { field: 'tip' } },
        },
        {
          transform: [{ filter: 'datum.value !== null' }],
          mark: 'rect',
          encoding: { color: colour, description: { field: 'tip' } },
        },
        {
          mark: { type: 'text', fontSize: 9.5, aria: false },
          encoding: {
            text: { field: 'text' },
            color: { condition: { test: 'datum.dark', value: 'white' }, value: '#111' },
          },
        },
        {
          transform: [{ filter: 'datum.isBest' }],
          mark: { type: 'rect', filled: false, stroke: 'black', strokeWidth: 2.5, aria: false },
        },
      ],
    },
  };
  return { spec, width: panels.length * (step * x.labels.length + 16) + 190 };
}

/** Narrow maps stand side by side. */
function inRows(maps: readonly Drawn[]): object[] {
  const perRow = Math.max(1, Math.floor(PAGE_WIDTH / Math.max(...maps.map(({ width }) => width))));
  const rows = groupBy(maps, (map) => Math.floor(maps.indexOf(map) / perRow));
  return [...rows.values()].map((row) =>
    row.length > 1 ? { hconcat: row.map(({ spec }) => spec), resolve: OWN_COLOURS } : row[0].spec,
  );
}

function tilesOf(
  series: readonly Observation[],
  figure: Figure,
  { experiment, observations, comparisons }: Study,
): Tile[] {
  const [{ metric, solver }] = series;
  const label = [figure.metrics.length > 1 || solver === '' ? metric : '', solver]
    .filter((part) => part !== '')
    .join(', ');
  const scorer = solver || experiment.solvers[0].name;
  const scores = figure.best
    ? series.flatMap((place) => observations.find({ name: figure.best ?? '' }, { ...place, solver: scorer }) ?? [])
    : [];
  const best = scores.some(isMeasured)
    ? bestOf(scores.filter(isMeasured), experiment.metrics[scores[0].metric].higherIsBetter)
    : undefined;
  const isBest = ({ axes }: Observation): boolean =>
    [figure.x, figure.y ?? ''].every((name) => axes[name] === best?.axes[name]);
  const members = new Set(series);
  const printed = new Map(
    comparisons.flatMap(({ observation, figure: one }) =>
      observation && members.has(observation)
        ? [[observation, Number(one.text) * unitSize(one, experiment.metrics[metric])] as const]
        : [],
    ),
  );
  const isRun = series.some(({ value, unfinished }) => value !== undefined || unfinished);
  const theirs = series.map((observation) => ({
    panel: `${label}: paper`,
    observation: { ...observation, missing: 'not legible', unfinished: undefined },
    value: printed.get(observation),
  }));
  const ours = series.map((observation) => ({
    panel: printed.size > 1 ? `${label}: ours` : label,
    observation,
    value: observation.value,
    isBest: isBest(observation),
  }));
  return [...(printed.size > 1 ? theirs : []), ...(isRun ? ours : [])];
}

/** A row of maps for each data set and each value of the other axes. Undefined if nothing was run. */
export function heatmapSpec(figure: Figure, study: Study): TopLevelSpec | undefined {
  const { experiment, observations } = study;
  const drawn = [figure.x, figure.y ?? ''];
  const places = figure.metrics
    .flatMap((metric) => observations.list(metric))
    .filter((place) => anySelects(figure.where, place) && drawn.every((axis) => axis in place.axes));
  // Metrics share a colour scale only if they diverge about the same value.
  const scaleOf = ({ metric }: Observation): string => `${experiment.metrics[metric].centre ?? metric}`;
  const titleOf = ({ dataset, axes }: Observation): string =>
    describePlace({ dataset, solver: '', axes: omit(axes, drawn) });
  const groups = [...groupBy(places, titleOf).values()].flatMap((group) => [...groupBy(group, scaleOf).values()]);
  const run = groups.filter(
    (group) => group.length <= MOST_TILES && group.some(({ value, unfinished }) => value !== undefined || unfinished),
  );
  const maps = run.slice(0, MOST_MAPS).map((group) => {
    const tiles = [...groupBy(group, ({ metric, solver }) => `${metric}\t${solver}`).values()].flatMap((series) =>
      tilesOf(series, figure, study),
    );
    const names = unique(group.map(({ metric }) => metric));
    const metric = experiment.metrics[names[0]];
    return drawMap(
      titleOf(group[0]),
      tiles,
      figure,
      metric,
      names.length > 1 ? (metric.unit ?? '') : metricLabel(names[0], metric),
    );
  });
  return maps.length > 0 ? finishSpec({ vconcat: inRows(maps), spacing: 22, resolve: OWN_COLOURS }) : undefined;
}
