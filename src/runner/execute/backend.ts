import { availableParallelism } from 'node:os';
import { sourceName } from '../../data/load.ts';
import { type Outcome, portable, type ResultRecord } from '../../results/records.ts';
import type { ResultStore, Unfinished } from '../../results/store.ts';
import { pathFrom } from '../../support/paths.ts';
import { SecondsEstimator } from '../plan/expected-seconds.ts';
import type { Deliver, Job, Journal, Step } from '../plan/job.ts';
import type { Workload } from '../plan/workload.ts';
import { runTimed, secondsWithTiming } from '../timing/timing.ts';
import { defaultMemoryMB } from './memory.ts';
import { runInParallel } from './parallel.ts';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The share of the expected work that is done. It takes a pass over the cells, so ask only to show it. */
  share(): number;
}

/** Computes a workload's pending jobs somewhere, and delivers each outcome once. */
export type Backend = (workload: Workload, deliver: Deliver, journal: Journal) => Promise<void>;

export const NO_JOURNAL: Journal = { read: () => [], write: () => {} };

export function localBackend(threads: number = availableParallelism(), memoryMB: number = defaultMemoryMB()): Backend {
  return async ({ pending }, deliver, journal) => {
    const [untimed, timed] = [pending.filter(({ cell }) => !cell.timing), pending.filter(({ cell }) => cell.timing)];
    await runInParallel(untimed, threads, memoryMB, deliver, journal);
    await runTimed(timed, memoryMB, deliver, journal);
  };
}

/** Notes what each specification loaded as, and makes this code's results the latest again after a change was undone. */
function recordWorkload({ data, jobs }: Workload, store: ResultStore): void {
  for (const loaded of data.values()) if (typeof loaded === 'object') store.addData(loaded.record);
  for (const job of jobs) {
    const current = store.current(job);
    const latest = store.versionsOf(job.id).findLast(({ origin }) => origin === current?.origin);
    if (current && current !== latest) store.append(current);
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

function recordOf(
  { id, code, cell: whole, data: { content } }: Job,
  outcome: Outcome,
): Omit<ResultRecord, 'type' | 'run'> {
  const { data: spec, ...cell } = portable(whole);
  const origin = whole.solverFile && pathFrom('.', whole.solverFile);
  return { id, code, cell: { dataset: sourceName(spec.source), content, ...cell }, origin, ...outcome };
}

function journalIn(store: ResultStore, { force }: Workload): Journal {
  return {
    read: (job) => (force ? [] : store.unfinishedOf(job)).map(stepOf),
    write: (job, step) =>
      store.addUnfinished(
        'part' in step
          ? { type: 'part', id: job.id, code: job.code, part: step.part }
          : { type: 'result', ...recordOf(job, step.outcome) },
      ),
  };
}

function stepOf(record: Unfinished): Step {
  if (record.type === 'part') return { part: record.part };
  const { status, message, metrics, spread, trace, samples, shortCacheMB, seconds } = record;
  return { outcome: { status, message, metrics, spread, trace, samples, shortCacheMB, seconds } };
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
  const deliver: Deliver = (job, outcome, run) => {
    store.addResult(recordOf(job, outcome), run);
    onProgress?.(advance(job, secondsWithTiming(job.cell, outcome.seconds)));
  };
  await backend(workload, deliver, journalIn(store, workload));
}
