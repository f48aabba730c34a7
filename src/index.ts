// The library. It returns data and prints nothing. Everything here is promised to keep working; docs/library.md describes it.

import type { Analysis } from './analysis/analysis.ts';
import type { Comparison } from './analysis/ranking/comparison.ts';
import { accessFrom, dataFolder } from './data/catalogue/places.ts';
import { assemble, type Dataset } from './data/dataset.ts';
import { type Loaded, loadAsRead, resolveSource, type Source, sourceLabel } from './data/load.ts';
import { denseMatrix } from './data/matrix.ts';
import { pairsAmong } from './data/prepare/splits.ts';
import { isTable } from './data/tables/matching.ts';
import type { Status } from './problems/core/fit.ts';
import type { Measurements } from './problems/core/metrics.ts';
import type { Values } from './problems/core/settings.ts';
import { range } from './support/collections.ts';
import { InputError } from './support/errors.ts';
import { checkOptions } from './workflow/library-options.ts';
import { chooseMethod, solveOnce } from './workflow/solve.ts';
import { inDataOrder, labelled, predictions, trainedFrom } from './workflow/trained.ts';

export type { Comparison, Comparison as Contrast, Status, ValueResult as FigureResult };
export { InputError };

/** Made by `loadData` or `dataFromRows`. */
export interface Data {
  readonly rows: number;
  readonly features: number;
  /** What the reader chose or doubts, as the command prints it. */
  readonly notes: readonly string[];
}

export interface DataOptions {
  /** A folder of benchmark data; otherwise SMOBENCH_DATA. */
  readonly dataDir?: string;
  readonly offline?: boolean;
}

export interface LoadOptions extends DataOptions {
  readonly test?: string;
  readonly label?: string | number;
  /** Columns that are no features, by name or by number from 1. */
  readonly ignore?: readonly (string | number)[];
  readonly oneHot?: boolean;
  /** The line that names the columns, or 0 for none. */
  readonly header?: number;
  /** So many lines at the top hold no data. */
  readonly skip?: number;
  readonly decimal?: '.' | ',';
  readonly missing?: 'drop' | 'mean' | 'zero' | 'mode' | 'mode-or-mean';
}

export interface SolveOptions {
  readonly problem?: string;
  /** A built-in solver, or the path of a solver file. */
  readonly solver?: string;
  readonly settings?: Values;
  readonly positive?: string | number;
}

export interface Solution {
  readonly status: Status;
  readonly metrics: Measurements;
  /** Why it failed, or why its time is not that of the declared cache. */
  readonly message?: string;
}

/** One fitted function. */
export interface Fitted {
  /** The solution, with the training rows in the data's order. docs/own-solver.md says what it is for each problem. */
  readonly multipliers: Float64Array;
  readonly bias?: number;
  /** The class on the positive side, and the other. */
  readonly classes?: readonly (number | string)[];
}

/** A fit that failed has no more than a `Solution`. */
export interface TrainedSolution extends Solution, Partial<Fitted> {
  /** Those of the data, and what was made of its labels. */
  readonly notes: readonly string[];
  /** With more than two classes, in the place of `multipliers` and `bias`. */
  readonly pairs?: readonly Fitted[];
  /** Each row's class, in the data's own labels, or its target. */
  predict(rows: Data | readonly (readonly number[])[]): (number | string)[];
}

