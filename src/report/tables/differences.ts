// The printed values that do not reproduce, gathered by their causes.
import { max, min } from 'simple-statistics';
import type { JudgedValue } from '../../analysis/paper/judged-values.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { formatNumber, shortList } from '../../support/format.ts';
import { type Block, type TableCell, words } from '../blocks.ts';

const MOST_NAMED = 4;

function names(values: readonly JudgedValue[], nameOf: (one: JudgedValue) => string): string {
  return shortList(unique(values.map(nameOf).filter(Boolean)), MOST_NAMED).join(', ');
}

function differs({ verdict }: JudgedValue): boolean {
  return verdict === 'differs';
}

/** Empty for grid points, which are printed as exponents, and where a run did not finish. */
function ratiosOf(values: readonly JudgedValue[]): string {
  const ratios = values
    .filter(({ reason }) => !reason.includes('grid step'))
    .map(({ measured, published }) => Number(measured) / Number(published.text))
    .filter(Number.isFinite);
  if (ratios.length === 0) return '';
  return unique(
    [min(ratios), max(ratios)].map((ratio) => formatNumber(ratio, Math.abs(ratio - 1) < 0.01 ? 4 : 3)),
  ).join(' to ');
}

function rowOf(cause: string, values: readonly JudgedValue[]): TableCell[] {
  const differing = values.filter(differs);
  return [
    words(names(differing, ({ published }) => published.table)),
    words(names(differing, ({ published }) => published.dataset)),
    words(names(differing, ({ published }) => published.metric)),
    { text: `${differing.length} of ${values.length}` },
    { text: ratiosOf(differing) },
    words(cause ? `${cause[0].toUpperCase()}${cause.slice(1)}.` : 'Not recorded.'),
  ];
}

export function differenceBlocks(judgedValues: readonly JudgedValue[]): Block[] {
  const compared = judgedValues
    .filter(({ cause, verdict }) => cause !== undefined && verdict !== 'machine-bound')
    .sort((a, b) => a.published.line - b.published.line);
  const groups = [...groupBy(compared, ({ cause = '' }) => cause)].filter(([, values]) => values.some(differs));
  if (groups.length === 0) return [];
  const headings = [...['tables', 'data', 'values'].map(words), { text: 'differ' }, { text: 'ours / printed' }];
  return [
    { type: 'heading', level: 2, text: 'What differs, and why' },
    {
      type: 'table',
      head: [[...headings, words('cause')]],
      body: groups.map(([cause, values]) => rowOf(cause, values)),
      notes: ['A row counts the compared values that its cause concerns. The ratios are of those that differ.'],
    },
  ];
}
