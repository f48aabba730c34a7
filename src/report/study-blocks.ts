// What the report says about one experiment.
import { describePlace } from '../analysis/claims.ts';
import type { Study } from '../analysis/study.ts';
import type { Figure } from '../experiment/experiment.ts';
import { selectsFigure } from '../experiment/published.ts';
import { isFinished } from '../problems/fit.ts';
import { unique } from '../support/collections.ts';
import { plural } from '../support/format.ts';
import { type Block, type Chart, type Namer, shortList, slug, type Table, words } from './blocks.ts';
import { convergenceSpec, linesSpec } from './curves.ts';
import { detailer } from './figure-details.ts';
import { heatmapSpec } from './heatmap.ts';
import { histogramSpec } from './histogram.ts';
import { leagueBlocks } from './league-blocks.ts';
import { noiseBlocks } from './noise-blocks.ts';
import { paperTable } from './paper-table.ts';
import { resultsTables } from './results-table.ts';

const SPECS = { heatmap: heatmapSpec, lines: linesSpec, convergence: convergenceSpec, histogram: histogramSpec };
const MOST_LISTED = 40;

function chartOf(figure: Figure, study: Study, name: Namer): Chart[] {
  const spec = SPECS[figure.type](figure, study);
  if (!spec) return [];
  const hasUnfinished = /"text":"✗"|"unfinished":true/.test(JSON.stringify(spec));
  const notes = [
    figure.note,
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

function claimBlocks({ claims }: Study): Block[] {
  if (claims.length === 0) return [];
  const body = claims.map(({ claim, status, checked, total, counterExamples }) => [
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
  ]);
  const head = [
    [words('claim'), words(''), { text: 'status' }, { text: 'places checked' }, { text: 'counter-examples' }],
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

export function paperTables(study: Study, name: Namer): Table[] {
  const { experiment, comparisons } = study;
  const detailsOf = detailer(study);
  return (experiment.publication?.tables ?? []).flatMap((entry) => {
    const own = comparisons.filter(({ figure }) => figure.table === entry.id && selectsFigure(entry.where, figure));
    return own.length > 0 ? [paperTable(name(`table-${entry.id}`), entry, own, detailsOf)] : [];
  });
}

export function studyBlocks(study: Study, name: Namer): Block[] {
  const { experiment, cells } = study;
  const run = cells.filter(({ result }) => result);
  const unfinished = run.flatMap((cell) =>
    cell.result && !isFinished(cell.result.status)
      ? [`${describePlace(cell)}: ${cell.result.status}${cell.result.message ? `, ${cell.result.message}` : ''}`]
      : [],
  );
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
    ...claimBlocks(study),
    ...experiment.figures.flatMap((figure) => chartOf(figure, study, name)),
    ...leagueBlocks(study, name),
    ...paperTables(study, name),
    ...resultsTables(study, name(`${experiment.title}-results`)),
    ...noiseBlocks(study, name),
  ];
  return blocks.filter((block) => block !== false);
}
