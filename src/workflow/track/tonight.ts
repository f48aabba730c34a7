// Computes a suite afresh, and puts what it gave into the form of a night.
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { type AnalysedCell, type Analysis, metricsInUse } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import { TOLERANCES } from '../../analysis/solved.ts';
import type { Unrun } from '../../analysis/tracking/coverage.ts';
import type { Tonight } from '../../analysis/tracking/judge.ts';
import { type Rules, VERDICT_RANKS } from '../../analysis/tracking/values.ts';
import { UNAVAILABLE } from '../../analysis/values/observations.ts';
import type { DataAccess } from '../../data/catalogue/places.ts';
import type { Experiment } from '../../experiment/experiment.ts';
import { shippedName } from '../../experiment/targets.ts';
import { isFinished } from '../../problems/core/fit.ts';
import type { NightCell } from '../../results/history.ts';
import { newRun } from '../../results/provenance.ts';
import type { ResultRecord } from '../../results/records.ts';
import { ResultStore } from '../../results/store.ts';
import { localBackend, type Progress, runPending } from '../../runner/execute/backend.ts';
import { methodsOf } from '../../runner/execute/methods.ts';
import type { Job } from '../../runner/plan/job.ts';
import { dataNotes, planWorkload, type Workload } from '../../runner/plan/workload.ts';
import { remember } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { headOf, repositoryAround } from '../../support/git.ts';
import { packagePath } from '../../support/package.ts';
import { pathFrom, pathWithin } from '../../support/paths.ts';
import { analysePlans } from '../analyses.ts';
import { workloadFinder } from '../finder.ts';
import { type Plan, wantedCells } from '../plans.ts';

