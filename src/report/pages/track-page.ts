import { median } from 'simple-statistics';
import type { Finding } from '../../analysis/regression.ts';
import type { Night, NightCell } from '../../results/history.ts';
import { machineOf } from '../../results/provenance.ts';
import { groupBy } from '../../support/collections.ts';
import { formatNumber, plural, shortList } from '../../support/format.ts';
import { type Block, type Page, words } from '../blocks.ts';
import { type CurvePoint, curveSpec } from '../charts/curves.ts';

const DRAWN_NIGHTS = 120;
const MOST_FINDINGS = 100;
/** As many lines as there are distinct colours. */
const LINES_PER_PANEL = 8;
const HEADINGS = { regression: 'Regressions', inconclusive: 'Inconclusive', improvement: 'Improvements' } as const;

function headline({ accepted }: Night, findings: readonly Finding[], isFirst: boolean): string {
  const count = findings.filter(({ verdict }) => verdict === 'regression').length;
  if (accepted !== undefined) return `${plural(count, 'regression')} accepted: ${accepted}`;
  return count > 0 ? plural(count, 'regression') : isFirst ? 'First night: the baseline is recorded' : 'No regression';
}

/** Text only, so that it also serves as a CI job's page. */
export function trackSummary(history: readonly Night[], findings: readonly Finding[], notRun: readonly string[]): Page {
  const night = history[history.length - 1];
  const cells = Object.values(night.cells);
  const timed = cells.filter(({ times }) => times).length;
  const hasTimes = history.slice(0, -1).some((earlier) => machineOf(earlier) === machineOf(night));
  const groups = groupBy(findings, ({ verdict }) => verdict);
  const tables = Object.entries(HEADINGS).flatMap(([verdict, caption]): Block[] => {
    const own = groups.get(verdict as Finding['verdict']) ?? [];
    const body = own.slice(0, MOST_FINDINGS).map(({ subject, detail }) => [words(subject), words(detail)]);
    const notes = own.length > MOST_FINDINGS ? [`And ${own.length - MOST_FINDINGS} more.`] : [];
    return own.length > 0 ? [{ type: 'table', caption, head: [[words('what'), words('change')]], body, notes }] : [];
  });
  const facts = `${night.date.slice(0, 10)}, night ${history.length}; smobench ${night.version}${night.commit ? ` (${night.commit})` : ''} on ${machineOf(night)}.`;
  const blocks: (Block | false)[] = [
    {
      type: 'text',
      text: `${facts} ${plural(cells.length, 'cell')}, ${timed} timed; ${plural(Object.keys(night.verdicts).length, 'verdict')}.`,
    },
    timed > 0 &&
      !hasTimes &&
      history.length > 1 && {
        type: 'text',
        text: 'Times are inconclusive: no earlier night ran on a machine like this one.',
      },
    ...tables,
    night.accepted === undefined &&
      groups.has('regression') && {
        type: 'text',
        text: 'If a change is intended, run smobench track --accept "the reason".',
      },
    notRun.length > 0 && { type: 'list', summary: 'Not run', items: shortList(notRun, MOST_FINDINGS) },
  ];
  return {
    name: 'summary',
    title: `smobench track: ${headline(night, findings, history.length === 1)}`,
    blocks: blocks.filter((block) => block !== false),
  };
}

/** Each cell's value as a multiple of its first drawn one, so that cells of any size share a panel. */
function trendPoints(
  history: readonly Night[],
  shown: (night: Night) => boolean,
  kind: string,
  read: (cell: NightCell) => number | undefined,
): CurvePoint[][] {
  const nights = history
    .map((night, index) => ({ night, x: index + 1 }))
    .filter(({ night }) => shown(night))
    .slice(-DRAWN_NIGHTS);
  const latest = Object.entries(history[history.length - 1].cells);
  const isTimed = latest.some(([, { times }]) => times);
  return latest
    .filter(([, cell]) => read(cell) && (cell.times || !isTimed))
    .map(([id, { label }]) => {
      const known = nights.flatMap(({ night, x }) =>
        [(night.cells[id] && read(night.cells[id])) || []].flat().map((value) => ({ night, x, value })),
      );
      const [panel, series] = label.split(/: (.*)/);
      return known.map(({ night, x, value }) => ({
        ...{ panel, series, x, y: value / known[0].value, unfinished: night.flagged.includes(`${kind} ${id}`) },
        tip: `${label}, ${night.date.slice(0, 10)} ${night.commit ?? ''}: ${formatNumber(value, 4)}`,
      }));
    });
}

function trendCharts(history: readonly Night[]): Block[] {
  const machine = machineOf(history[history.length - 1]);
  const times = trendPoints(
    history,
    (night) => machineOf(night) === machine,
    'time',
    (cell) => cell.times && median([...cell.times]),
  );
  const counts = trendPoints(
    history,
    () => true,
    'cell',
    (cell) => cell.counts.iterations,
  );
  const labelled = (lines: CurvePoint[][], panel: string): CurvePoint[] =>
    lines.flat().map((point) => ({ ...point, panel }));
  return [...groupBy(counts, ([{ panel }]) => panel)].flatMap(([problem, own]) =>
    Array.from({ length: Math.ceil(own.length / LINES_PER_PANEL) }).flatMap((_, page): Block[] => {
      const lines = own.slice(page * LINES_PER_PANEL, (page + 1) * LINES_PER_PANEL);
      const timedLines = times.filter(
        ([{ panel, series }]) => panel === problem && lines.some(([first]) => first.series === series),
      );
      const points = [...labelled(timedLines, 'calibrated time'), ...labelled(lines, 'iterations')];
      const spec = curveSpec(
        points,
        { title: 'night', type: 'count' },
        { title: 'multiple of the first night', type: 'linear', including: [0.9, 1.1] },
      );
      const suffix = page > 0 ? `-${page + 1}` : '';
      return spec
        ? [
            {
              type: 'chart',
              name: `trend-${problem}${suffix}`,
              caption: `${problem}${page > 0 ? ', continued' : ''}`,
              spec,
            },
          ]
        : [];
    }),
  );
}

export function trackPage(summary: Page, history: readonly Night[]): Page {
  const trends: Block[] = [
    { type: 'heading', level: 2, text: 'Trends' },
    { type: 'text', muted: true, text: `✗ marks an alarm. Times are those on this kind of machine.` },
  ];
  return { ...summary, name: 'index', blocks: [...summary.blocks, ...trends, ...trendCharts(history)] };
}
