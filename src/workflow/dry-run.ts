import { sourceName } from '../data/load.ts';
import { cellId } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { expectedSeconds, SecondsEstimator } from '../runner/plan/expected-seconds.ts';
import type { Job } from '../runner/plan/job.ts';
import type { Workload } from '../runner/plan/workload.ts';
import { secondsWithTiming } from '../runner/timing/timing.ts';
import { unique } from '../support/collections.ts';
import { type Plan, wantedCells } from './plans.ts';

export interface DryRun {
  readonly cells: number;
  readonly stored: number;
  readonly toCompute: number;
  /** For want of data or of an outside program. */
  readonly blocked: number;
  readonly missingData: readonly string[];
  /** On one core, for the cells to compute and, once their data is there, the blocked ones. */
  readonly seconds: number;
}

/** Estimates are corrected by the cells of the same kind that `store` holds, from any version of the code. */
export function dryRunner(workload: Workload, store: ResultStore): (plans: readonly Plan[]) => DryRun {
  const estimator = new SecondsEstimator();
  const earlierSeconds = ({ id, cell, data }: Job): number | undefined => {
    const ids = [id, ...(cell.timing ? [cellId({ ...cell, timing: undefined }, data.content)] : [])];
    const [result] = ids.flatMap((one) => store.versionsOf(one).slice(-1));
    return result && result.status !== 'failed' ? secondsWithTiming(cell, result.seconds) : undefined;
  };
  for (const job of workload.jobs) {
    const seconds = earlierSeconds(job);
    if (seconds !== undefined) estimator.learn(job, seconds);
  }
  const pending = new Set(workload.pending);
  return (plans) => {
    const cells = wantedCells(plans);
    const jobs = unique(cells.map((cell) => workload.byCell.get(cell))).filter((job) => typeof job === 'object');
    const blocked = cells.filter((cell) => typeof workload.byCell.get(cell) === 'string');
    const toCompute = jobs.filter((job) => pending.has(job));
    const seconds = [
      ...toCompute.map((job) => earlierSeconds(job) ?? estimator.seconds(job)),
      ...blocked.map((cell) => estimator.seconds({ cell, cost: expectedSeconds(cell) })),
    ];
    return {
      ...{
        cells: jobs.length + blocked.length,
        stored: jobs.length - toCompute.length,
        toCompute: toCompute.length,
        blocked: blocked.length,
      },
      missingData: unique(
        blocked
          .filter((cell) => `${workload.byCell.get(cell)}`.startsWith('data'))
          .map(({ data }) => sourceName(data.source)),
      ),
      seconds: seconds.reduce((sum, one) => sum + one, 0),
    };
  };
}
