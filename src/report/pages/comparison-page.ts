import type { Comparison } from '../../analysis/ranking/comparison.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber, plural, shortList } from '../../support/format.ts';
import { type Block, type Page, type Table, type TableCell, words } from '../blocks.ts';
import { curveSpec } from '../charts/curves.ts';
import { PROFILE_NOTE, profilePoints } from '../charts/performance-profile.ts';
import { RATIO_MAP_NOTE, ratioMapSpec } from '../charts/ratio-map.ts';
import { valueText } from '../tables/labels.ts';
import { intervalNote, intervalText } from './contest-blocks.ts';

const MOST_ROWS = 1000;

function table(
  name: string,
  caption: string,
  headings: readonly string[],
  rows: readonly (readonly TableCell[])[],
  notes: readonly string[] = [],
): Table {
  const head = [headings.map((text, column) => ({ text, words: rows[0]?.[column].words }))];
  const cut = rows.length > MOST_ROWS ? [`The first ${MOST_ROWS} of ${rows.length} rows; changes.csv has all.`] : [];
  return { type: 'table', name, caption, head, body: rows.slice(0, MOST_ROWS), notes: [...notes, ...cut] };
}

function ratioCell(ratio: number | undefined): TableCell {
  return { text: ratio !== undefined && Number.isFinite(ratio) ? ratio.toFixed(3) : '' };
}

export function noiseNotes({ times }: Comparison): string[] {
  const noisy = times.filter(({ withinNoise }) => withinNoise).length;
  return noisy > 0 ? [`${noisy} of ${times.length} differences in time are within the noise of the clock.`] : [];
}

function summaryBlocks(comparison: Comparison): Block[] {
  const { summaries, names } = comparison;
  const datasets = unique(summaries.flatMap(({ byDataset }) => byDataset.map(({ dataset }) => dataset)));
  const rows = datasets.map((name) => [
    words(name),
    ...summaries.map(({ byDataset }) => ratioCell(byDataset.find(({ dataset }) => dataset === name)?.ratio)),
  ]);
  const spec = curveSpec(
    summaries.flatMap(({ metric, profile }) =>
      profilePoints(metric, new Map(profile.map((ratios, side) => [`${'AB'[side]}: ${names[side]}`, ratios]))),
    ),
    { title: 'cost over the better one' },
    { title: 'cells (%)', type: 'linear' },
    { interpolate: 'step-after' },
  );
  if (!spec) return [];
  const note = 'Over the cells that both sides solved. In the last row each data set weighs the same.';
  return [
    {
      ...table(
        'geometric-means',
        'B over A, in geometric means',
        ['data set', ...summaries.map(({ metric }) => metric)],
        [...rows, [words('all'), ...summaries.map(({ ratio }) => ratioCell(ratio))]],
        [note, ...noiseNotes(comparison)],
      ),
      hasTotal: true,
    },
    table(
      'intervals',
      'B over A, with 95% intervals',
      ['metric', 'B/A', 'interval', 'cells', 'B is less in'],
      summaries.map((summary) => [
        words(summary.metric),
        ratioCell(summary.ratio),
        { text: intervalText(summary) },
        ...[summary.places, summary.places.filter(({ ratio }) => ratio < 1)].map(({ length }) => ({
          text: `${length}`,
        })),
      ]),
      [intervalNote(summaries)],
    ),
    ...summaries.flatMap(({ metric, places }): Block[] => {
      // Noise would colour a map of times, and one that is 1 throughout shows nothing.
      const map = metric !== 'time' && places.some(({ ratio }) => ratio !== 1) && ratioMapSpec(places, metric, 'B/A');
      return map
        ? [
            {
              type: 'chart',
              name: `${metric}-map`,
              caption: `B over A in ${metric}`,
              spec: map,
              notes: [RATIO_MAP_NOTE],
            },
          ]
        : [];
    }),
    {
      type: 'chart',
      name: 'performance-profiles',
      caption: 'Performance profiles',
      spec,
      notes: [PROFILE_NOTE],
    },
  ];
}

function timeBlocks({ times, machines }: Comparison): Block[] {
  if (times.length === 0)
    return [
      {
        type: 'text',
        muted: true,
        text: 'No cell is timed on both sides. To time an experiment, list time among its metrics.',
      },
    ];
  const rows = times.map(({ cell, first, second, ratio, interval, withinNoise }) => [
    words(cell),
    ...[first, second].map((seconds) => ({ text: formatNumber(seconds, 3) })),
    ratioCell(ratio),
    { text: interval ? interval.map((end) => end.toFixed(2)).join(' to ') : 'under six samples' },
    words(withinNoise ? 'within the noise' : ratio < 1 ? 'B' : 'A'),
  ]);
  const notes = [
    'The ratio is the median of all pairwise ratios, with a 95% rank interval from six samples a side. With fewer, only a factor of two is a difference.',
  ];
  const warning: Block[] =
    machines.length > 1
      ? [{ type: 'text', text: `These times come from different machines: ${machines.join('; ')}.` }]
      : [];
  return [...warning, table('times', 'Times', ['cell', 'A (s)', 'B (s)', 'B/A', 'interval', 'faster'], rows, notes)];
}

export function comparisonSummary({
  compared,
  changes,
  differentData,
  onlyFirst,
  onlySecond,
  unsolved,
}: Comparison): string {
  const changed = unique(changes.map(({ cell }) => cell)).length;
  const left = unsolved.length > 0 ? ` The means leave out ${unsolved.length} that a side did not solve.` : '';
  return `${plural(compared, 'cell')} compared, ${changed} with changes; ${differentData.length} on different data; ${onlyFirst.length} only in A, ${onlySecond.length} only in B.${left}`;
}

export function comparisonPage(comparison: Comparison): Page {
  const { names, changes, differentData, onlyFirst, onlySecond, unsolved, warnings } = comparison;
  const lists = Object.entries({
    'Not compared, because their data differ': differentData,
    'Not solved by both, and in no mean': unsolved,
    'Only in A': onlyFirst,
    'Only in B': onlySecond,
  })
    .filter(([, items]) => items.length > 0)
    .map(
      ([heading, items]): Block => ({
        type: 'list',
        summary: `${heading} (${items.length})`,
        items: shortList(items, MOST_ROWS),
      }),
    );
  const rows = changes.map(({ cell, metric, first, second }) => [
    ...[cell, metric].map(words),
    ...[first, second].map((value) => ({
      text: metric === 'objective' ? formatNumber(Number(value), 9) : valueText(value),
    })),
    ratioCell(Number(second) / Number(first)),
  ]);
  const blocks: Block[] = [
    { type: 'text', text: `A is ${names[0]}, and B is ${names[1]}. ${comparisonSummary(comparison)}` },
    ...warnings.map((text): Block => ({ type: 'text', text })),
    ...lists,
    ...summaryBlocks(comparison),
    rows.length > 0
      ? table('changes', 'Changed counts, objectives and statuses', ['cell', 'metric', 'A', 'B', 'B/A'], rows)
      : { type: 'text', text: 'No count, objective or status changed.' },
    ...timeBlocks(comparison),
  ];
  return { name: 'index', title: `${names[1]} against ${names[0]}`, blocks };
}
