// How far counts move when the training rows come in another order. It informs the reader and enters no verdict.
import type { Experiment } from '../../experiment/experiment.ts';
import { type PairedRatio, pairedRatio } from '../statistics/paired.ts';
import { isMeasured, type Observation, type Observations } from '../values/observations.ts';
import type { JudgedValue } from './judged-values.ts';
import { unitSize } from './locate.ts';
import { printedUnit } from './verdict.ts';

export interface Gain extends PairedRatio {
  /** The solver's count over the baseline's, with the rows in file order. */
  readonly inFileOrder: number;
  readonly finding: 'fewer' | 'more' | 'within noise';
}

export interface Band {
  /** With the rows in file order. */
  readonly observation: Observation & { readonly value: number };
  /** Over the file's order and all others. */
  readonly range: readonly [number, number];
  /** The paper's value, in our unit. */
  readonly printed?: { readonly value: number; readonly isInside: boolean };
  readonly gain?: Gain;
}

const LEVEL = 0.05;

/** Undefined unless every order gave a value: a range without the runs that hit a limit would be too narrow. */
function valuesAt(place: Observation, solver: string, orders: readonly Observations[]): number[] | undefined {
  const values = orders.map((order) => order.find({ name: place.metric, solver }, place)?.value);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** The first of each list is the file's order, which is no random draw and so stays out of the test. */
function gainOf(own: readonly number[], baseline: readonly number[] | undefined): Gain | undefined {
  const [inFileOrder, ...ratios] = own.map((value, order) => value / (baseline?.[order] ?? 0));
  if (![inFileOrder, ...ratios].every((ratio) => ratio > 0 && Number.isFinite(ratio))) return undefined;
  const paired = pairedRatio(ratios);
  return {
    ...paired,
    inFileOrder,
    finding: paired.pValue >= LEVEL ? 'within noise' : paired.ratio < 1 ? 'fewer' : 'more',
  };
}

/** `orders` begins with the file's. */
export function bandsOf(
  { noise, metrics }: Experiment,
  orders: readonly Observations[],
  judgedValues: readonly JudgedValue[],
): Band[] {
  if (!noise) return [];
  const printedAt = new Map(judgedValues.map(({ observation, published }) => [observation, published]));
  const places = noise.metrics.flatMap((metric) => orders[0].list(metric)).filter(isMeasured);
  return places.flatMap((observation): Band[] => {
    const { solver, metric } = observation;
    const values = valuesAt(observation, solver, orders);
    if (!values) return [];
    const range = [Math.min(...values), Math.max(...values)] as const;
    const published = printedAt.get(observation);
    const unit = published ? unitSize(published, metrics[metric]) : 1;
    const [value, rounding] = published
      ? [Number(published.text) * unit, (printedUnit(published.text) * unit) / 2]
      : [0, 0];
    const isRival = solver !== '' && solver !== noise.against;
    return [
      {
        observation,
        range,
        printed: published && { value, isInside: value >= range[0] - rounding && value <= range[1] + rounding },
        gain: isRival ? gainOf(values, valuesAt(observation, noise.against, orders)) : undefined,
      },
    ];
  });
}
