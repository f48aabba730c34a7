import type { Comparison } from './comparison.ts';
import { VERDICTS, type Verdict } from './verdict.ts';

export interface Tally extends Record<Verdict, number> {
  readonly total: number;
  /** Of the exact and close figures, those that rest on a fitted setting. */
  readonly fitted: number;
  /** Time ratios that were measured, and those with the paper's winner. */
  readonly races: number;
  readonly sameWinner: number;
}

export function tally(comparisons: readonly Comparison[]): Tally {
  const count = (test: (comparison: Comparison) => boolean): number => comparisons.filter(test).length;
  return {
    ...(Object.fromEntries(VERDICTS.map((name) => [name, count(({ verdict }) => verdict === name)])) as Record<
      Verdict,
      number
    >),
    total: comparisons.length,
    fitted: count(({ verdict, basis }) => (verdict === 'exact' || verdict === 'close') && basis === 'fitted'),
    races: count(({ sameWinner }) => sameWinner !== undefined),
    sameWinner: count(({ sameWinner }) => sameWinner === true),
  };
}
