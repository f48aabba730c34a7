// What the report says about one experiment.

import { describePlace } from '../analysis/claims.ts';
import type { Study } from '../analysis/study.ts';
import type { Figure } from '../experiment/experiment.ts';
import { selectsFigure } from '../experiment/published.ts';
import { isFinished } from '../problems/fit.ts';
import { unique } from '../support/collections.ts';
import { plural } from '../support/format.ts';
import { type Block, type Chart, MOST_LISTED, type Namer, shortList, slug, type Table } from './blocks.ts';
import { claimBlocks } from './claim-blocks.ts';
import { convergenceSpec, linesSpec } from './curves.ts';
import { detailer } from './figure-details.ts';
import { heatmapSpec } from './heatmap.ts';
import { timeMapNote } from './heatmap-tiles.ts';
import { histogramSpec } from './histogram.ts';
import { leagueBlocks } from './league-blocks.ts';
import { noiseBlocks } from './noise-blocks.ts';
import { paperTable } from './paper-table.ts';
import { resultsTables } from './results-table.ts';
import { modelledValues, timeTables } from './time-tables.ts';
import { workBlocks } from './work-blocks.ts';

const SPECS = { heatmap: heatmapSpec, lines: linesSpec, convergence: convergenceSpec, histogram: histogramSpec };

function chartOf(figure: Figure, study: Study, name: Namer): Chart[] {
  const spec = SPECS[figure.type](figure, study);
  if (!spec) return [];
  const hasUnfinished = /"text":"✗"|"unfinished":true/.test(JSON.stringify(spec));
  const notes = [
    figure.note,
    figure.type === 'heatmap' && timeMapNote(figure, study),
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
export function paperTables(study: Study, name: Namer): { printed: Table; times: Table[] }[] {
  const { experiment, comparisons } = study;
  const cost = experiment.cost?.text;
  const detailsOf = detailer(study);
  return (experiment.publication?.tables ?? []).flatMap((entry) => {
    const own = comparisons.filter(({ figure }) => figure.table === entry.id && selectsFigure(entry.where, figure));
    if (own.length === 0) return [];
    return {
      printed: paperTable(name(`table-${entry.id}`), entry, own, detailsOf),
      times: [...timeTables(entry, own, cost, name, detailsOf), ...modelledValues(entry, own, cost, name)],
    };
  });
}

/** A line for each timed cell that had less than its declared cache. */
export function shortCacheNotes({ cells }: Study): string[] {
  return cells.flatMap((cell) =>
    cell.result?.shortCacheMB === undefined ? [] : `${describePlace(cell)}: ${cell.result.message}`,
  );
}

export function studyBlocks(study: Study, name: Namer): Block[] {
  const { experiment, cells } = study;
  const run = cells.filter(({ result }) => result);
  const unfinished = run.flatMap((cell) =>
    cell.result && !isFinished(cell.result.status)
      ? [`${describePlace(cell)}: ${cell.result.status}${cell.result.message ? `, ${cell.result.message}` : ''}`]
      : [],
  );
  const shortOfCache = shortCacheNotes(study);
  const assumptions = [
    ...experiment.assumptions.map(({ basis, text }) => `${basis}: ${text}`),
    ...study.otherEditions.map(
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
    assumptions.length > 0 && { type: 'list', items: assumptions },
    unfinished.length > 0 && {
      type: 'list',
      summary: `${plural(unfinished.length, 'cell')} did not finish`,
      items: shortList(unfinished, MOST_LISTED),
    },
    ...workBlocks(study),
    shortOfCache.length > 0 && {
      type: 'list',
      summary: `${plural(shortOfCache.length, 'timed cell')} had less than the declared cache`,
      items: shortList(shortOfCache, MOST_LISTED),
    },
    ...claimBlocks(study),
    ...experiment.figures.filter(({ front }) => !front).flatMap((figure) => chartOf(figure, study, name)),
    ...leagueBlocks(study, name),
    ...paperTables(study, name).flatMap(({ printed, times }) => [...times, printed]),
    ...resultsTables(study, name(`${experiment.title}-results`)),
    ...noiseBlocks(study, name),
  ];
  return blocks.filter((block) => block !== false);
}
