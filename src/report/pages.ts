// The report's pages: one for each paper, and an overview that also holds the user's own experiments.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Study } from '../analysis/study.ts';
import { shippedPapers } from '../experiment/published.ts';
import { shippedName } from '../experiment/targets.ts';
import { machineOf } from '../results/provenance.ts';
import { groupBy, unique } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { type Block, type Page, slug, type Table, words } from './blocks.ts';
import { scoreboard } from './scoreboard.ts';
import { type Namer, studyBlocks } from './study-blocks.ts';

interface PaperNotes {
  readonly title: string;
  readonly citation: string;
  readonly errata: readonly string[];
}

const LEGEND =
  'Exact: equal at the printed precision. Close: within the tolerance for its kind of metric. Fitted: rests on a setting chosen by matching the printed figures. Times depend on the machine, so only the winner of a time ratio is compared.';

export function namer(folder: string): Namer {
  const taken = new Set<string>();
  return (wish) => {
    let name = slug(wish);
    for (let copy = 2; taken.has(name); copy++) name = `${slug(wish)}_${copy}`;
    taken.add(name);
    return `${folder}/${name}`;
  };
}

/** The paper whose folder holds the experiment; '' for any other. */
function paperOf({ experiment }: Study): string {
  const folder = shippedName(experiment.file)?.split('/')[0] ?? '';
  return shippedPapers().includes(folder) ? folder : '';
}

function provenanceBlocks(studies: readonly Study[]): Block[] {
  const runs = studies.flatMap((study) => study.runs);
  const lines = unique(
    runs.map((run) => `smobench ${run.version}${run.commit ? ` (${run.commit})` : ''} on ${machineOf(run)}`),
  );
  return lines.length > 0 ? [{ type: 'list', summary: 'Computed by', items: lines }] : [];
}

function tablesScoreboard(studies: readonly Study[], page: string): Block[] {
  const comparisons = studies.flatMap((study) => study.comparisons).sort((a, b) => a.figure.line - b.figure.line);
  const rows = [...groupBy(comparisons, ({ figure }) => figure.table)].map(([id, own]) => ({
    label: { ...words(id), link: page ? { page, anchor: `${page}/${slug(`table-${id}`)}` } : undefined },
    comparisons: own,
  }));
  return rows.length > 0 ? [{ ...scoreboard('table', rows), notes: [LEGEND] }] : [];
}

function paperPage(paper: string, studies: readonly Study[]): Page {
  const { title, citation, errata } = parse(
    readFileSync(packagePath('data/published', `${paper}.yaml`), 'utf8'),
  ) as PaperNotes;
  const name = namer(paper);
  const blocks: Block[] = [
    { type: 'text', text: citation },
    ...tablesScoreboard(studies, paper),
    { type: 'list', summary: 'Errata that smobench corrects', items: errata },
    ...provenanceBlocks(studies),
    ...studies.flatMap((study) => studyBlocks(study, name)),
  ];
  return { name: paper, title, blocks };
}

export function papersScoreboard(studies: readonly Study[]): Table | undefined {
  const papers = groupBy(studies, (study) => paperOf(study) || (study.experiment.publication?.paper ?? ''));
  papers.delete('');
  const rows = [...papers].map(([paper, own]) => {
    const claims = own.flatMap((study) => study.claims).filter(({ status }) => status !== 'not-run');
    return {
      label: { ...words(paper), link: own.some(paperOf) ? { page: paper } : undefined },
      comparisons: own.flatMap((study) => study.comparisons),
      extra: [
        {
          text:
            claims.length > 0 ? `${claims.filter(({ status }) => status === 'holds').length} of ${claims.length}` : '',
        },
      ],
    };
  });
  return rows.length > 0 ? { ...scoreboard('paper', rows, ['claims held']), notes: [LEGEND] } : undefined;
}

function teaser({ name, title, blocks }: Page): Block[] {
  const charts = blocks.filter((block) => block.type === 'chart');
  const chart = charts.find(({ spec }) => 'vconcat' in spec) ?? charts[0];
  // The first row of maps is enough here.
  const first =
    chart && 'vconcat' in chart.spec
      ? { ...chart, name: `${name}/overview`, spec: { ...chart.spec, vconcat: chart.spec.vconcat.slice(0, 1) } }
      : chart;
  return [
    { type: 'heading', level: 2, text: title },
    { type: 'text', text: 'All its tables, figures and claims', link: { page: name } },
    ...(first ? [first] : []),
  ];
}

export function reportPages(studies: readonly Study[]): Page[] {
  const groups = groupBy(studies, paperOf);
  const own = groups.get('') ?? [];
  groups.delete('');
  const papers = [...groups].map(([paper, members]) => paperPage(paper, members));
  const name = namer('experiments');
  const overview = papersScoreboard(studies);
  const blocks = [
    ...(overview ? [overview] : []),
    ...own.flatMap((study) => studyBlocks(study, name)),
    ...papers.flatMap(teaser),
    ...provenanceBlocks(studies),
  ];
  return [{ name: 'index', title: 'smobench report', blocks }, ...papers];
}