export interface RunOptions extends DataOptions {
  readonly profile?: 'quick' | 'standard' | 'reference' | 'full';
  readonly results?: string;
  readonly jobs?: number;
  /** Compute stored cells again too. */
  readonly force?: boolean;
  /** A solver to set against those of the experiments, as `--with` takes it. */
  readonly with?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface CellResult extends Omit<Solution, 'status'> {
  readonly dataset: string;
  readonly solver: string;
  readonly parameters: Values;
  readonly status: Status | 'not-run';
}

export interface ValueResult {
  readonly paper: string;
  readonly table: string;
  readonly dataset: string;
  readonly solver: string;
  readonly params: string;
  readonly metric: string;
  readonly published: number;
  readonly measured?: number;
  readonly verdict: string;
  readonly basis: string;
  readonly reason: string;
  /** What the verdict is evidence of; see docs/verdicts.md. Undefined if nothing was compared. */
  readonly evidence?: string;
  /** Of a time: its solver's cost over the baseline's, as printed, by the experiment's cost, and on the clock. */
  readonly printedRatio?: number;
  readonly modelledRatio?: number;
  readonly measuredRatio?: number;
}

export interface RunResult {
  readonly cells: readonly CellResult[];
  readonly figures: readonly ValueResult[];
  readonly claims: readonly {
    readonly text: string;
    readonly status: string;
    readonly source: string;
    readonly counterExamples: readonly string[];
  }[];
  /** Doubts about the experiment files, and damage in the results folder. */
  readonly warnings: readonly string[];
  /** What the readers of the data chose or doubt. */
  readonly notes: readonly string[];
}

interface Held extends Partial<Loaded>, Pick<LoadOptions, 'missing'> {
  readonly dataset: Dataset;
  readonly name: string;
}

// What stands behind the handles that callers get, so that it is free to change.
const handles = new WeakMap<Data, Held>();
const analyses = new WeakMap<object, readonly Analysis[]>();

function handleOf(held: Held): Data {
  const { trainingRows, features, notes = [] } = held.dataset;
  const data = { rows: trainingRows, features, notes };
  handles.set(data, held);
  return data;
}

/** Reads a LIBSVM, CSV or ARFF file, or a set of the catalogue. */
export async function loadData(source: string, options: LoadOptions = {}): Promise<Data> {
  if (typeof source !== 'string') throw new InputError('loadData needs a path or a name; for arrays use dataFromRows');
  checkOptions('loadData', options);
  const { test, dataDir, offline, oneHot, ...table } = options;
  const clashes: string[] = [];
  const sourceOf = (text: string): Source => resolveSource(text, '.', (note) => clashes.push(note));
  const sources = { source: sourceOf(source), test: test ? sourceOf(test) : undefined };
  const spec = { ...table, ...sources, oneHot: oneHot || undefined, labels: 'classes' as const };
  const { dataset, ...loaded } = await loadAsRead(spec, accessFrom(dataDir, offline));
  const notes = [...clashes, ...(dataset.notes ?? [])];
  return handleOf({
    ...loaded,
    dataset: { ...dataset, notes },
    name: sourceLabel(spec.source),
    missing: table.missing,
  });
}

export function dataFromRows(rows: readonly (readonly number[])[], labels: readonly number[]): Data {
  const isList = (list: unknown): boolean => Array.isArray(list) || ArrayBuffer.isView(list);
  if (!Array.isArray(rows) || !rows.every(isList) || !isList(labels))
    throw new InputError('dataFromRows needs an array of rows, each an array of numbers, and an array of labels');
  if (rows.length === 0 || rows.length !== labels.length)
    throw new InputError(`there are ${rows.length} rows and ${labels.length} labels; give one label for each row`);
  const bad = rows.findIndex(
    (row, index) => row.length !== rows[0].length || ![...row, labels[index]].every(Number.isFinite),
  );
  if (bad >= 0) throw new InputError(`row ${bad + 1} must have ${rows[0].length} finite numbers and a finite label`);
  const dataset = assemble({ matrix: denseMatrix(rows), labels: Float64Array.from(labels) });
  return handleOf({ dataset: { ...dataset, remarks: { warnings: [] } }, name: 'the data' });
}

/** A table is matched to the training file, as a test file is. */
function rowsToPredict(rows: Data | readonly (readonly number[])[], { dataset, matching }: Held): Dataset {
  const { features } = dataset;
  const known = handles.get(rows as Data);
  if (known && matching?.training && isTable(known.content)) return assemble(matching.match(known.content, known));
  if (known) return known.dataset;
  if (!Array.isArray(rows)) throw new InputError('predict needs rows of numbers, or data from loadData');
  const bad = rows.findIndex((row) => !Array.isArray(row) || row.length !== features || !row.every(Number.isFinite));
  if (bad >= 0) throw new InputError(`row ${bad + 1} must have ${features} finite numbers, as the training rows have`);
  return assemble({ matrix: denseMatrix(rows), labels: new Float64Array(rows.length) });
}

/** Fits one model, on the calling thread. More than two classes train one against one. */
export async function solve(data: Data, options: SolveOptions = {}): Promise<TrainedSolution> {
  const held = handles.get(data);
  if (!held) throw new InputError('solve needs data from loadData or dataFromRows');
  checkOptions('solve', options);
  const { problem = 'c-svc', solver, settings = {}, positive } = options;
  const { dataset, name } = held;
  const method = await chooseMethod(problem, solver, settings);
  const posed = labelled(name, dataset, method.problem.labels, positive);
  const { status, metrics, message, fits, data: task } = solveOnce(method, posed);
  const pairs = task.classes && pairsAmong(task.classes);
  const fitted = fits.map((fit, pair) => ({
    multipliers: inDataOrder(fit, dataset),
    bias: fit.model?.bias,
    classes: pairs?.[pair],
  }));
  const trained = fits.length === (pairs?.length ?? 1) ? trainedFrom(task, fits) : undefined;
  const predict: TrainedSolution['predict'] = (rows) => {
    if (!trained) throw new InputError(`this fit of ${problem} gave no one model to predict with`);
    const { matrix, trainingRows } = rowsToPredict(rows, held);
    return predictions(trained, matrix, range(trainingRows));
  };
  const solution = {
    status,
    metrics,
    ...(message && { message }),
    notes: task.dataset.notes ?? [],
    ...(fits.length === 1 ? fitted[0] : trained && { pairs: fitted }),
  };
  // Not enumerable, so that the rest stays plain data, which can be cloned.
  return Object.defineProperty(solution, 'predict', { value: predict }) as TrainedSolution;
}

/** Computes the missing cells of experiment files, folders or shipped papers, and stores them in `results`. */
export async function run(targets: string | readonly string[], options: RunOptions = {}): Promise<RunResult> {
  checkOptions('run', options);
  const { profile = 'standard', results = 'results/local', jobs, force, dataDir, offline, onProgress } = options;
  const { dataNotes } = await import('./runner/plan/workload.ts');
  const { runExperiments } = await import('./workflow/run-experiments.ts');
  const request = { targets: [targets].flat(), profile, results, access: accessFrom(dataDir, offline), threads: jobs };
  const warnings: string[] = [];
  const notes = new Set<string>();
  const done = await runExperiments({
    ...request,
    force,
    with: options.with,
    onWorkload: (workload) => {
      for (const note of dataNotes(workload)) notes.add(note);
    },
    onWarning: (message) => warnings.push(message),
    onProgress: ({ done: count, total }) => onProgress?.(count, total),
  });
  const result: RunResult = {
    warnings,
    notes: [...notes],
    cells: done.flatMap(({ cells }) =>
      cells
        .filter(({ wanted }) => wanted)
        .map(({ dataset, solver, parameters, result: own, missing }) => ({
          ...{ dataset, solver, parameters, metrics: own?.metrics ?? {}, message: own?.message ?? missing },
          status: own?.status ?? 'not-run',
        })),
    ),
    figures: done.flatMap(({ judgedValues }) =>
      judgedValues.map(
        ({
          paper,
          published: { table, dataset, solver, params, metric, text },
          measured,
          verdict,
          basis,
          reason,
          evidence,
          ratios,
        }) => ({
          ...{
            paper,
            table,
            dataset,
            solver,
            params,
            metric,
            published: Number(text),
            measured,
            verdict,
            basis,
            reason,
          },
          ...(evidence && { evidence }),
          ...(ratios && {
            printedRatio: ratios.printed,
            modelledRatio: ratios.modelled,
            measuredRatio: ratios.measured,
          }),
        }),
      ),
    ),
    claims: done.flatMap(({ claims }) =>
      claims.map(({ claim, status, counterExamples }) => ({
        text: claim.text,
        status,
        source: claim.source,
        counterExamples,
      })),
    ),
  };
  analyses.set(result, done);
  return result;
}

/** Compares two results folders, or two solvers whose results are in `results`. */
export async function compare(
  first: string,
  second: string,
  options: { readonly results?: string } = {},
): Promise<Comparison> {
  checkOptions('compare', options);
  const { results = 'results/local' } = options;
  return (await import('./workflow/compare.ts')).compareSets(first, second, results, { folder: dataFolder(undefined) });
}

/** The report's files by relative path, index.html among them. Nothing is written. */
export async function render(result: RunResult | Comparison): Promise<Map<string, string>> {
  const { renderComparison, renderReport } = await import('./report/write.ts');
  const known = analyses.get(result);
  if (known) return renderReport(known);
  if ('compared' in result) return renderComparison(result);
  throw new InputError('render needs what run or compare returned');
}
