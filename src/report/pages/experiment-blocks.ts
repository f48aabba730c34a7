// What the report says about one experiment.

import type { Analysis } from '../../analysis/analysis.ts';
import { outdatedNotes } from '../../analysis/outdated.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import { offerOfProfile } from '../../analysis/remaining.ts';
import { selfReportedNote, selfReporters } from '../../analysis/self-reported.ts';
import type { Assumption, Figure } from '../../experiment/experiment.ts';
import { selectsValue } from '../../experiment/published.ts';
import type { Selection } from '../../experiment/selection.ts';
import { isFinished } from '../../problems/core/fit.ts';
import { unique } from '../../support/collections.ts';
import { plural, shortList } from '../../support/format.ts';
import { type Block, type Chart, listBlocks, MOST_LISTED, type Namer, type Table } from '../blocks.ts';
import { convergenceSpec, linesSpec } from '../charts/curves.ts';
import { heatmapSpec } from '../charts/heatmap.ts';
import { timeMapNote } from '../charts/heatmap-tiles.ts';
import { histogramSpec } from '../charts/histogram.ts';
import { resized } from '../charts/layouts.ts';
import { ownTable } from '../tables/own-table.ts';
import { paperTable } from '../tables/paper-table.ts';
import { resultsTables } from '../tables/results-table.ts';
import { modelledValues, timeTables } from '../tables/time-tables.ts';
import { detailer } from '../tables/value-details.ts';
import { leagueBlocks } from './league-blocks.ts';
import { noiseBlocks } from './noise-blocks.ts';
import { workBlocks } from './work-blocks.ts';

const SPECS = { heatmap: heatmapSpec, lines: linesSpec, convergence: convergenceSpec, histogram: histogramSpec };

/** Nothing if too few of its cells were run. A chart that opens a page has only its first panels. */
export function chartOf(figure: Figure, analysis: Analysis, name: Namer, isOpening = false): Chart[] {
  const spec = SPECS[figure.type](figure, analysis, isOpening);
  if (!spec) return [];
  const drawn = JSON.stringify(spec);
  const hasUnfinished = /"text":"✗"|"unfinished":true/.test(drawn);
  const drawnPlaces = figure.metrics.flatMap((metric) => analysis.observations.list(metric));
  const selfReported = drawnPlaces.some((one) => one.selfReported) ? selfReporters(analysis.experiment) : [];
  const notes = [
    figure.note,
    figure.type === 'heatmap' && timeMapNote(figure, analysis),
    drawn.includes('"isBest":true') && `The frame marks the best ${figure.best}.`,
    drawn.includes('"value":null') && 'A grey tile has no value.',
    selfReported.length > 0 && selfReportedNote(selfReported),
    hasUnfinished && '✗ marks a run that ended at a limit, stalled or failed.',
  ];
  const caption = figure.id ? `Figure ${figure.id}: ${figure.title}` : figure.title;
  return [
    {
      type: 'chart',
      name: name(isOpening ? 'opening' : figure.id ? `figure-${figure.id}` : figure.title),
      caption,
      spec: resized(spec, figure),
      isSized: (figure.width ?? figure.height) !== undefined,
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
      times: [...timeTables(entry, own, cost, name, detailsOf), ...modelledValues(entry, own, cost, name)].map(
        (table) => ({ ...table, aside: true }),
      ),
    };
  });
}

/** A line for each timed cell that had less than its declared cache. */
export function shortCacheNotes({ cells }: Analysis): string[] {
  return cells.flatMap((cell) =>
    cell.result?.shortCacheMB === undefined ? [] : `${describePlace(cell)}: ${cell.result.message}`,
  );
}

function describeSelection(selection: Selection): string {
  const conditions = Object.entries(selection).map(([name, condition]) => {
    const isRange = typeof condition === 'object' && !Array.isArray(condition);
    return `${name} ${isRange ? Object.entries(condition).flat().join(' ') : [condition].flat().join(', ')}`;
  });
  return conditions.join('; ');
}

export function describeAssumption({ basis, text, moves, fittedOn, contradicts }: Assumption): string {
  const parts = [
    `${basis}${contradicts ? ", against the paper's text" : ''}: ${text}`,
    fittedOn && `Fitted on: ${fittedOn.map((one) => `(${describeSelection(one)})`).join(' ')}.`,
    moves && `It moves only ${moves.join(', ')}.`,
  ];
  return parts.filter(Boolean).join(' ');
}

function describeCoverage({ experiment, cells }: Analysis): string {
  const run = cells.filter(({ result }) => result).length;
  const offer = run === 0 && offerOfProfile([experiment]);
  const problems = unique(experiment.solvers.map(({ problem }) => problem.name)).join(' and ');
  return `${problems}; ${run} of ${plural(cells.length, 'cell')} run.${offer ? ` ${offer}.` : ''}`;
}

/** `claims` are the blocks on its claims, if they are to stand here. */
export function experimentBlocks(analysis: Analysis, name: Namer, claims: readonly Block[] = []): Block[] {
  const { experiment, cells } = analysis;
  const run = cells.filter(({ result }) => result);
  const unfinished = run.flatMap((cell) =>
    cell.result && !isFinished(cell.result.status)
      ? [`${describePlace(cell)}: ${cell.result.status}${cell.result.message ? `, ${cell.result.message}` : ''}`]
      : [],
  );
  const shortOfCache = shortCacheNotes(analysis);
  const assumptions = [
    ...experiment.assumptions.map(describeAssumption),
    ...analysis.otherEditions.map(
      (dataset) => `substitute: this copy of ${dataset} is another edition than the reference results used.`,
    ),
  ];
  const figures = experiment.figures
    .filter(({ front }) => !front)
    .map((figure) => ({ figure, charts: chartOf(figure, analysis, name) }));
  const undrawn = figures.filter(({ charts }) => charts.length === 0).map(({ figure }) => figure.title);
  const blocks: (Block | false)[] = [
    experiment.description !== undefined && { type: 'text', text: experiment.description },
    { type: 'text', muted: true, text: describeCoverage(analysis) },
    ...outdatedNotes(analysis).map((text): Block => ({ type: 'text', text })),
    ...listBlocks('What it assumes', assumptions),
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
    ...claims,
    ...experiment.tables.map(
      (layout): Block =>
        ownTable(layout, analysis, name(layout.id)) ?? {
          type: 'text',
          muted: true,
          text: `No value is there for the table "${layout.caption}".`,
        },
    ),
    ...figures.flatMap(({ charts }) => charts),
    run.length > 0 &&
      undrawn.length > 0 && {
        type: 'text',
        muted: true,
        text: `Too few cells are run to draw: ${undrawn.join('; ')}.`,
      },
    ...leagueBlocks(analysis, name),
    ...paperTables(analysis, name).flatMap(({ printed, times }) => [...times, printed]),
    ...resultsTables(analysis, name(`${experiment.title}-results`)),
    ...noiseBlocks(analysis, name),
  ];
  return blocks.filter((block) => block !== false);
}
