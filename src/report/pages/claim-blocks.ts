import type { Analysis } from '../../analysis/analysis.ts';
import type { ClaimResult } from '../../analysis/paper/claims.ts';
import type { Verdict } from '../../analysis/paper/verdict.ts';
import { readsClock } from '../../experiment/experiment.ts';
import { shortList } from '../../support/format.ts';
import { type Block, MOST_LISTED, type TableCell, words } from '../blocks.ts';
import { describeUnchecked, inOrder } from './findings.ts';

const COLOURS: Readonly<Record<ClaimResult['status'], Verdict>> = {
  holds: 'exact',
  'holds-so-far': 'close',
  fails: 'differs',
  'not-run': 'not-run',
};

function onTheClock({ status, checked, withinNoise }: ClaimResult): string {
  const noise = withinNoise > 0 ? [`${withinNoise} within the noise`] : [];
  return [...(status === 'not-run' ? [] : [`${status} on ${checked}`]), ...noise].join(', ') || 'not timed';
}

function remarksOn(result: ClaimResult, isOnTime: boolean): string {
  const { claim, status, onClock } = result;
  const unchecked = describeUnchecked(result);
  const remarks = [
    status === 'fails' && claim.cause,
    isOnTime &&
      (onClock
        ? `Time is modelled by ${claim.cost?.text}. Our clock: ${onTheClock(onClock)}.`
        : 'Judged on our clock.'),
    unchecked && `Unchecked: ${unchecked}.`,
  ];
  return remarks.filter(Boolean).join(' ');
}

function rowOf(result: ClaimResult, { experiment }: Analysis): TableCell[] {
  const { claim, status, checked, total, counterExamples } = result;
  return [
    words(claim.id),
    words(`${claim.main ? 'Main: ' : ''}${claim.text}${claim.section ? ` (${claim.section})` : ''}`),
    { ...words(status), verdict: COLOURS[status], tooltip: claim.formula.text },
    { text: `${checked} of ${total}` },
    { text: `${counterExamples.length}${claim.allow > 0 ? ` (${claim.allow} allowed)` : ''}` },
    { ...words(claim.source), muted: true },
    { ...words(remarksOn(result, readsClock(claim.formula, experiment.metrics))), muted: true },
  ];
}

export function claimBlocks(analyses: readonly Analysis[], caption?: string): Block[] {
  const claims = inOrder(analyses);
  if (claims.length === 0) return [];
  const body = claims.map(({ result, analysis }) => rowOf(result, analysis));
  const head = [
    [
      ...['id', 'claim', 'status'].map(words),
      { text: 'places checked' },
      { text: 'false at' },
      ...['source', 'remarks'].map(words),
    ],
  ];
  const notes = [
    "A place is a data set, solver and grid point. A claim holds only once all its places are checked. Its source is the authors' prose, a table of theirs, or ours.",
  ];
  const items = claims.flatMap(({ result: { claim, counterExamples } }) =>
    shortList(counterExamples, MOST_LISTED).map((text) => `${claim.id}: ${text}`),
  );
  return [
    { type: 'table', caption, head, body, notes },
    ...(items.length > 0 ? [{ type: 'list', summary: 'Counter-examples', items } as const] : []),
  ];
}
