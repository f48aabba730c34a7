import Papa from 'papaparse';
import type { Study } from '../analysis/study.ts';
import { DATA_FACTS } from '../experiment/experiment.ts';
import { shippedName } from '../experiment/targets.ts';
import type { Value } from '../problems/settings.ts';
import { unique } from '../support/collections.ts';
import { formatNumber } from '../support/format.ts';

type Row = Readonly<Record<string, Value | undefined>>;

/** What a spreadsheet would run as a formula. Negative numbers are left alone. */
const FORMULA = /^(?!-\d*\.?\d+(e[+-]?\d+)?$)[=+\-@\t\r]/i;

export function toCsv(fields: readonly string[], rows: readonly Row[]): string {
  const lines = [[...fields], ...rows.map((row) => fields.map((field) => row[field]))];
  return `${Papa.unparse(lines, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

function experimentName({ experiment }: Study): string {
  return shippedName(experiment.file) ?? experiment.title;
}

/** A row for each wanted cell. A derived value that belongs to no one solver is repeated for each. */
export function resultsCsv(studies: readonly Study[]): string {
  const [parameters, metrics] = [new Set<string>(), new Set<string>()];
  const rows = studies.flatMap((study) => {
    const { experiment, observations, cells } = study;
    const name = experimentName(study);
    const derived = experiment.derived.filter(({ reduce }) => !reduce).map((derivation) => derivation.name);
    for (const metric of experiment.shown) metrics.add(metric);
    const further = unique([...derived, ...experiment.shown.filter((metric) => metric in DATA_FACTS)]);
    return cells
      .filter(({ wanted }) => wanted)
      .map((cell): Row => {
        const { dataset, solver, result, missing } = cell;
        const [low, high] = result?.interval ?? [];
        const values = {
          ...result?.metrics,
          ...Object.fromEntries(further.map((metric) => [metric, observations.find({ name: metric }, cell)?.value])),
          ...(result?.interval && { 'time-low': low, 'time-high': high }),
        };
        for (const parameter in cell.parameters) parameters.add(parameter);
        for (const metric in values) metrics.add(metric);
        return Object.assign(
          {
            experiment: name,
            dataset,
            solver,
            status: result?.status ?? 'not-run',
            message: result?.message ?? missing,
          },
          cell.parameters,
          values,
        );
      });
  });
  return toCsv(['experiment', 'dataset', 'solver', ...parameters, 'status', ...metrics, 'message'], rows);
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
