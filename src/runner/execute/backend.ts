import { availableParallelism } from 'node:os';
import { sourceName } from '../../data/load.ts';
import type { Cell } from '../../experiment/cell.ts';
import { meanNonzeros } from '../../problems/core/work.ts';
import { portable, type ResultRecord, specId } from '../../results/records.ts';
import type { ResultStore } from '../../results/store.ts';
import { unique } from '../../support/collections.ts';
import { SecondsEstimator } from '../plan/expected-seconds.ts';
import type { Deliver, Job } from '../plan/job.ts';
import { factsOf, type Workload } from '../plan/workload.ts';
import { runTimed } from '../timing/timing.ts';
import { defaultMemoryMB } from './memory.ts';
import { runInParallel } from './parallel.ts';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The share of the expected work that is done. It takes a pass over the cells, so ask only to show it. */
  share(): number;
}

/** Computes a workload's pending jobs somewhere, and delivers each outcome once. */
export type Backend = (workload: Workload, deliver: Deliver) => Promise<void>;

export function localBackend(threads: number = availableParallelism(), memoryMB: number = defaultMemoryMB()): Backend {
  return async ({ pending }, deliver) => {
    await runInParallel(
      pending.filter(({ cell }) => !cell.timing),
      threads,
      memoryMB,
      deliver,
    );
    await runTimed(
      pending.filter(({ cell }) => cell.timing),
      memoryMB,
      deliver,
    );
  };
}

/** Notes what each specification loaded as, and makes this code's results the latest again after a change was undone. */
function recordWorkload({ byCell, data, jobs }: Workload, store: ResultStore): void {
  for (const spec of unique([...byCell.keys()].map((cell) => cell.data))) {
    const loaded = data.get(specId(spec));
    if (typeof loaded !== 'object') continue;
    const { dataset, content } = loaded;
    store.addData({
      type: 'data',
      spec: specId(spec),
      content,
      facts: factsOf(dataset, spec),
      nonzeros: meanNonzeros(dataset),
      otherEdition: dataset.otherEdition,
    });
  }
  for (const job of jobs) {
    const current = store.current(job);
    if (current && current !== store.result(job.id)) store.append(current);
  }
}

function progressMeter(jobs: readonly Job[]): (job: Job, seconds: number) => Progress {
  const left = new Set(jobs);
  const estimator = new SecondsEstimator();
  let spent = 0;
  const share = (): number =>
    left.size === 0 ? 1 : spent / (spent + [...left].reduce((sum, job) => sum + estimator.seconds(job), 0));
  return (job, seconds) => {
    left.delete(job);
    spent += seconds;
    estimator.learn(job, seconds);
    return { done: jobs.length - left.size, total: jobs.length, share };
  };
}

/** Computes the workload's pending cells, storing each as it finishes. */
export async function runPending(
  workload: Workload,
  store: ResultStore,
  backend: Backend,
  onProgress?: (progress: Progress) => void,
): Promise<void> {
  recordWorkload(workload, store);
  const advance = progressMeter(workload.pending);
  await backend(workload, (job, outcome, run) => {
    const { data: spec, ...cell } = portable(job.cell);
    store.addResult(
      {
        id: job.id,
        code: job.code,
        cell: { dataset: sourceName(spec.source), content: job.data.content, ...cell },
        ...outcome,
      },
      run,
    );
    onProgress?.(advance(job, outcome.seconds + (job.cell.timing?.seconds ?? 0)));
  });
}

/** A planned cell's result, or why it has none. */
export function resultOf(cell: Cell, { byCell }: Workload, store: ResultStore): ResultRecord | string | undefined {
  const job = byCell.get(cell);
  return typeof job === 'object' ? store.current(job) : job;
}
