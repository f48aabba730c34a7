// How well a predictor gives the printed ratios of times.
import { median, sampleRankCorrelation } from 'simple-statistics';
import { groupBy, unique } from '../../support/collections.ts';
import { sideOf } from '../statistics/clock.ts';
import type { JudgedValue } from './judged-values.ts';
import type { TimeRatios } from './time-ratios.ts';

export interface Race extends JudgedValue {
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
export function racesOf(judgedValues: readonly JudgedValue[]): Race[] {
  const races = judgedValues.filter((one): one is Race => one.ratios !== undefined);
  return [...groupBy(races, ({ paper, published }) => `${paper}\t${published.table}`).values()].flatMap((table) => {
    const times = table.filter(({ ratios }) => !ratios.isRestated);
    return times.length > 0 ? times : table;
  });
}

export function predictionsOf(races: readonly Race[], by: 'modelled' | 'measured'): Prediction[] {
  return races.flatMap(({ ratios: { printed, withinNoise, [by]: predicted } }) =>
    predicted === undefined ? [] : { printed, predicted, withinNoise: by === 'measured' && withinNoise },
  );
}

function sidesOf({ printed, predicted, withinNoise }: Prediction): [number, number] {
  return [sideOf(printed), withinNoise ? 0 : sideOf(predicted)];
}

export function isOpposite(prediction: Prediction): boolean {
  const [printed, predicted] = sidesOf(prediction);
  return printed * predicted < 0;
}

export function scoreOf(predictions: readonly Prediction[]): Score | undefined {
  if (predictions.length === 0) return undefined;
  const sides = [predictions.map(({ printed }) => printed), predictions.map(({ predicted }) => predicted)];
  const canRank = predictions.length > 2 && sides.every((side) => unique(side).length > 1);
  return {
    ratios: predictions.length,
    points: median(predictions.map(({ printed, predicted }) => 100 * Math.abs(predicted - printed))),
    percent: median(predictions.map(({ printed, predicted }) => 100 * Math.abs(predicted / printed - 1))),
    rankCorrelation: canRank ? sampleRankCorrelation(sides[0], sides[1]) : undefined,
    sameWinner: predictions.map(sidesOf).filter(([printed, predicted]) => printed === predicted).length,
    oppositeWinner: predictions.filter(isOpposite).length,
  };
}

/** A predictor's score, and that of calling the same ratios ties. */
export function scoreAgainstTie(predictions: readonly Prediction[]): { score: Score; tie: Score } | undefined {
  const score = scoreOf(predictions);
  const tie = scoreOf(predictions.map(({ printed }) => ({ printed, predicted: 1 })));
  return score && tie && { score, tie };
}
