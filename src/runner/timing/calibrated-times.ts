import { groupBy } from '../../support/collections.ts';
import { Lane } from '../execute/lane.ts';
import { rowBytesPerWorker } from '../execute/memory.ts';
import type { CalibratedSample } from '../execute/worker.ts';
import type { Job } from '../plan/job.ts';

const SAMPLES_PER_PASS = 7;

/**
 * Times each job beside the calibration work, by job id. Each pass gives each solver a fresh worker, since compiled
 * code varies from one thread to the next, and the passes spread a solver's samples over the whole measurement.
 */
export async function calibratedTimes(
  jobs: readonly Job[],
  passes: number,
  memoryMB: number,
): Promise<Map<string, CalibratedSample[]>> {
  const samples = new Map<string, CalibratedSample[]>();
  const bySolver = [...groupBy(jobs, ({ cell }) => `${cell.problem} ${cell.solver}`).values()];
  for (let pass = 0; pass < passes; pass++) {
    for (const own of bySolver) {
      const lane = new Lane(rowBytesPerWorker(memoryMB, 1, own));
      try {
        for (const job of own) {
          await lane.warmUp(job);
          samples.set(job.id, [
            ...(samples.get(job.id) ?? []),
            ...(await lane.repeatCalibrated(job, SAMPLES_PER_PASS)),
          ]);
        }
      } finally {
        await lane.close();
      }
    }
  }
  return samples;
}
