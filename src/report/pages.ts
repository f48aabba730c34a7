// The report's pages: one for each paper or shipped folder, and a front page that also holds the user's own experiments.

import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Study } from '../analysis/study.ts';
import { shippedPapers } from '../experiment/published.ts';
import { shippedName } from '../experiment/targets.ts';
import { groupBy, unique } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { type Block, namer, type Page, slug, type Table, type TableCell, words } from './blocks.ts';
import { describeRun } from './figure-details.ts';
import { heatmapSpec } from './heatmap.ts';
import { type ScoreRow, scoreboard } from './scoreboard.ts';
import { studyBlocks } from './study-blocks.ts';
import { timeSummary } from './time-tables.ts';

interface PaperNotes {
  readonly title: string;
  readonly citation: string;
  readonly errata: readonly string[];
}

const LEAGUE = 'league';
/** Without a figure of its own, the front page shows a heatmap from the first of these that has one, and otherwise from any paper. */
const SHOWCASE = ['torres-thesis', 'torres-csmo'];

function notesOf(paper: string): PaperNotes {
  return parse(readFileSync(packagePath('data/published', `${paper}.yaml`), 'utf8')) as PaperNotes;
}

function folderOf({ experiment }: Study): string {
  return shippedName(experiment.file)?.split('/')[0] ?? '';
}

/** The paper whose folder holds the experiment; '' for any other. */
function paperOf(study: Study): string {
  return shippedPapers().includes(folderOf(study)) ? folderOf(study) : '';
}

function listBlocks(summary: string, items: readonly string[]): Block[] {
  return items.length > 0 ? [{ type: 'list', summary: `${summary} (${items.length})`, items }] : [];
}

function provenanceBlocks(studies: readonly Study[]): Block[] {
  return listBlocks('Computed by', unique(studies.flatMap((study) => study.runs).map(describeRun)));
}

function tablesScoreboard(studies: readonly Study[], page: string): Block[] {
  const comparisons = studies.flatMap((study) => study.comparisons).sort((a, b) => a.figure.line - b.figure.line);
  const rows = [...groupBy(comparisons, ({ figure }) => figure.table)].map(([id, own]) => ({
    label: { ...words(id), link: { page, anchor: `${page}/${slug(`table-${id}`)}` } },
    comparisons: own,
  }));
  if (rows.every(({ label }) => /\d|^text$/.test(label.text)))
    rows.sort((a, b) => a.label.text.localeCompare(b.label.text, 'en', { numeric: true }));
  return rows.length > 0 ? [scoreboard('table', rows)] : [];
}

function paperPage(paper: string, studies: readonly Study[]): Page {
  const { title, citation, errata } = notesOf(paper);
  const name = namer(paper);
  const assumptions = studies.flatMap(({ experiment }) => experiment.assumptions);
  const blocks: Block[] = [
    { type: 'text', text: citation },
    ...tablesScoreboard(studies, paper),
    ...timeSummary(
      name('times'),
      studies.flatMap((study) => study.comparisons),
    ),
    ...listBlocks('Errata that smobench corrects', errata),
    ...listBlocks(
      'Settings that the paper does not print',
      unique(assumptions.map((one) => `${one.basis}: ${one.text}`)),
    ),
    ...provenanceBlocks(studies),
    ...studies.flatMap((study) => studyBlocks(study, name)),
  ];
  return { name: paper, title, blocks };
}

function leaguePage(studies: readonly Study[]): Page {
  const name = namer(LEAGUE);
  const text = "Each problem's solvers, from whichever paper, on the same data, grid and stopping rule.";
  const blocks = [...provenanceBlocks(studies), ...studies.flatMap((study) => studyBlocks(study, name))];
  return { name: LEAGUE, title: 'The league', blocks: [{ type: 'text', text }, ...blocks] };
}

function scoreRow(label: TableCell, studies: readonly Study[]): ScoreRow {
  const claims = studies.flatMap((study) => study.claims).filter(({ status }) => status !== 'not-run');
  const held = claims.filter(({ status }) => status === 'holds');
  return {
    label,
    comparisons: studies.flatMap((study) => study.comparisons),
    extra: [{ text: claims.length > 0 ? `${held.length} of ${claims.length}` : '' }],
  };
}

export function papersScoreboard(studies: readonly Study[]): Table | undefined {
  const papers = groupBy(studies, (study) => paperOf(study) || (study.experiment.publication?.paper ?? ''));
  papers.delete('');
  const rows = [...papers].map(([paper, own]) =>
    scoreRow(
      { ...words(paper), ...(own.some(paperOf) && { link: { page: paper }, tooltip: notesOf(paper).title }) },
      own,
    ),
  );
  const total = rows.length > 1 ? [scoreRow(words('all'), [...papers.values()].flat())] : [];
  return rows.length > 0 ? scoreboard('paper', [...rows, ...total], ['claims held']) : undefined;
}

/** The figures that experiments draw for the front page. Their titles are inside. */
function frontCharts(studies: readonly Study[]): Block[] {
  const charts = studies.flatMap((study) =>
    study.experiment.figures.flatMap((figure) => {
      const spec = figure.front && heatmapSpec(figure, study);
      return spec ? { spec, study } : [];
    }),
  );
  return charts.flatMap(({ spec, study }, index): Block[] => {
    const paper = paperOf(study);
    const chart: Block = {
      type: 'chart',
      name: `overview${index > 0 ? `-${index + 1}` : ''}`,
      caption: study.experiment.title,
      spec,
    };
    return paper ? [...introduction({ name: paper, title: notesOf(paper).title }), chart] : [chart];
  });
}

function introduction({ name, title }: Pick<Page, 'name' | 'title'>): Block[] {
  return [
    { type: 'heading', level: 2, text: title },
    { type: 'text', text: 'All its tables, figures and claims', link: { page: name } },
  ];
}

/** The first row of one heatmap. */
function showcase(papers: readonly Page[]): Block[] {
  const preferred = SHOWCASE.flatMap((paper) => papers.filter(({ name }) => name === paper));
  for (const { name, title, blocks } of [...preferred, ...papers]) {
    for (const chart of blocks) {
      if (chart.type !== 'chart' || !('vconcat' in chart.spec)) continue;
      return [
        ...introduction({ name, title }),
        { ...chart, name: 'overview', spec: { ...chart.spec, vconcat: chart.spec.vconcat.slice(0, 1) } },
      ];
    }
  }
  return [];
}

export function reportPages(studies: readonly Study[]): Page[] {
  const groups = groupBy(studies, (study) => (folderOf(study) === LEAGUE ? LEAGUE : paperOf(study)));
  const [own = [], league] = [groups.get(''), groups.get(LEAGUE)];
  const papers = [...groups]
    .filter(([paper]) => paper !== '' && paper !== LEAGUE)
    .map(([paper, members]) => paperPage(paper, members));
  const name = namer('experiments');
  const overview = papersScoreboard(studies);
  const front = frontCharts(studies);
  const toLeague: Block = { type: 'text', text: 'The league: all solvers side by side', link: { page: LEAGUE } };
  const blocks = [
    ...(overview ? [overview] : []),
    ...(league ? [toLeague] : []),
    ...own.flatMap((study) => studyBlocks(study, name)),
    ...(front.length > 0 ? front : showcase(papers)),
    ...provenanceBlocks(studies),
  ];
  return [{ name: 'index', title: 'smobench report', blocks }, ...papers, ...(league ? [leaguePage(league)] : [])];
}
