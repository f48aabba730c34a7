// What the report says about one experiment.

import type { Analysis } from '../../analysis/analysis.ts';
import { outdatedNotes } from '../../analysis/outdated.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import type { Figure } from '../../experiment/experiment.ts';
import { selectsValue } from '../../experiment/published.ts';
import { isFinished } from '../../problems/core/fit.ts';
import { unique } from '../../support/collections.ts';
import { plural } from '../../support/format.ts';
import { type Block, type Chart, MOST_LISTED, type Namer, shortList, slug, type Table } from '../blocks.ts';
import { convergenceSpec, linesSpec } from '../charts/curves.ts';
import { heatmapSpec } from '../charts/heatmap.ts';
import { timeMapNote } from '../charts/heatmap-tiles.ts';
import { histogramSpec } from '../charts/histogram.ts';
import { paperTable } from '../tables/paper-table.ts';
import { resultsTables } from '../tables/results-table.ts';
import { modelledValues, timeTables } from '../tables/time-tables.ts';
import { detailer } from '../tables/value-details.ts';
import { claimBlocks } from './claim-blocks.ts';
import { leagueBlocks } from './league-blocks.ts';
import { noiseBlocks } from './noise-blocks.ts';
import { workBlocks } from './work-blocks.ts';

const SPECS = { heatmap: heatmapSpec, lines: linesSpec, convergence: convergenceSpec, histogram: histogramSpec };

function chartOf(figure: Figure, analysis: Analysis, name: Namer): Chart[] {
  const spec = SPECS[figure.type](figure, analysis);
  if (!spec) return [];
  const hasUnfinished = /"text":"✗"|"unfinished":true/.test(JSON.stringify(spec));
  const notes = [
    figure.note,
    figure.type === 'heatmap' && timeMapNote(figure, analysis),
    figure.best && `The frame marks the best ${figure.best}.`,
    hasUnfinished && '✗ marks a run that ended at a limit, stalled or failed.',
  ];
  const caption = figure.id ? `Figure ${figure.id}: ${figure.title}` : figure.title;
  return [
    {
      type: 'chart',
      name: name(figure.id ? `figure-${figure.id}` : figure.title),
      caption,
      spec,
      notes: notes.filter((note) => typeof note === 'string'),
    },
  ];
}

/** Each printed table, with what its times come to as ratios. */
export function paperTables(analysis: Analysis, name: Namer): { printed: Table; times: Table[] }[] {
  const { experiment, judgedValues } = analysis;
  const cost = experiment.cost?.text;
  const detailsOf = detailer(analysis);
  return (experiment.publication?.tables ?? []).flatMap((entry) => {
    const own = judgedValues.filter(
      ({ published }) => published.table === entry.id && selectsValue(entry.where, published),
    );
    if (own.length === 0) return [];
    return {
      printed: paperTable(name(`table-${entry.id}`), entry, own, detailsOf),
      times: [...timeTables(entry, own, cost, name, detailsOf), ...modelledValues(entry, own, cost, name)],
    };
  });
}

/** A line for each timed cell that had less than its declared cache. */
export function shortCacheNotes({ cells }: Analysis): string[] {
  return cells.flatMap((cell) =>
    cell.result?.shortCacheMB === undefined ? [] : `${describePlace(cell)}: ${cell.result.message}`,
  );
}

export function experimentBlocks(analysis: Analysis, name: Namer): Block[] {
  const { experiment, cells } = analysis;
  const run = cells.filter(({ result }) => result);
  const unfinished = run.flatMap((cell) =>
    cell.result && !isFinished(cell.result.status)
      ? [`${describePlace(cell)}: ${cell.result.status}${cell.result.message ? `, ${cell.result.message}` : ''}`]
      : [],
  );
  const shortOfCache = shortCacheNotes(analysis);
  const assumptions = [
    ...experiment.assumptions.map(({ basis, text }) => `${basis}: ${text}`),
    ...analysis.otherEditions.map(
      (dataset) => `substitute: this copy of ${dataset} is another edition than the reference results used.`,
    ),
  ];
  const blocks: (Block | false)[] = [
    { type: 'heading', level: 2, text: experiment.title, anchor: slug(experiment.title) },
    experiment.description !== undefined && { type: 'text', text: experiment.description },
    {
      type: 'text',
      muted: true,
      text: `${unique(experiment.solvers.map(({ problem }) => problem.name)).join(' and ')}; ${run.length} of ${plural(cells.length, 'cell')} run.`,
    },
    ...outdatedNotes(analysis).map((text): Block => ({ type: 'text', text })),
    assumptions.length > 0 && { type: 'list', items: assumptions },
    unfinished.length > 0 && {
      type: 'list',
      summary: `${plural(unfinished.length, 'cell')} did not finish`,
      items: shortList(unfinished, MOST_LISTED),
    },
    ...workBlocks(analysis),
    shortOfCache.length > 0 && {
      type: 'list',
      summary: `${plural(shortOfCache.length, 'timed cell')} had less than the declared cache`,
      items: shortList(shortOfCache, MOST_LISTED),
    },
    ...claimBlocks(analysis),
    ...experiment.figures.filter(({ front }) => !front).flatMap((figure) => chartOf(figure, analysis, name)),
    ...leagueBlocks(analysis, name),
    ...paperTables(analysis, name).flatMap(({ printed, times }) => [...times, printed]),
    ...resultsTables(analysis, name(`${experiment.title}-results`)),
    ...noiseBlocks(analysis, name),
  ];
  return blocks.filter((block) => block !== false);
}
