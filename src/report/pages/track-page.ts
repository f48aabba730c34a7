// What a night found. It is text only, so that it also serves as a CI job's page.
import type { Unrun } from '../../analysis/tracking/coverage.ts';
import { type Finding, isAlarm } from '../../analysis/tracking/finding.ts';
import type { Judged } from '../../analysis/tracking/judge.ts';
import { commitOf, type Step } from '../../analysis/tracking/steps.ts';
import { LONG_DOUBT, SLOWER } from '../../analysis/tracking/times.ts';
import type { Night, NightTime } from '../../results/history.ts';
import { machineOf } from '../../results/provenance.ts';
import { groupBy } from '../../support/collections.ts';
import { plural, shortList } from '../../support/format.ts';
import { type Block, type Page, type TableCell, words } from '../blocks.ts';

export interface Tracking extends Omit<Judged, 'night'> {
  /** Tonight is the last. */
  readonly history: readonly Night[];
  readonly steps: readonly Step[];
  readonly unrun: readonly Unrun[];
  /** Cells that list `time`, and that an outside program fits. */
  readonly outside: number;
  readonly isCountsOnly?: boolean;
  /** The commit that stands in for the history. */
  readonly against?: string;
}

export const MOST_ROWS = 100;
const HEADINGS: Readonly<Record<Finding['verdict'], string>> = {
  regression: 'Regressions',
  uncompared: 'Not compared',
  inconclusive: 'Inconclusive',
  improvement: 'Improvements',
};

function tonightOf({ history }: Tracking): Night {
  return history[history.length - 1];
}

/** The counts that are not 0, each with its words. */
function counted(parts: readonly (readonly [count: number, text: string])[]): string[] {
  return parts.filter(([count]) => count > 0).map(([count, text]) => `${count} ${text}`);
}

function headline(tracking: Tracking): string {
  const { findings, coverage, history, longDoubts } = tracking;
  const count = (verdict: Finding['verdict']): number => findings.filter((one) => one.verdict === verdict).length;
  const has = (kind: string): boolean => findings.some(({ key }) => key.startsWith(kind));
  const lost = count('uncompared') - findings.filter(({ key }) => /^(history|data|vanished)/.test(key)).length;
  const alarms = [
    count('regression') > 0 && plural(count('regression'), 'regression'),
    coverage.vanished > 0 && `${plural(coverage.vanished, 'cell')} vanished`,
    coverage.changed > 0 && `${plural(coverage.changed, 'cell')} changed`,
    lost > 0 && `${plural(lost, 'metric')} vanished`,
    has('data') && 'missing data',
    has('history') && 'a damaged history',
  ].filter(Boolean);
  const { accepted } = tonightOf(tracking);
  if (accepted !== undefined) return `${alarms.join(', ') || plural(0, 'regression')} accepted: ${accepted}`;
  if (alarms.length > 0) return alarms.join(', ');
  if (history.length === 1) return 'First night: the baseline is recorded';
  if (coverage.compared === 0) return 'Nothing was compared: every cell is new';
  if (count('inconclusive') === 0) return 'No regression';
  const streak = longDoubts > 0 ? `, ${longDoubts} of them on ${LONG_DOUBT} or more nights in a row` : '';
  return `Inconclusive: ${plural(count('inconclusive'), 'time')} could not be decided${streak}`;
}

function facts(tracking: Tracking): string {
  const night = tonightOf(tracking);
  const { date, version, commit, projectCommit } = night;
  const which = tracking.against ? `against ${tracking.against}` : `night ${tracking.history.length}`;
  const project = projectCommit ? `, at ${commitOf(night)}` : '';
  return `${date.slice(0, 10)}, ${which}${project}; smobench ${version}${commit ? ` (${commit})` : ''} on ${machineOf(night)}.`;
}

function cellsLine({ coverage, comparedVerdicts }: Tracking): string {
  const { compared, new: fresh, vanished, changed, notAsked } = coverage;
  const parts = [
    `${plural(compared, 'cell')} compared, ${fresh} new, ${vanished} vanished`,
    ...counted([
      [changed, 'on other data or settings'],
      [notAsked, 'of earlier nights not asked for'],
    ]),
  ];
  return `${parts.join(', ')}. ${plural(comparedVerdicts, 'verdict')} compared.`;
}

function timesLine(tracking: Tracking): string {
  const { isCountsOnly, sameCode, outside } = tracking;
  if (isCountsOnly) return 'No times were taken, because of --counts-only.';
  const times = Object.values(tonightOf(tracking).cells).flatMap(({ time }) => time ?? []);
  const count = (verdict: NightTime['verdict']): number => times.filter((one) => one.verdict === verdict).length;
  if (times.length + outside === 0) return 'No times were taken: no finished cell lists time among its metrics.';
  const parts = counted([
    [count('same'), 'not slower'],
    [count('slower'), 'slower'],
    [count('faster'), 'faster'],
    [count('inconclusive'), 'inconclusive'],
    [count('first'), 'not compared, having no baseline yet'],
    [outside, 'not taken, being those of outside programs'],
  ]);
  return `Times: ${parts.join('; ')}.${sameCode > 0 ? ` For ${sameCode}, both sides ran the very same code.` : ''}`;
}

function findingsTable(caption: string, own: readonly Finding[]): Block {
  const hasOnset = own.some(({ onset }) => onset);
  const row = (subject: string, detail: string, onset = ''): TableCell[] =>
    [subject, detail, ...(hasOnset ? [onset] : [])].map(words);
  return {
    type: 'table',
    caption,
    head: [row('what', 'change', 'began')],
    body: own.slice(0, MOST_ROWS).map(({ subject, detail, onset }) => row(subject, detail, onset)),
    notes: own.length > MOST_ROWS ? [`And ${own.length - MOST_ROWS} more.`] : [],
  };
}

export function trackSummary(tracking: Tracking, acceptingCommand: string): Page {
  const { findings, unrun, against, longDoubts } = tracking;
  const groups = groupBy(findings, ({ verdict }): string => verdict);
  const needsAccepting = against === undefined && tonightOf(tracking).accepted === undefined;
  const advice = findings.some(isAlarm)
    ? 'If all of this is intended, make it the baseline:'
    : longDoubts > 0 &&
      `Those times are too noisy to decide, or too near ${SLOWER}. If you can live with them, make them the baseline:`;
  const blocks: Block[] = [
    ...[facts(tracking), cellsLine(tracking), timesLine(tracking)].map((text): Block => ({ type: 'text', text })),
    ...Object.entries(HEADINGS).flatMap(([verdict, caption]) => {
      const own = groups.get(verdict);
      return own ? findingsTable(caption, own) : [];
    }),
  ];
  if (needsAccepting && advice)
    blocks.push({ type: 'text', text: advice }, { type: 'command', text: acceptingCommand });
  const notRun = unrun.map(({ label, reason }) => `${label}: ${reason}`);
  if (notRun.length > 0) blocks.push({ type: 'list', summary: 'Not run', items: shortList(notRun, MOST_ROWS) });
  return { name: 'summary', title: `smobench track: ${headline(tracking)}`, blocks };
}
