// How well a predictor gives the printed ratios of times.
import { median, sampleCorrelation } from 'simple-statistics';
import { groupBy, unique } from '../support/collections.ts';
import { TIE } from './clock.ts';
import type { Comparison } from './comparison.ts';
import type { TimeRatios } from './time-ratios.ts';

export interface Race extends Comparison {
  readonly ratios: TimeRatios;
}

export interface Prediction {
  readonly printed: number;
  readonly predicted: number;
  /** Then it names no winner. */
  readonly withinNoise?: boolean;
}

export interface Score {
  readonly ratios: number;
  /** The median distance between the ratios, in points of RTD. */
  readonly points: number;
  /** The median distance in percent of the printed ratio, which suits ratios that are far from 1. */
  readonly percent: number;
  /** Spearman's. Undefined for under three ratios, or if either side is constant. */
  readonly rankCorrelation?: number;
  /** A tie is an answer too. */
  readonly sameWinner: number;
  readonly oppositeWinner: number;
}

/** Each printed ratio once: a table's own ratios and savings count only if it prints no times. */
export function racesOf(comparisons: readonly Comparison[]): Race[] {
  const races = comparisons.filter((one): one is Race => one.ratios !== undefined);
  return [...groupBy(races, ({ paper, figure }) => `${paper}\t${figure.table}`).values()].flatMap((table) => {
    const times = table.filter(({ ratios }) => !ratios.isRestated);
    return times.length > 0 ? times : table;
  });
}

export function predictionsOf(races: readonly Race[], by: 'modelled' | 'measured'): Prediction[] {
  return races.flatMap(({ ratios: { printed, withinNoise, [by]: predicted } }) =>
    predicted === undefined ? [] : { printed, predicted, withinNoise: by === 'measured' && withinNoise },
  );
}

export function alwaysTie(predictions: readonly Prediction[]): Prediction[] {
  return predictions.map(({ printed }) => ({ printed, predicted: 1 }));
}

function sideOf(ratio: number): number {
  return ratio > TIE ? 1 : ratio < 1 / TIE ? -1 : 0;
}

function sidesOf({ printed, predicted, withinNoise }: Prediction): [number, number] {
  return [sideOf(printed), withinNoise ? 0 : sideOf(predicted)];
}

export function isOpposite(prediction: Prediction): boolean {
  const [printed, predicted] = sidesOf(prediction);
  return printed * predicted < 0;
}

/** Equal values share their mean rank, which simple-statistics' own rank correlation does not give them. */
function ranksOf(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

export function scoreOf(predictions: readonly Prediction[]): Score | undefined {
  if (predictions.length === 0) return undefined;
  const sides = [predictions.map(({ printed }) => printed), predictions.map(({ predicted }) => predicted)];
  const canRank = predictions.length > 2 && sides.every((side) => unique(side).length > 1);
  return {
    ratios: predictions.length,
    points: median(predictions.map(({ printed, predicted }) => 100 * Math.abs(predicted - printed))),
    percent: median(predictions.map(({ printed, predicted }) => 100 * Math.abs(predicted / printed - 1))),
    rankCorrelation: canRank ? sampleCorrelation(ranksOf(sides[0]), ranksOf(sides[1])) : undefined,
    sameWinner: predictions.map(sidesOf).filter(([printed, predicted]) => printed === predicted).length,
    oppositeWinner: predictions.filter(isOpposite).length,
  };
}
