// Tonight against the nights before. docs/tracking.md states these rules for users.
import type { CodeIds, Damage, Night, NightCell, NightTime } from '../../results/history.ts';
import { unique } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import { baselinesOf, type TimeBaseline } from './baselines.ts';
import { type Coverage, coverageOf, type Scope } from './coverage.ts';
import { type Finding, isAlarm, keysOf } from './finding.ts';
import { onsetOf } from './steps.ts';
import { LONG_DOUBT, nightsInDoubt, timeFindings, timeOf } from './times.ts';
import { cellFindings, type Rules, verdictFindings } from './values.ts';

/** A cell that is to be timed. */
export interface Timed {
  readonly code: CodeIds;
  /** For each round, its time over that of the baseline's code. Undefined if it has no baseline. */
  readonly ratios?: readonly number[];
  readonly seconds?: number;
  readonly failure?: string;
}

export interface Tonight extends Scope {
  readonly night: Omit<Night, 'flagged'>;
  /** By cell id, as is `timed`. */
  readonly rules: ReadonlyMap<string, Rules>;
  readonly timed: ReadonlyMap<string, Timed>;
  /** No option has left out a time. */
  readonly takesAllTimes: boolean;
  readonly damage: readonly Damage[];
}

export interface Judged {
  readonly night: Night;
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
  readonly comparedVerdicts: number;
  /** How many times were taken of the very same code on both sides. */
  readonly sameCode: number;
  /** How many have been inconclusive on several nights in a row. */
  readonly longDoubts: number;
}

function isSameCode({ code }: Timed, baseline: TimeBaseline | undefined): boolean {
  return canonical(code) === canonical(baseline?.code ?? {});
}

/** A gain that comes with an alarm may be its symptom, and makes no baseline. */
function timeTonight(
  timed: Timed,
  baseline: TimeBaseline | undefined,
  isAccepted: boolean,
  isFlagged: boolean,
): NightTime {
  const { code, ratios } = timed;
  if (!baseline || !ratios) return { verdict: 'first', level: baseline?.level ?? 1, code };
  const time = timeOf(ratios, baseline.level, isSameCode(timed, baseline));
  return isAccepted || (time.verdict === 'faster' && !isFlagged) ? { ...time, code } : time;
}

/** A night that was cut short while it was written loses no baseline, unless it was the only one. */
export function isHarmless({ isTear }: Damage, history: readonly Night[]): boolean {
  return isTear && history.length > 0;
}

export function judgeNight(history: readonly Night[], tonight: Tonight): Judged {
  const { night: measured, rules, timed, damage } = tonight;
  const [baselines, isAccepted] = [baselinesOf(history), measured.accepted !== undefined];
  const { coverage, findings: uncovered, usurpers } = coverageOf(history, baselines, measured, tonight);
  const verdicts = Object.entries(measured.verdicts).filter(([value]) => baselines.verdicts.has(value));
  const findings: Finding[] = [
    ...damage
      .filter((one) => !isHarmless(one, history))
      .map(
        ({ message }): Finding => ({ key: 'history', subject: 'the history', verdict: 'uncompared', detail: message }),
      ),
    ...uncovered,
    ...verdicts.flatMap(([value, is]) => verdictFindings(value, baselines.verdicts.get(value) ?? is, is)),
  ];
  const cells: Record<string, NightCell> = { ...measured.cells };
  let longDoubts = 0;
  for (const [id, own] of rules) {
    const ofValues = cellFindings(id, baselines.cells.get(id)?.cells ?? [], cells[id], own);
    findings.push(...ofValues);
    const [paired, baseline, isFlagged] = [timed.get(id), baselines.times.get(id), ofValues.some(isAlarm)];
    if (!paired) {
      if (tonight.takesAllTimes && !isFlagged && baseline && baseline.night.cells[id].from === cells[id].from)
        findings.push({
          key: `untimed ${id}`,
          subject: cells[id].label,
          verdict: 'uncompared',
          detail: 'it has no time now',
        });
      continue;
    }
    const time = timeTonight(paired, baseline, isAccepted, isFlagged);
    cells[id] = { ...cells[id], time, seconds: paired.seconds };
    const doubts = time.verdict === 'inconclusive' ? nightsInDoubt(history, id) + 1 : 0;
    if (doubts >= LONG_DOUBT) longDoubts++;
    findings.push(...timeFindings(id, cells[id].label, time, doubts, paired.failure));
  }
  const excusedLines = damage.filter((one) => isAccepted || isHarmless(one, history)).flatMap(({ lines }) => lines);
  const night: Night = {
    ...measured,
    cells,
    flagged: unique([...keysOf(findings.filter(isAlarm)), ...usurpers]),
    improved: keysOf(findings.filter(({ verdict }) => verdict === 'improvement')),
    excusedLines: excusedLines.length > 0 ? excusedLines : undefined,
  };
  const withOnset = (finding: Finding): Finding => {
    const onset = finding.verdict === 'regression' && onsetOf([...history, night], finding.key);
    return onset ? { ...finding, onset } : finding;
  };
  return {
    night,
    findings: findings.map(withOnset),
    coverage,
    comparedVerdicts: verdicts.length,
    sameCode: [...timed].filter(([id, own]) => own.ratios && isSameCode(own, baselines.times.get(id))).length,
    longDoubts,
  };
}
