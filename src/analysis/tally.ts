import type { Comparison } from './comparison.ts';
import { predictionsOf, racesOf, scoreOf } from './time-scores.ts';
import { VERDICTS, type Verdict } from './verdict.ts';

/** An exact or close figure that rests on a fitted setting counts as `fitted` alone. */
export interface Tally extends Record<Verdict | 'fitted', number> {
  readonly total: number;
  /** Ratios of times that were modelled, and those with the paper's winner. */
  readonly races: number;
  readonly sameWinner: number;
}

function classOf({ verdict, basis }: Comparison): Verdict | 'fitted' {
  return (verdict === 'exact' || verdict === 'close') && basis === 'fitted' ? 'fitted' : verdict;
}

export function tally(comparisons: readonly Comparison[]): Tally {
  const count = (test: (comparison: Comparison) => boolean): number => comparisons.filter(test).length;
  const classes = [...VERDICTS, 'fitted'].map((name) => [name, count((one) => classOf(one) === name)]);
  const { ratios = 0, sameWinner = 0 } = scoreOf(predictionsOf(racesOf(comparisons), 'modelled')) ?? {};
  return {
    ...(Object.fromEntries(classes) as Record<Verdict | 'fitted', number>),
    total: comparisons.length,
    races: ratios,
    sameWinner,
  };
}
