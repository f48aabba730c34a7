import { metricsOf, parametersOf } from '../../problems/core/fit.ts';
import { COMMON_METRICS, type Metric, type Metrics } from '../../problems/core/metrics.ts';
import type { Family, Solver } from '../../problems/core/problem.ts';
import type { Parameter, Parameters } from '../../problems/core/settings.ts';
import { RUN_PARAMETERS } from '../../problems/core/solver-run.ts';
import { STOP_AFTER } from '../../problems/core/stop-after.ts';
import { KERNEL_PARAMETERS } from '../../problems/kernel/kernel-settings.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { escapeMarkdown } from '../../report/formats/markdown.ts';
import { groupBy } from '../../support/collections.ts';
import { code, table, withChoices } from './markdown-table.ts';

type Row = string[];

const EVERYWHERE: Parameters = { ...RUN_PARAMETERS, ...STOP_AFTER };

function settingRows(parameters: Parameters): Row[] {
  return Object.entries<Parameter>(parameters).map(([name, { about, choices, default: fallback }]) => [
    code(name),
    fallback === undefined ? '' : code(`${fallback}`),
    withChoices(about, choices),
  ]);
}

function metricRows(metrics: Metrics): Row[] {
  return Object.entries<Metric>(metrics).map(([name, { about, unit = '', needs }]) => [
    code(name),
    unit,
    `${escapeMarkdown(about)}${needs === 'audit' ? '. Needs `audit`' : ''}`,
  ]);
}

function without(rows: readonly Row[], known: readonly Row[]): Row[] {
  return rows.filter((row) => !known.some((other) => `${other}` === `${row}`));
}

/** A row that several solvers have stands once, with their names. */
function bySolvers(common: readonly Row[], solvers: readonly Solver[], rowsOf: (solver: Solver) => Row[]): Row[] {
  const all = solvers.flatMap((solver) => rowsOf(solver).map((row) => ({ row, solver })));
  const own = [...groupBy(all, ({ row }) => `${row}`).values()].map((same) => [
    ...same[0].row,
    same.length === solvers.length ? 'all' : same.map(({ solver }) => code(solver.name)).join(', '),
  ]);
  return [...common.map((row) => [...row, 'all']), ...own];
}

function problemSection({ problem, solvers }: Family): string[] {
  const parameters = parametersOf(problem);
  const hasKernel = 'gamma' in parameters;
  const settings = without(
    settingRows(parameters),
    settingRows({ ...EVERYWHERE, ...(hasKernel && KERNEL_PARAMETERS) }),
  );
  const metrics = without(metricRows(metricsOf(problem, [])), metricRows(COMMON_METRICS));
  return [
    `### ${code(problem.name)}`,
    `${escapeMarkdown(problem.about)}.${hasKernel ? ' It takes the [kernel settings](#kernel-settings).' : ''}`,
    table(
      ['Solver', 'Method'],
      solvers.map(({ name, about }) => [code(name), escapeMarkdown(about)]),
    ),
    table(
      ['Setting', 'Default', 'Meaning', 'Solvers'],
      bySolvers(settings, solvers, (solver) => settingRows(solver.parameters ?? {})),
    ),
    table(
      ['Metric', 'Unit', 'Meaning', 'Solvers'],
      bySolvers(metrics, solvers, (solver) => without(metricRows(solver.metrics ?? {}), metrics)),
    ),
  ];
}

export function problemSections(): string[] {
  return [
    FAMILIES.map(({ problem: { name } }) => `[${code(name)}](#${name})`).join(' · '),
    '### Settings of every problem',
    table(['Setting', 'Default', 'Meaning'], settingRows(EVERYWHERE)),
    '### Kernel settings',
    table(['Setting', 'Default', 'Meaning'], settingRows(KERNEL_PARAMETERS)),
    '### Metrics of every problem',
    table(['Metric', 'Unit', 'Meaning'], metricRows(COMMON_METRICS)),
    ...FAMILIES.flatMap(problemSection),
  ];
}
