// Loads the data that the wanted cells need, and finds out which of them are still to be computed.
import { MissingDataError } from '../../data/catalogue/catalogue-files.ts';
import type { DataAccess } from '../../data/catalogue/places.ts';
import { contentHash, type Dataset } from '../../data/dataset.ts';
import { type DataSpec, loadDataset, sourceName } from '../../data/load.ts';
import { loadedKind } from '../../data/prepare/labels.ts';
import { checkSplit } from '../../data/prepare/splits.ts';
import type { Cell } from '../../experiment/cell.ts';
import type { Measurements } from '../../problems/core/metrics.ts';
import { cellId, specId } from '../../results/records.ts';
import type { ResultStore } from '../../results/store.ts';
import { remember } from '../../support/collections.ts';
import { methodsOf } from '../execute/methods.ts';
import { rivalryOf } from '../timing/timing.ts';
import { cellCode } from './code-hash.ts';
import { expectedSeconds } from './expected-seconds.ts';
import { byFit, type Job, type LoadedData } from './job.ts';

export interface Workload {
  /** For each cell given: its job, or why it cannot be run. Equal cells share a job. */
  readonly byCell: ReadonlyMap<Cell, Job | string>;
  /** By specification. */
  readonly data: ReadonlyMap<string, LoadedData | string>;
  /** Every job, in the order of the cells. */
  readonly jobs: readonly Job[];
  readonly pending: readonly Job[];
}

export function factsOf(dataset: Dataset, spec: DataSpec): Measurements {
  const { trainingRows, features, labels, matrix } = dataset;
  const positives = labels.subarray(0, trainingRows).reduce((count, label) => count + (label > 0 ? 1 : 0), 0);
  return {
    n: trainingRows,
    d: features,
    ...(loadedKind(spec.labels, dataset) === 'binary' && {
      'n-positive': positives,
      'n-negative': trainingRows - positives,
    }),
    ...(matrix.rows > trainingRows && { 'n-test': matrix.rows - trainingRows }),
  };
}

/** The data with its hash, or why it cannot be had. */
export async function loadData(spec: DataSpec, access: DataAccess): Promise<LoadedData | string> {
  try {
    const dataset = await loadDataset(spec, access);
    return { dataset, content: contentHash(dataset) };
  } catch (error) {
    if (error instanceof MissingDataError) return `data unavailable: ${error.message}`;
    throw error;
  }
}

function jobOf(cell: Cell, data: LoadedData, machine: string | undefined): Job | string {
  const methods = methodsOf(cell);
  const code = cellCode(methods);
  if (code === undefined) return (methods.solver.external ?? methods.baseline?.external)?.remedy ?? '';
  if (cell.split) checkSplit(sourceName(cell.data.source), cell.split, data.dataset);
  return {
    id: cellId(cell, data.content),
    code,
    cell,
    data,
    machine: cell.timing && machine,
    cost: expectedSeconds(cell, data.dataset),
  };
}

/** Failed cells are tried again. Times are only compared if they were taken side by side, so a new one brings its rivals along. */
function pendingOf(jobs: readonly Job[], store: ResultStore): Job[] {
  const contested = new Set(jobs.filter((job) => job.cell.timing && !store.current(job)).map(rivalryOf));
  return jobs.filter(
    (job) =>
      (store.current(job)?.status ?? 'failed') === 'failed' || (job.cell.timing && contested.has(rivalryOf(job))),
  );
}

/** `machine` is the kind that will take the times. Without it, as for a queue of many kinds, any stored time serves. */
export async function planWorkload(
  cells: readonly Cell[],
  store: ResultStore,
  access: DataAccess,
  machine?: string,
): Promise<Workload> {
  const data = new Map<string, LoadedData | string>();
  const byCell = new Map<Cell, Job | string>();
  const byKey = new Map<string, Job>();
  for (const cell of cells) {
    const loaded = data.get(specId(cell.data)) ?? (await loadData(cell.data, access));
    data.set(specId(cell.data), loaded);
    const job = typeof loaded === 'string' ? loaded : jobOf(cell, loaded, machine);
    byCell.set(cell, typeof job === 'string' ? job : remember(byKey, job.id + job.code, () => job));
  }
  const jobs = [...byKey.values()];
  for (const sharing of byFit(jobs)) for (const job of sharing) Object.assign(job, { cost: job.cost / sharing.length });
  return { byCell, data, jobs, pending: pendingOf(jobs, store) };
}