export interface SuiteOptions {
  readonly only?: string;
  readonly access: DataAccess;
  readonly threads?: number;
  readonly memoryMB?: number;
  readonly onWarning: (message: string) => void;
  /** Hears what the readers chose, and of the steps that have no progress bar. */
  readonly onNote: (note: string) => void;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Computed extends Omit<Tonight, 'timed' | 'takesAllTimes' | 'damage'> {
  /** The finished cells of experiments that list `time`, by id, each with what it took. */
  readonly toTime: ReadonlyMap<string, { readonly job: Job; readonly seconds: number }>;
  /** Those of them that an outside program fits. It is not ours to keep, so they are not timed. */
  readonly outside: number;
}

/** Computes every cell untimed, into a store that is thrown away. */
async function computeAfresh(
  plans: readonly Plan[],
  options: SuiteOptions,
): Promise<{ analyses: Analysis[]; workload: Workload }> {
  const untimed = plans.map(({ experiment, cells }) => ({
    experiment,
    cells: cells.map((one) => ({ ...one, cell: one.cell && { ...one.cell, timing: undefined } })),
  }));
  const store = new ResultStore(mkdtempSync(resolve(tmpdir(), 'smobench-')));
  try {
    const workload = await planWorkload(wantedCells(untimed), store, options.access);
    if (workload.jobs.length === 0)
      throw new InputError('none of these cells can be run here; "smobench run --dry-run" says what is missing');
    for (const note of dataNotes(workload)) options.onNote(note);
    await runPending(workload, store, localBackend(options.threads, options.memoryMB), options.onProgress);
    return { analyses: analysePlans(untimed, store, workloadFinder(workload, store)), workload };
  } finally {
    rmSync(store.folder, { recursive: true, force: true });
  }
}

function labelOf(cell: AnalysedCell): string {
  return `${cell.cell?.problem}: ${describePlace(cell)}`;
}

/** Every count, the objective, and whatever else the experiment uses. `known` is the same cell from another experiment. */
function nightCell(cell: AnalysedCell, result: ResultRecord, experiment: Experiment, known?: NightCell): NightCell {
  const used = metricsInUse(experiment);
  const isCount = (name: string): boolean =>
    experiment.metrics[name]?.kind === 'count' && !experiment.metrics[name].higherIsBetter;
  const chosen = (test: (name: string) => boolean): Record<string, number> =>
    Object.fromEntries(Object.entries(result.metrics).filter(([name]) => test(name)));
  const values = {
    ...known?.values,
    ...chosen((name) => used.includes(name) && !isCount(name) && name !== 'objective'),
  };
  return {
    label: labelOf(cell),
    status: result.status,
    counts: chosen(isCount),
    objective: result.metrics.objective,
    data: result.cell.content,
    ...known,
    values: Object.keys(values).length > 0 ? values : undefined,
  };
}

function verdictsOf({ experiment, judgedValues, claims }: Analysis): string[][] {
  const ofValues = judgedValues.map(({ paper, published: { table, dataset, solver, params, metric }, verdict }) => [
    [paper, `Table ${table}`, dataset, solver, params, metric].filter(Boolean).join(', '),
    verdict,
  ]);
  const name = shippedName(experiment.file) ?? basename(experiment.file);
  const ofClaims = claims.map(({ claim, status }) => [`${name}, claim ${claim.id}`, status]);
  return [...ofValues, ...ofClaims].filter(([, verdict]) => Object.hasOwn(VERDICT_RANKS, verdict));
}

/** Of the repository around the user's experiments, unless that is smobench's own. */
function projectCommit(plans: readonly Plan[]): string | undefined {
  const own = plans.map(({ experiment }) => experiment).filter(({ file }) => !shippedName(file));
  const repository = own.length > 0 ? repositoryAround(dirname(resolve(own[0].file))) : undefined;
  if (!repository || pathWithin(repository, realpathSync(packagePath())) === '.') return undefined;
  const files = own.flatMap(({ file, solvers }) => [file, ...solvers.flatMap(({ choice }) => choice.solverFile ?? [])]);
  return headOf(
    repository,
    files.flatMap((file) => (existsSync(file) && pathWithin(repository, realpathSync(file))) || []),
  );
}

/** Experiments are named from `historyFolder`. */
export async function computeTonight(
  plans: readonly Plan[],
  historyFolder: string,
  options: SuiteOptions,
): Promise<Computed> {
  const { analyses, workload } = await computeAfresh(plans, options);
  const jobs = new Map(workload.jobs.map((job) => [job.id + job.code, job]));
  const sources = plans.map(({ experiment: { file } }) => shippedName(file) ?? pathFrom(historyFolder, file));
  const cells: Record<string, NightCell> = {};
  const rules = new Map<string, Rules>();
  const toTime = new Map<string, { job: Job; seconds: number }>();
  const [outside, unrun] = [new Set<string>(), [] as Unrun[]];
  const firstVariants = new Map<string, string>();
  for (const [plan, { cells: own, experiment }] of analyses.entries()) {
    const from = sources[plan];
    for (const [index, cell] of own.entries()) {
      const { result, dataset, missing: reason = '', parameters } = cell;
      if (cell.wanted && cell.cell && !result)
        unrun.push({ label: labelOf(cell), from, dataset, reason, lacksData: reason.startsWith(UNAVAILABLE) });
      const job = result && jobs.get(result.id + result.code);
      if (!result || !job) continue;
      const { timing } = plans[plan].cells[index].cell ?? {};
      // One id serves two solver files of one name, and a fit that is timed with its parsing and without.
      const variant = `${result.code} ${timing?.parsing === true}`;
      const id = remember(firstVariants, result.id, () => variant) === variant ? result.id : `${result.id} ${from}`;
      cells[id] = { from, ...nightCell(cell, result, experiment, cells[id]) };
      const tolerance = Math.max(...TOLERANCES.map((name) => Number(parameters[name] ?? 0)));
      rules.set(id, {
        metrics: { ...rules.get(id)?.metrics, ...experiment.metrics },
        tolerance,
        measured: result.metrics,
      });
      if (!timing || !(isFinished(result.status) || result.status === 'iteration-limit')) continue;
      if (methodsOf(job.cell).solver.external) outside.add(id);
      else
        toTime.set(id, {
          job: { ...job, cell: { ...job.cell, timing, baseline: undefined } },
          seconds: result.seconds,
        });
    }
  }
  const fileOf = (from: string): string =>
    from.startsWith('./') ? resolve(historyFolder, from) : packagePath('experiments', `${from}.yaml`);
  const { id: _id, ...provenance } = newRun();
  const verdicts = Object.fromEntries(analyses.flatMap(verdictsOf));
  return {
    night: { ...provenance, type: 'night', projectCommit: projectCommit(plans), only: options.only, cells, verdicts },
    ...{ rules, unrun, toTime, outside: outside.size },
    isElsewhere: (from) => !sources.includes(from) && existsSync(fileOf(from)),
  };
}
