import { max, min } from 'simple-statistics';
import type { TopLevelSpec } from 'vega-lite';
import { unique } from '../../support/collections.ts';
import { finishSpec } from './chart-style.ts';

const SHAPES = { alarm: 'triangle-up', improvement: 'triangle-down', inconclusive: 'square' } as const;

export const TREND_KEY = '▲ an alarm, ▼ an improvement, ■ inconclusive.';

export interface TrendPoint {
  readonly series: string;
  /** Its label on the axis. */
  readonly night: string;
  readonly y: number;
  readonly tip: string;
  readonly mark?: keyof typeof SHAPES;
}

const MOST_LABELS = 12;
/** The axis spans this much in any case, so that noise looks small. */
const LEAST_SPAN = [0.9, 1.1];

/** `nights` are the labels of the axis, oldest first. */
export function trendSpec(points: readonly TrendPoint[], nights: readonly string[], title: string): TopLevelSpec {
  const every = Math.ceil(nights.length / MOST_LABELS);
  const heights = [...points.map(({ y }) => y), ...LEAST_SPAN];
  const description = { field: 'tip' };
  const shape = { field: 'mark', scale: { domain: Object.keys(SHAPES), range: Object.values(SHAPES) }, legend: null };
  const layers = [
    { mark: { type: 'line', strokeWidth: 1.4, aria: false } },
    { mark: { type: 'circle', size: 14, opacity: 1 }, encoding: { description } },
    points.some(({ mark }) => mark) && {
      transform: [{ filter: "datum.mark !== ''" }],
      mark: { type: 'point', filled: true, size: 150, opacity: 1, stroke: 'white', strokeWidth: 0.6 },
      encoding: { shape, description },
    },
  ];
  const panel = {
    data: { values: points.map((point) => ({ ...point, mark: point.mark ?? '' })) },
    width: 560,
    height: 190,
    encoding: {
      x: {
        field: 'night',
        type: 'ordinal',
        title: null,
        scale: { domain: nights },
        axis: {
          values: nights.filter((_, k) => (nights.length - 1 - k) % every === 0),
          labelAngle: -35,
          labelLimit: 200,
        },
      },
      y: {
        field: 'y',
        type: 'quantitative',
        title,
        scale: { zero: false, nice: true, domain: [min(heights), max(heights)] },
        axis: { tickCount: 5 },
      },
      color: {
        field: 'series',
        type: 'nominal',
        title: null,
        scale: { domain: unique(points.map(({ series }) => series)) },
        legend: { symbolType: 'stroke', symbolStrokeWidth: 3 },
      },
    },
    layer: layers.filter((layer) => layer !== false),
  };
  return finishSpec({ concat: [panel], columns: 1 });
}
