// Loads the data that the wanted cells need, and finds out which of them are still to be computed.

import { MissingDataError } from '../data/catalogue-files.ts';
import { contentHash, type Dataset } from '../data/dataset.ts';
import { loadedKind } from '../data/labels.ts';
import { type DataSpec, loadDataset, sourceName } from '../data/load.ts';
import { checkSplit } from '../data/splits.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Measurements } from '../problems/metrics.ts';
import { machineOf, provenance } from '../results/provenance.ts';
import { cellId, specId } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { digest } from '../support/hash.ts';
import { codeHash } from './code-hash.ts';
import { estimateSeconds, type Job, type LoadedData } from './job.ts';
import { methodsOf } from './methods.ts';
import { rivalryOf } from './timing.ts';

export interface Survey {
  /** For each cell given: its job, or why it cannot be run. Equal cells share a job. */
  readonly byCell: ReadonlyMap<Cell, Job | string>;
  /** By specification. */
  readonly data: ReadonlyMap<string, LoadedData | string>;
  readonly stored: readonly Job[];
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

async function load(spec: DataSpec, dataDirectory: string | undefined): Promise<LoadedData | string> {
  try {
    const dataset = await loadDataset(spec, dataDirectory);
    return { dataset, content: contentHash(dataset) };
  } catch (error) {
    if (error instanceof MissingDataError) return `data unavailable: ${error.message}`;
    throw error;
  }
}

function jobOf(cell: Cell, data: LoadedData, store: ResultStore, machine: string): Job | string {
  const { problem, solver, baseline } = methodsOf(cell);
  const missing = [solver, baseline].find((one) => one?.external && one.external.identify() === undefined);
  if (missing?.external) return missing.external.remedy;
  if (cell.split) checkSplit(sourceName(cell.data.source), cell.split, data.dataset);
  const id = cellId(cell, data.content);
  const code = digest(
    codeHash(problem, solver),
    baseline ? codeHash(problem, baseline) : '',
    cell.timing ? machine : '',
  );
  return { id, code, cell, data, cost: store.result(id)?.seconds || estimateSeconds(cell, data) };
}

export async function survey(
  cells: readonly Cell[],
  store: ResultStore,
  dataDirectory: string | undefined,
): Promise<Survey> {
  const data = new Map<string, LoadedData | string>();
  const byCell = new Map<Cell, Job | string>();
  const jobs = new Map<string, Job>();
  const machine = machineOf(provenance());
  for (const cell of cells) {
    const loaded = data.get(specId(cell.data)) ?? (await load(cell.data, dataDirectory));
    data.set(specId(cell.data), loaded);
    const job = typeof loaded === 'string' ? loaded : jobOf(cell, loaded, store, machine);
    if (typeof job !== 'string' && !jobs.has(job.id)) jobs.set(job.id, job);
    byCell.set(cell, typeof job === 'string' ? job : (jobs.get(job.id) ?? job));
  }
  const isMissing = ({ id, code }: Job): boolean => (store.result(id, code)?.status ?? 'failed') === 'failed';
  // Times are only compared if they were taken side by side, so a new one brings its rivals along.
  const contested = new Set(
    [...jobs.values()].filter((job) => job.cell.timing && !store.result(job.id, job.code)).map(rivalryOf),
  );
  const isPending = (job: Job): boolean =>
    isMissing(job) || (job.cell.timing !== undefined && contested.has(rivalryOf(job)));
  const pending = new Set([...jobs.values()].filter(isPending));
  return { byCell, data, stored: [...jobs.values()].filter((job) => !pending.has(job)), pending: [...pending] };
}
