import Papa from 'papaparse';
import type { StudiedCell, Study } from '../analysis/study.ts';
import { DATA_FACTS } from '../experiment/experiment.ts';
import { shippedName } from '../experiment/targets.ts';
import type { Value } from '../problems/settings.ts';
import { unique } from '../support/collections.ts';
import { formatNumber } from '../support/format.ts';

type Row = Readonly<Record<string, Value | undefined>>;

/** What a spreadsheet would run as a formula. Negative numbers are left alone. */
const FORMULA = /^(?!-\d*\.?\d+(e[+-]?\d+)?$)[=+\-@\t\r]/i;

const ROWS_AT_A_TIME = 1000;

/** `rows` may be a generator, so that a large table is never in memory as cells. */
export function toCsv(fields: readonly string[], rows: Iterable<Row>): string {
  const pieces: string[] = [];
  let lines: unknown[][] = [[...fields]];
  const flush = (): void => {
    // A round trip through bytes leaves one flat string, and not a tree of its parts.
    if (lines.length > 0)
      pieces.push(Buffer.from(`${Papa.unparse(lines, { newline: '\n', escapeFormulae: FORMULA })}\n`).toString());
    lines = [];
  };
  for (const row of rows) if (lines.push(fields.map((field) => row[field])) >= ROWS_AT_A_TIME) flush();
  flush();
  return pieces.join('');
}

function experimentName({ experiment }: Study): string {
  return shippedName(experiment.file) ?? experiment.title;
}

/** A derived value that belongs to no one solver is repeated for each. */
function valuesOf(cell: StudiedCell, further: readonly string[], { observations }: Study): Row {
  const { metrics, interval } = cell.result ?? {};
  const derived = Object.fromEntries(
    further.map((metric) => [metric, observations.find({ name: metric }, cell)?.value]),
  );
  return Object.assign({}, metrics, derived, interval && { 'time-low': interval[0], 'time-high': interval[1] });
}

function* wantedRows(studies: readonly Study[]): Generator<{ name: string; cell: StudiedCell; values: Row }> {
  for (const study of studies) {
    const { derived, shown } = study.experiment;
    const name = experimentName(study);
    const further = unique([
      ...derived.filter(({ reduce }) => !reduce).map((one) => one.name),
      ...shown.filter((metric) => metric in DATA_FACTS),
    ]);
    for (const cell of study.cells) if (cell.wanted) yield { name, cell, values: valuesOf(cell, further, study) };
  }
}

/** A row for each wanted cell. */
export function resultsCsv(studies: readonly Study[]): string {
  const parameters = new Set<string>();
  const metrics = new Set(studies.flatMap(({ experiment }) => experiment.shown));
  for (const { cell, values } of wantedRows(studies)) {
    for (const parameter in cell.parameters) parameters.add(parameter);
    for (const metric in values) metrics.add(metric);
  }
  function* rows(): Generator<Row> {
    for (const {
      name,
      cell: { dataset, solver, result, missing, parameters: own },
      values,
    } of wantedRows(studies)) {
      yield Object.assign(
        { experiment: name, dataset, solver, status: result?.status ?? 'not-run', message: result?.message ?? missing },
        own,
        values,
      );
    }
  }
  return toCsv(unique(['experiment', 'dataset', 'solver', ...parameters, 'status', ...metrics, 'message']), rows());
}

export function comparisonCsv(studies: readonly Study[]): string {
  const comparisons = studies
    .flatMap((study) => study.comparisons)
    .sort((a, b) => a.paper.localeCompare(b.paper, 'en') || a.figure.line - b.figure.line);
  const rows = comparisons.map(
    ({ paper, figure: { table, dataset, solver, params, metric, text, unit }, measured, verdict, basis, reason }) => ({
      ...{ paper, table, dataset, solver, params, metric, published: text },
      ...{ measured: measured === undefined ? '' : formatNumber(measured, 12), unit, verdict, basis, reason },
    }),
  );
  return toCsv(
    [
      'paper',
      'table',
      'dataset',
      'solver',
      'params',
      'metric',
      'published',
      'measured',
      'unit',
      'verdict',
      'basis',
      'reason',
    ],
    rows,
  );
}

export function claimsCsv(studies: readonly Study[]): string {
  const rows = studies.flatMap((study) =>
    study.claims.map(({ claim, status, checked, total, counterExamples }) => ({
      paper: study.experiment.publication?.paper ?? shippedName(study.experiment.file)?.split('/')[0],
      ...{
        experiment: experimentName(study),
        claim: claim.id,
        text: claim.text,
        status,
        checked,
        total,
        allowed: claim.allow,
      },
      ...{ failures: counterExamples.length, 'counter-examples': counterExamples.slice(0, 50).join(' | ') },
    })),
  );
  return toCsv(
    ['paper', 'experiment', 'claim', 'text', 'status', 'checked', 'total', 'allowed', 'failures', 'counter-examples'],
    rows,
  );
}
