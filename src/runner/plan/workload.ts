// Loads the data that the wanted cells need, and finds out which of them are still to be computed.
import type { DataAccess } from '../../data/catalogue/places.ts';
import { sourceName } from '../../data/load.ts';
import { checkSplit } from '../../data/prepare/splits.ts';
import { type Cell, fallbackOf, withoutFallback } from '../../experiment/cell.ts';
import { cellId, specId } from '../../results/records.ts';
import type { ResultStore } from '../../results/store.ts';
import { remember } from '../../support/collections.ts';
import { plural } from '../../support/format.ts';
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
  /** A line for each data set that runs on its fallback. */
  readonly fallbacks?: readonly string[];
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

/** Why the data does not serve the cell as it is, if it does not. */
function shortfallOf({ data, split }: Cell, loaded: RecordedData | string): string | undefined {
  if (typeof loaded === 'string') return loaded;
  const held = loaded.dataset.partitions?.length ?? 0;
  if (!split || !('partitions' in split) || split.partitions <= held) return undefined;
  return `this copy of ${sourceName(data.source)} has only ${held} of ${split.partitions} partitions; move it away to have all fetched`;
}

function describeFallback({ data, split }: Cell): string {
  return `${split && 'partitions' in split ? `${plural(split.partitions, 'partition')} of ` : ''}${sourceName(data.source)}`;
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
  const fallbacks = new Set<string>();
  const load = async ({ data: spec }: Cell): Promise<RecordedData | string> => {
    const loaded = data.get(specId(spec)) ?? (await loadData(spec, access));
    data.set(specId(spec), loaded);
    return loaded;
  };
  const jobFor = async (cell: Cell): Promise<Job | string> => {
    const loaded = await load(cell);
    const shortfall = cell.fallback && shortfallOf(cell, loaded);
    const lesser = shortfall && fallbackOf(cell);
    const other = lesser && (await load(lesser));
    if (lesser && typeof other === 'object') {
      fallbacks.add(`using ${describeFallback(lesser)} instead: ${shortfall}`);
      return jobOf(lesser, other, machine);
    }
    return typeof loaded === 'string' ? loaded : jobOf(withoutFallback(cell), loaded, machine);
  };
  for (const cell of cells) {
    const job = await jobFor(cell);
    byCell.set(cell, typeof job === 'string' ? job : remember(byKey, job.id + job.code, () => job));
  }
  const jobs = shareCosts([...byKey.values()]);
  return { byCell, data, jobs, pending: force ? jobs : pendingOf(jobs, store), fallbacks: [...fallbacks], force };
}

/** What the readers chose or doubt. */
export function dataNotes({ data, fallbacks = [] }: Workload): string[] {
  const notes = [...data.values()].flatMap((loaded) =>
    typeof loaded === 'string' ? [] : (loaded.dataset.notes ?? []),
  );
  return [...notes, ...fallbacks];
}
