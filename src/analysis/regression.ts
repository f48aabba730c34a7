// Tonight against the nights before. docs/tracking.md states these rules for users.
import type { Night, NightCell } from '../results/history.ts';
import { machineOf } from '../results/provenance.ts';
import { formatNumber } from '../support/format.ts';
import { holm, pValueOfBeingLarger, sampleRatio } from './statistics/ranks.ts';

export interface Finding {
  /** With the kind first, as `Night.flagged` has it. */
  readonly key: string;
  readonly subject: string;
  readonly verdict: 'regression' | 'inconclusive' | 'improvement';
  readonly detail: string;
}

export type Tonight = Omit<Night, 'flagged'>;

/** Takes new times of the cells with these ids, in fresh workers. */
export type Remeasure = (ids: readonly string[]) => Promise<ReadonlyMap<string, readonly number[]>>;

const SLOWER = 1.1;
/** The chance of any false alarm from the rank test in one night. */
const LEVEL = 0.01;
const BASELINE_NIGHTS = 5;
const OBJECTIVE_SLACK = 1e-9;
/** From the best. A word that is not listed, such as not-run, is not compared. */
const STATUS_RANKS: Readonly<Record<string, number>> = {
  converged: 0,
  stopped: 1,
  'iteration-limit': 2,
  'time-limit': 2,
  stalled: 2,
  failed: 3,
};
const VERDICT_RANKS: Readonly<Record<string, number>> = { exact: 0, input: 0, close: 1, differs: 2 };

/** The nights that count: those from the last accepted one on. */
function epoch(history: readonly Night[]): Night[] {
  return history.slice(
    Math.max(
      0,
      history.findLastIndex(({ accepted }) => accepted !== undefined),
    ),
  );
}

function soundNights(nights: readonly Night[], key: string): Night[] {
  return nights.filter(({ flagged, accepted }) => accepted !== undefined || !flagged.includes(key));
}

function change(key: string, subject: string, worse: number, detail: string): Finding[] {
  return worse > 0 || worse < 0 ? [{ key, subject, verdict: worse > 0 ? 'regression' : 'improvement', detail }] : [];
}

function exactFindings(key: string, before: NightCell, now: NightCell): Finding[] {
  const status = change(
    key,
    now.label,
    STATUS_RANKS[now.status] - STATUS_RANKS[before.status],
    `status went from ${before.status} to ${now.status}`,
  );
  const counts = Object.entries(now.counts).flatMap(([metric, count]) => {
    const was = before.counts[metric];
    return was === undefined
      ? []
      : change(key, now.label, count - was, `${metric} went from ${formatNumber(was, 9)} to ${formatNumber(count, 9)}`);
  });
  const [was = Number.NaN, is = Number.NaN] = [before.objective, now.objective];
  const rise = Math.abs(is - was) > OBJECTIVE_SLACK * Math.abs(was) ? is - was : 0;
  return [
    ...status,
    ...counts,
    ...change(key, now.label, rise, `objective went from ${formatNumber(was, 12)} to ${formatNumber(is, 12)}`),
  ];
}

/** Counts, objectives, statuses and verdicts are the same on every machine, so any sound night is a baseline. */
function exactChanges(nights: readonly Night[], tonight: Tonight): Finding[] {
  const cells = Object.entries(tonight.cells).flatMap(([id, now]): Finding[] => {
    const key = `cell ${id}`;
    const before = soundNights(nights, key).findLast((night) => id in night.cells)?.cells[id];
    return before
      ? exactFindings(key, before, now)
      : change(key, now.label, now.status === 'failed' ? 1 : 0, 'it failed');
  });
  const verdicts = Object.entries(tonight.verdicts).flatMap(([value, now]) => {
    const key = `verdict ${value}`;
    const before =
      soundNights(nights, key).findLast((night) => night.verdicts[value] in VERDICT_RANKS)?.verdicts[value] ?? now;
    return change(key, value, VERDICT_RANKS[now] - VERDICT_RANKS[before], `verdict went from ${before} to ${now}`);
  });
  return [...cells, ...verdicts];
}

