import type { Analysis } from '../../analysis/analysis.ts';
import type { ClaimResult } from '../../analysis/paper/claims.ts';
import { readsClock } from '../../experiment/experiment.ts';
import { type Block, MOST_LISTED, shortList, type TableCell, words } from '../blocks.ts';

function onTheClock({ status, checked, withinNoise }: ClaimResult): string {
  const noise = withinNoise > 0 ? [`${withinNoise} within the noise`] : [];
  return [...(status === 'not-run' ? [] : [`${status} on ${checked}`]), ...noise].join(', ') || 'not timed';
}

export function claimBlocks({ claims, experiment }: Analysis): Block[] {
  if (claims.length === 0) return [];
  const isOnTime = ({ claim }: ClaimResult): boolean => readsClock(claim.formula, experiment.metrics);
  const timeCells = (one: ClaimResult): TableCell[] =>
    (isOnTime(one) ? [one.claim.cost?.text ?? 'our clock', onTheClock(one.onClock ?? one)] : ['', '']).map(words);
  const hasTimes = claims.some(isOnTime);
  const body = claims.map(({ claim, status, checked, total, counterExamples }, index) => [
    words(claim.id),
    words(claim.text),
    {
      text: status,
      verdict:
        status === 'holds' ? ('exact' as const) : status === 'fails' ? ('differs' as const) : ('not-run' as const),
      tooltip: claim.formula.text,
    },
    { text: `${checked} of ${total}` },
    { text: `${counterExamples.length}${claim.allow > 0 ? ` (${claim.allow} allowed)` : ''}` },
    ...(hasTimes ? timeCells(claims[index]) : []),
  ]);
  const head = [
    [
      words('claim'),
      words(''),
      { text: 'status' },
      { text: 'places checked' },
      { text: 'counter-examples' },
      ...(hasTimes ? ['time judged by', 'on our clock'].map(words) : []),
    ],
  ];
  const lists = claims
    .filter(({ counterExamples }) => counterExamples.length > 0)
    .map(
      ({ claim, counterExamples }): Block => ({
        type: 'list',
        summary: `Counter-examples to claim ${claim.id}`,
        items: shortList(counterExamples, MOST_LISTED),
      }),
    );
  return [{ type: 'table', caption: 'Claims', head, body }, ...lists];
}
