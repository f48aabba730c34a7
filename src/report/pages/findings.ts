// What was found, in words. Every share comes with its coverage.
import type { Analysis } from '../../analysis/analysis.ts';
import type { ClaimResult } from '../../analysis/paper/claims.ts';
import { tally, tallyClaims } from '../../analysis/paper/tally.ts';
import { uncheckedOf } from '../../analysis/remaining.ts';
import { type Paper, yearOf } from '../../experiment/papers.ts';
import { unique } from '../../support/collections.ts';
import { formatCount, formatDuration } from '../../support/format.ts';
import { type Finding, SHARES, type Summary } from '../blocks.ts';

export function bylineOf(paper: Paper): string {
  return `${paper.authors}, ${yearOf(paper)}`;
}

/** One experiment's claims as it lists them, and several experiments' by id. */
export function inOrder(analyses: readonly Analysis[]): { result: ClaimResult; analysis: Analysis }[] {
  const claims = analyses.flatMap((analysis) => analysis.claims.map((result) => ({ result, analysis })));
  return analyses.length > 1
    ? claims.sort((a, b) => a.result.claim.id.localeCompare(b.result.claim.id, 'en', { numeric: true }))
    : claims;
}

/** What stands in the way of a claim's other places. */
export function describeUnchecked(result: ClaimResult): string {
  const { withoutData, rivalAtLimit, computable, seconds } = uncheckedOf(result);
  const { total, checked, withinNoise } = result;
  const undefinedAt = total - checked - withinNoise - withoutData - rivalAtLimit - computable;
  const parts = [
    computable > 0 && `${formatCount(computable)} would take about ${formatDuration(seconds)} on one core`,
    withoutData > 0 && `${formatCount(withoutData)} without data`,
    rivalAtLimit > 0 && `${formatCount(rivalAtLimit)} where the costlier solver ended at a limit`,
    withinNoise > 0 && `${formatCount(withinNoise)} within the noise of our clock`,
    undefinedAt > 0 && `${formatCount(undefinedAt)} without a value`,
  ];
  return parts.filter(Boolean).join(', ');
}

const ANSWERS: Readonly<Record<ClaimResult['status'], string>> = {
  holds: 'Holds',
  'holds-so-far': 'Holds so far',
  fails: 'Fails',
  'not-run': 'Not checked',
};

function describeCount({ claim, status, checked, total, counterExamples }: ClaimResult): string {
  const all = `${formatCount(total)} ${total === 1 ? 'place' : 'places'}`;
  const allowed = claim.allow > 0 && checked > 0 ? `; it allows ${claim.allow} false` : '';
  if (status === 'not-run') return `${checked} of ${all} run${allowed}.`;
  return `True at ${formatCount(checked - counterExamples.length)} of ${checked < total ? `${formatCount(checked)} checked; ${all} in all` : all}${allowed}.`;
}

/** The model is no clock, so an answer that rests on it says so, and whether our clock contradicts it. */
function findingOf(result: ClaimResult, isBrief: boolean): Finding {
  const { claim, status, onClock } = result;
  const isModelled = onClock !== undefined && status !== 'not-run';
  const isContradicted =
    isModelled && onClock.status !== 'not-run' && (onClock.status === 'fails') !== (status === 'fails');
  const unchecked = !isBrief && describeUnchecked(result);
  const reasons = [
    describeCount(result),
    isContradicted && `On our clock it ${status === 'fails' ? 'holds' : 'fails'}, with ${onClock.checked} checked.`,
    !isBrief && status === 'fails' && claim.cause,
    unchecked && `Unchecked: ${unchecked}.`,
  ];
  const answer = `${ANSWERS[status]}${isModelled ? ', in modelled time' : ''}.`;
  return { claim: claim.text, status, answer, reasons: reasons.filter(Boolean).join(' ') };
}

export function describeValues(analyses: readonly Analysis[]): string[] {
  const counts = tally(analyses.flatMap(({ judgedValues }) => judgedValues));
  const { printed, judged, reproduced, differs, modelled } = counts;
  if (printed === 0) return [];
  const n = formatCount;
  const values = `${n(reproduced)} of ${n(judged)} judged are reproduced, ${n(judged - reproduced - differs)} match on weaker evidence, ${n(differs)} differ`;
  const times = `Times: of ${n(modelled)} modelled, ${n(counts['model-agrees'])} agree, ${n(counts['model-consistent'])} are as near as a tie, ${n(counts['model-differs'])} differ.`;
  return [
    `Values: ${judged > 0 ? values : 'none is judged'}; ${n(printed)} printed.`,
    ...(modelled > 0 ? [times] : []),
  ];
}

export function describeClaims(analyses: readonly Analysis[]): string[] {
  const claims = analyses.flatMap((analysis) => analysis.claims);
  const counts = tallyClaims(claims);
  const parts = `${counts.holds} held, ${counts['holds-so-far']} held so far, ${counts.fails} failed, ${counts['not-run']} not run`;
  return claims.length > 0 ? [`Claims: ${parts}; ${claims.length} in all.`] : [];
}

/** Of a report on the reference. */
export function describeRecomputed(analyses: readonly Analysis[]): string[] {
  const cells = analyses.flatMap((analysis) => analysis.cells);
  const count = (state?: string): string =>
    formatCount(
      unique(
        cells.flatMap(({ result, onThisMachine }) => (result && (!state || onThisMachine === state) ? result : [])),
      ).length,
    );
  if (!cells.some(({ onThisMachine }) => onThisMachine)) return [];
  return [
    `On this machine: ${count('confirmed')} of ${count()} results are confirmed to the bit, and ${count('different')} are different.`,
  ];
}

/** A brief one leaves out causes and costs. */
export function summaryOf(analyses: readonly Analysis[], isBrief = false): Summary {
  const counts = tally(analyses.flatMap(({ judgedValues }) => judgedValues));
  return {
    type: 'summary',
    findings: inOrder(analyses)
      .filter(({ result }) => result.claim.main)
      .map(({ result }) => findingOf(result, isBrief)),
    shares: SHARES.map((name) => counts[name]),
    coverage: describeValues(analyses),
  };
}
