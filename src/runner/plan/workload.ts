// Loads the data that the wanted cells need, and finds out which of them are still to be computed.
import type { DataAccess } from '../../data/catalogue/places.ts';
import { sourceName } from '../../data/load.ts';
import { checkSplit } from '../../data/prepare/splits.ts';
import type { Cell } from '../../experiment/cell.ts';
import { cellId, specId } from '../../results/records.ts';
import type { ResultStore } from '../../results/store.ts';
import { remember } from '../../support/collections.ts';
import { methodsOf } from '../execute/methods.ts';
import { rivalryOf } from '../timing/timing.ts';
import { cellCode } from './code-key.ts';
import { expectedSeconds } from './expected-seconds.ts';
import { cellOn, type Job, shareCosts } from './job.ts';
import { loadData, type RecordedData } from './loaded-data.ts';

export interface Workload {
  /** For each cell given: its job, or why it cannot be run. Equal cells share a job. */
  readonly byCell: ReadonlyMap<Cell, Job | string>;
  /** By specification. */
  readonly data: Map<string, RecordedData | string>;
  /** Every job, in the order of the cells. */
  readonly jobs: readonly Job[];
  readonly pending: readonly Job[];
  /** Nothing that is stored may be used, not even a fold. */
  readonly force?: boolean;
}

export interface WorkloadOptions extends Partial<Pick<Workload, 'data' | 'force'>> {
  /** The kind that will take the times. Without it, as for a queue of many kinds, any stored time serves. */
  readonly machine?: string;
}

function jobOf(planned: Cell, data: RecordedData, machine: string | undefined): Job | string {
  const methods = methodsOf(planned);
  const code = cellCode(methods);
  if (code === undefined) return (methods.solver.external ?? methods.baseline?.external)?.remedy ?? '';
  const cell = cellOn(planned, data.record);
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

export async function planWorkload(
  cells: readonly Cell[],
  store: ResultStore,
  access: DataAccess,
  { machine, force, data = new Map() }: WorkloadOptions = {},
): Promise<Workload> {
  const byCell = new Map<Cell, Job | string>();
  const byKey = new Map<string, Job>();
  for (const cell of cells) {
    const loaded = data.get(specId(cell.data)) ?? (await loadData(cell.data, access));
    data.set(specId(cell.data), loaded);
    const job = typeof loaded === 'string' ? loaded : jobOf(cell, loaded, machine);
    byCell.set(cell, typeof job === 'string' ? job : remember(byKey, job.id + job.code, () => job));
  }
  const jobs = shareCosts([...byKey.values()]);
  return { byCell, data, jobs, pending: force ? jobs : pendingOf(jobs, store), force };
}

/** What the readers chose or doubt. */
export function dataNotes({ data }: Workload): string[] {
  return [...data.values()].flatMap((loaded) => (typeof loaded === 'string' ? [] : (loaded.dataset.notes ?? [])));
}
