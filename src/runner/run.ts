import { availableParallelism } from 'node:os';
import { sourceName } from '../data/load.ts';
import type { Cell } from '../experiment/cell.ts';
import { type ResultRecord, specId } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { unique } from '../support/collections.ts';
import type { Deliver } from './job.ts';
import { defaultMemoryMB } from './memory.ts';
import { runInParallel } from './parallel.ts';
import { costOf } from './schedule.ts';
import { factsOf, type Survey } from './survey.ts';
import { runTimed } from './timing.ts';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The share of the expected work that is done. */
  readonly share: number;
}

export interface RunOptions {
  readonly jobs?: number;
  readonly memoryMB?: number;
  readonly onProgress?: (progress: Progress) => void;
}

/** Notes what each specification loaded as, and makes this code's results the latest again after a change was undone. */
function recordSurvey({ byCell, data, stored }: Survey, store: ResultStore): void {
  for (const spec of unique([...byCell.keys()].map((cell) => cell.data))) {
    const loaded = data.get(specId(spec));
    if (typeof loaded === 'object')
      store.addData({
        type: 'data',
        spec: specId(spec),
        content: loaded.content,
        facts: factsOf(loaded.dataset, spec),
      });
  }
  for (const { id, code } of stored) {
    const current = store.result(id, code);
    if (current && current !== store.result(id)) store.append(current);
  }
}

/** Computes the survey's pending cells, storing each as it finishes. */
export async function runPending(survey: Survey, store: ResultStore, options: RunOptions = {}): Promise<void> {
  const { jobs = availableParallelism(), memoryMB = defaultMemoryMB(), onProgress } = options;
  const { pending } = survey;
  recordSurvey(survey, store);
  const totalCost = costOf(pending);
  let [done, doneCost] = [0, 0];
  const deliver: Deliver = ({ id, code, cell: { data: spec, ...cell }, data, cost }, outcome) => {
    store.addResult({
      id,
      code,
      cell: { dataset: sourceName(spec.source), content: data.content, ...cell },
      ...outcome,
    });
    doneCost += cost;
    onProgress?.({ done: ++done, total: pending.length, share: doneCost / totalCost });
  };
  await runInParallel(
    pending.filter(({ cell }) => !cell.timing),
    jobs,
    memoryMB,
    deliver,
  );
  await runTimed(
    pending.filter(({ cell }) => cell.timing),
    memoryMB,
    deliver,
  );
}

/** A surveyed cell's result, or why it has none. */
export function resultOf(cell: Cell, { byCell }: Survey, store: ResultStore): ResultRecord | string | undefined {
  const job = byCell.get(cell);
  return typeof job === 'object' ? store.result(job.id, job.code) : job;
}
