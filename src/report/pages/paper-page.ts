// A paper's pages. The first opens with what was found, and leads to the others.

import type { Analysis } from '../../analysis/analysis.ts';
import { paperNamed } from '../../experiment/papers.ts';
import { shippedName } from '../../experiment/targets.ts';
import { groupBy, unique } from '../../support/collections.ts';
import {
  type Block,
  type Chart,
  type Linked,
  listBlocks,
  type Namer,
  namer,
  type Page,
  slug,
  words,
} from '../blocks.ts';
import { differenceBlocks } from '../tables/differences.ts';
import { scoreboard } from '../tables/scoreboard.ts';
import { timeSummary } from '../tables/time-tables.ts';
import { describeRun } from '../tables/value-details.ts';
import { claimBlocks } from './claim-blocks.ts';
import { chartOf, describeAssumption, experimentBlocks } from './experiment-blocks.ts';
import { bylineOf, describeRecomputed, summaryOf } from './findings.ts';
import { HOME, linkFor, type Placed, placeSections, withoutLongBlocks } from './layout.ts';
import { solverLink, solversIn, sourceOf } from './solver-pages.ts';

export function provenanceBlocks(analyses: readonly Analysis[]): Block[] {
  return listBlocks('Computed by', unique(analyses.flatMap((analysis) => analysis.runs).map(describeRun)));
}

/** The shipped experiments of one folder, whose page is `parent`. */
export function placeExperiments(analyses: readonly Analysis[], parent: Linked, name: Namer): Placed {
  const sections = analyses.map((analysis) => {
    const { title, file } = analysis.experiment;
    return {
      title,
      name: name(`experiment-${shippedName(file)?.split('/').at(-1)}`),
      blocks: experimentBlocks(analysis, name),
    };
  });
  return placeSections(sections, [HOME, parent]);
}

/** The main figure, or else the first that can be drawn. */
export function openingChart(analyses: readonly Analysis[], name: Namer): Chart[] {
  const figures = analyses.flatMap((analysis) => analysis.experiment.figures.map((figure) => ({ figure, analysis })));
  for (const { figure, analysis } of [...figures.filter((one) => one.figure.main), ...figures]) {
    const charts = chartOf(figure, analysis, name, true);
    if (charts.length > 0) return charts;
  }
  return [];
}

function tablesScoreboard(paper: string, analyses: readonly Analysis[], pages: readonly Page[]): Block[] {
  const judgedValues = analyses
    .flatMap((analysis) => analysis.judgedValues)
    .sort((a, b) => a.published.line - b.published.line);
  const entries = analyses.flatMap(({ experiment }) => experiment.publication?.tables ?? []);
  const tables = [...groupBy(judgedValues, ({ published }) => published.table)];
  if (tables.every(([id]) => /\d|^text$/.test(id)))
    tables.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  const rows = tables.map(([id, own]) => {
    const title = unique(entries.flatMap((entry) => (entry.id === id && entry.title) || [])).join('; ');
    return {
      label: { ...words(title ? `${id}: ${title}` : id), link: linkFor(`${paper}/${slug(`table-${id}`)}`, pages) },
      judgedValues: own,
    };
  });
  return rows.length > 0
    ? [
        { type: 'heading', level: 2, text: 'The printed values' },
        scoreboard('table', rows, { label: words('all'), judgedValues }),
      ]
    : [];
}

function solverLinks(paper: string, analyses: readonly Analysis[]): Block[] {
  const solvers = solversIn(analyses).filter((one) => sourceOf(one).paper === paper);
  const links = solvers.map(({ problem, solver }) => ({
    text: `${solver.name} for ${problem.name}`,
    link: solverLink(problem.name, solver.name),
  }));
  return links.length > 0 ? [{ type: 'links', links, inline: true }] : [];
}

export function paperPages(paper: string, analyses: readonly Analysis[]): Page[] {
  const notes = paperNamed(paper);
  const name = namer(paper);
  const opening = openingChart(analyses, name);
  const times = timeSummary(
    name('times'),
    analyses.flatMap(({ judgedValues }) => judgedValues),
  );
  const placed = placeExperiments(analyses, { text: bylineOf(notes), link: { page: paper } }, name);
  const [body, ...moved] = withoutLongBlocks({
    name: paper,
    title: notes.title,
    parents: [HOME],
    blocks: placed.blocks,
  });
  const summary = summaryOf(analyses);
  const claims = claimBlocks(analyses);
  const blocks: Block[] = [
    { type: 'text', muted: true, text: `${bylineOf(notes)} (${paper})` },
    { ...summary, coverage: [...summary.coverage, ...describeRecomputed(analyses)], hasKey: true },
    ...opening,
    ...(claims.length > 0 ? [{ type: 'heading', level: 2, text: 'The claims' } as const, ...claims] : []),
    ...tablesScoreboard(paper, analyses, [body, ...moved, ...placed.pages]),
    ...differenceBlocks(analyses.flatMap(({ judgedValues }) => judgedValues)),
    ...times,
    { type: 'heading', level: 2, text: 'The paper and its solvers' },
    { type: 'text', text: notes.citation },
    ...solverLinks(paper, analyses),
    ...listBlocks(
      'Errata that smobench corrects',
      notes.errata.map(({ text }) => text),
    ),
    ...listBlocks(
      'Settings that the paper does not print, or that differ from its text',
      unique(analyses.flatMap(({ experiment }) => experiment.assumptions).map(describeAssumption)),
    ),
    ...provenanceBlocks(analyses),
    { type: 'choices' },
    ...body.blocks,
  ];
  return [{ ...body, blocks }, ...moved, ...placed.pages];
}
