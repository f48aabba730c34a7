import type { Config, TopLevelSpec } from 'vega-lite';
import type { Figure } from '../../experiment/experiment.ts';
import type { Value } from '../../problems/core/settings.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber } from '../../support/format.ts';

/** Okabe and Ito's colours, which stay apart under colour blindness. */
const SERIES_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999999'];

export const FONT = 'Helvetica, Arial, sans-serif';

/** For a facet: a page may set its panels apart. */
export const OWN_AXES = { axis: { x: 'independent', y: 'independent' } };

/** What opens a paper's page has no more panels than this. */
export const OPENING_PANELS = 4;

const CONFIG: Config = {
  font: FONT,
  background: 'white',
  view: { stroke: null },
  range: { category: SERIES_COLOURS },
  title: { anchor: 'start', fontSize: 13 },
  axis: {
    labelFontSize: 10,
    titleFontSize: 11,
    titleFontWeight: 'normal',
    gridColor: '#e8ebee',
    domainColor: '#9aa3ab',
    tickColor: '#9aa3ab',
  },
  header: { labelFontSize: 12, labelPadding: 4, title: null },
  legend: { labelFontSize: 11, titleFontSize: 11, titleFontWeight: 'normal', labelLimit: 420, titlePadding: 9 },
};

/** Where each series is one of the `solvers`, it has that solver's colour in every chart, whichever others are drawn. */
export function seriesScale(
  points: readonly { readonly series: string; readonly solver?: string }[],
  solvers: readonly { readonly name: string }[],
): { readonly domain: string[]; readonly range?: string[] } {
  const ranks = new Map(points.map(({ series, solver }) => [series, solvers.findIndex(({ name }) => name === solver)]));
  const ordered = [...ranks].sort(([, a], [, b]) => a - b);
  const range = unique(ordered.flatMap(([, rank]) => SERIES_COLOURS[rank] ?? []));
  return range.length === ranks.size
    ? { domain: ordered.map(([series]) => series), range }
    : { domain: [...ranks.keys()] };
}

/** A Vega expression for the labels of axes and legends: 20k, 0.5, 1e-6. */
export const NUMBER_LABEL =
  "abs(datum.value) >= 10000 ? format(datum.value, '.5~s') : format(datum.value, datum.value && abs(datum.value) < 0.001 ? '.2~e' : '.5~g')";

/** Users' text goes only into data values and titles, never into a field name or an expression. */
export function finishSpec(spec: object): TopLevelSpec {
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    ...spec,
    padding: 8,
    config: CONFIG,
  } as TopLevelSpec;
}

/** What the experiment calls a name on this figure. */
export function wordFor({ labels = {} }: Pick<Figure, 'labels'>, name: string, otherwise: string = name): string {
  return Object.hasOwn(labels, name) ? labels[name] : otherwise;
}

export interface AxisLabels {
  readonly title: string;
  /** Rising. */
  readonly labels: string[];
  labelOf(value: Value): string;
}

/** A long run of powers of two or ten is labelled by its exponents. */
export function axisLabels(name: string, all: readonly Value[]): AxisLabels {
  const values = unique(all).sort((a, b) => Number(a) - Number(b));
  const plain = (value: Value): string => (typeof value === 'number' ? formatNumber(value, 4) : `${value}`);
  // Half steps count too, and may have been rounded.
  const isPower = (logarithm: (value: number) => number): boolean =>
    values.every((value) => Number.isInteger(Number((2 * logarithm(Number(value))).toFixed(3))));
  const crowded = values.some((value) => plain(value).length > 4);
  const [prefix, logarithm] = isPower(Math.log2)
    ? ['log₂', Math.log2]
    : isPower(Math.log10)
      ? ['log₁₀', Math.log10]
      : [];
  const labelOf =
    crowded && logarithm ? (value: Value): string => `${Math.round(2 * logarithm(Number(value))) / 2}` : plain;
  return { title: crowded && logarithm ? `${prefix} ${name}` : name, labels: values.map(labelOf), labelOf };
}

/** At most five characters or so, to fit a heatmap's cell. */
export function shortNumber(value: number, digits = 2): string {
  const size = Math.abs(value);
  const [unit, suffix] = (
    [
      [1e12, 'T'],
      [1e9, 'G'],
      [1e6, 'M'],
      [1e3, 'k'],
    ] as const
  ).find(([least]) => size >= least) ?? [1, ''];
  if (size > 0 && size < 0.001) return value.toExponential(0);
  return `${formatNumber(value / unit, size < 0.01 ? 1 : digits)}${suffix}`;
}