interface TimeTest {
  readonly id: string;
  readonly against: string;
  readonly baseline: readonly number[];
  readonly ratio: number;
  readonly pValue: number;
}

/** Against the latest nights, which shows a step; and against the first, which shows a drift that no step does. */
function timeTests(nights: readonly Night[], tonight: Tonight): TimeTest[] {
  const alike = nights.filter((night) => machineOf(night) === machineOf(tonight));
  return Object.entries(tonight.cells).flatMap(([id, { times }]) => {
    const series = soundNights(alike, `time ${id}`).flatMap(({ cells, date }) =>
      cells[id]?.times ? [{ date, times: cells[id].times }] : [],
    );
    if (!times || series.length === 0) return [];
    const windows = [{ against: 'the latest nights', chosen: series.slice(-BASELINE_NIGHTS) }];
    if (series.length > BASELINE_NIGHTS)
      windows.push({
        against: `the nights from ${series[0].date.slice(0, 10)} (a drift)`,
        chosen: series.slice(0, BASELINE_NIGHTS),
      });
    return windows.map(({ against, chosen }) => {
      const baseline = chosen.flatMap((night) => night.times);
      return {
        id,
        against,
        baseline,
        ratio: sampleRatio(baseline, times).ratio,
        pValue: pValueOfBeingLarger(baseline, times),
      };
    });
  });
}

async function timeChanges(nights: readonly Night[], tonight: Tonight, remeasure: Remeasure): Promise<Finding[]> {
  const tests = timeTests(nights, tonight);
  const significant = holm(
    tests.map(({ pValue }) => pValue),
    LEVEL,
  );
  const slower = tests
    .map((test, index) => ({ ...test, isSignificant: significant[index] }))
    .filter(({ ratio }) => ratio > SLOWER);
  const suspects = [...new Set(slower.filter(({ isSignificant }) => isSignificant).map(({ id }) => id))];
  const again = suspects.length > 0 ? await remeasure(suspects) : new Map<string, number[]>();
  const findings = slower.map(({ id, against, baseline, ratio, isSignificant }): Finding => {
    const second = isSignificant ? again.get(id) : undefined;
    const secondRatio = second && sampleRatio(baseline, second).ratio;
    // Both measurements share one baseline, which may be a lucky one. So the second must clear the bar beyond doubt.
    const bar = baseline.map((time) => SLOWER * time);
    const isConfirmed = second && pValueOfBeingLarger(bar, second) <= LEVEL / suspects.length;
    const outcome = secondRatio ? `${secondRatio.toFixed(2)} when measured again` : 'within the noise';
    return {
      key: `time ${id}`,
      subject: tonight.cells[id].label,
      verdict: isConfirmed ? 'regression' : 'inconclusive',
      detail: `time is ${ratio.toFixed(2)} times that of ${against}; ${outcome}`,
    };
  });
  // One finding a cell: a regression if there is one, and a step before a drift.
  const ranked = [...findings.filter(({ verdict }) => verdict === 'regression'), ...findings];
  return ranked.filter(({ key }, index) => ranked.findIndex((other) => other.key === key) === index);
}

export async function judgeNight(
  history: readonly Night[],
  tonight: Tonight,
  remeasure: Remeasure,
): Promise<Finding[]> {
  const nights = epoch(history);
  return [...exactChanges(nights, tonight), ...(await timeChanges(nights, tonight, remeasure))];
}

/** Only alarms are kept out of later baselines. Leaving out every slow night would make the baseline too fast. */
export function flaggedBy(findings: readonly Finding[]): string[] {
  return [...new Set(findings.filter(({ verdict }) => verdict === 'regression').map(({ key }) => key))];
}
