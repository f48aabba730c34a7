// What the paired ratios of a cell's times show. docs/tracking.md gives the error rates that were measured.
import type { Night, NightTime } from '../../results/history.ts';
import { plural } from '../../support/format.ts';
import { FEWEST_SAMPLES } from '../../support/statistics.ts';
import { pairedRatio } from '../statistics/paired.ts';
import type { Finding } from './finding.ts';

export const SLOWER = 1.1;
/** A change must last through twice the rounds that can rule one out. */
const [SURE_ROUNDS, MOST_ROUNDS] = [2 * FEWEST_SAMPLES, 4 * FEWEST_SAMPLES];
/** Once timing has taken this long, no cell gets more than `SURE_ROUNDS`. */
const PATIENCE_SECONDS = 180;
/** So many inconclusive nights in a row are reported. */
export const LONG_DOUBT = 3;

/** Each of `ratios` is a round's: tonight's time over the baseline's. */
function verdictOn(ratios: readonly number[]): NightTime['verdict'] {
  if (ratios.length < FEWEST_SAMPLES) return 'inconclusive';
  const [[low, high], isSure] = [pairedRatio(ratios).interval, ratios.length >= SURE_ROUNDS];
  if (isSure && low > SLOWER) return 'slower';
  if (isSure && high < 1 / SLOWER) return 'faster';
  return high < SLOWER ? 'same' : 'inconclusive';
}

export function areEnough(ratios: readonly number[], spentSeconds: number): boolean {
  if (ratios.length >= (spentSeconds > PATIENCE_SECONDS ? SURE_ROUNDS : MOST_ROUNDS)) return true;
  const verdict = verdictOn(ratios);
  const mayBeFaster = verdict === 'same' && pairedRatio(ratios).ratio < 1 / SLOWER;
  return verdict !== 'inconclusive' && !mayBeFaster;
}

/** `level` is the baseline's. A change in the time of the very same code can only be the machine's. */
export function timeOf(ratios: readonly number[], level: number, isSameCode: boolean): NightTime {
  if (ratios.length < FEWEST_SAMPLES) return { verdict: 'inconclusive' };
  const [{ ratio, interval }, verdict] = [pairedRatio(ratios), verdictOn(ratios)];
  const rounded = (value: number): number => Number(value.toPrecision(4));
  return {
    verdict: isSameCode && verdict !== 'same' ? 'inconclusive' : verdict,
    ratio: rounded(ratio),
    interval: [rounded(interval[0]), rounded(interval[1])],
    rounds: ratios.length,
    level: rounded(level * ratio),
  };
}

/** How many of the cell's latest timed nights were inconclusive. */
export function nightsInDoubt(history: readonly Pick<Night, 'cells'>[], id: string): number {
  const times = history.flatMap(({ cells }) => cells[id]?.time ?? []);
  return times.length - 1 - times.findLastIndex(({ verdict, code }) => verdict !== 'inconclusive' || code);
}

const FINDINGS = { slower: 'regression', faster: 'improvement', inconclusive: 'inconclusive' } as const;

/** `doubts` counts tonight too. `failure` says why the cell has no ratio. */
export function timeFindings(id: string, subject: string, time: NightTime, doubts: number, failure = ''): Finding[] {
  const { verdict, ratio, interval = [], rounds = 0 } = time;
  if (verdict === 'first' || verdict === 'same') return [];
  const range = interval.map((end) => end.toFixed(2)).join(' to ');
  const measured = ratio && `time is ${ratio.toFixed(2)} times the baseline's (${range} in ${plural(rounds, 'round')})`;
  const streak = doubts > 1 && `inconclusive on ${doubts} nights in a row`;
  const detail = [measured, failure, streak].filter(Boolean).join('; ');
  return [{ key: `time ${id}`, subject, verdict: FINDINGS[verdict], detail }];
}
