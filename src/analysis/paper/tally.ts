import type { JudgedValue } from './judged-values.ts';
import { predictionsOf, racesOf, scoreOf } from './time-scores.ts';
import { VERDICTS, type Verdict } from './verdict.ts';

/** An exact or close value that rests on a fitted setting counts as `fitted` alone. */
export interface Tally extends Record<Verdict | 'fitted', number> {
  readonly total: number;
  /** Ratios of times that were modelled, and those with the paper's winner. */
  readonly races: number;
  readonly sameWinner: number;
}

function classOf({ verdict, basis }: JudgedValue): Verdict | 'fitted' {
  return (verdict === 'exact' || verdict === 'close') && basis === 'fitted' ? 'fitted' : verdict;
}

export function tally(judgedValues: readonly JudgedValue[]): Tally {
  const count = (test: (judged: JudgedValue) => boolean): number => judgedValues.filter(test).length;
  const classes = [...VERDICTS, 'fitted'].map((name) => [name, count((one) => classOf(one) === name)]);
  const { ratios = 0, sameWinner = 0 } = scoreOf(predictionsOf(racesOf(judgedValues), 'modelled')) ?? {};
  return {
    ...(Object.fromEntries(classes) as Record<Verdict | 'fitted', number>),
    total: judgedValues.length,
    races: ratios,
    sameWinner,
  };
}
