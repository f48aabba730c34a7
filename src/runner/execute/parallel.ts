import { byFit, type Deliver, type Job, type Journal } from '../plan/job.ts';
import { Schedule } from '../plan/schedule.ts';
import { Lane } from './lane.ts';
import { rowBytesPerWorker } from './memory.ts';

/** Runs untimed jobs on up to `threads` workers. */
export async function runInParallel(
  jobs: readonly Job[],
  threads: number,
  memoryMB: number,
  deliver: Deliver,
  journal: Journal,
): Promise<void> {
  const schedule = new Schedule(jobs);
  const count = Math.min(threads, jobs.length);
  const bytes = count > 0 ? rowBytesPerWorker(memoryMB, count, jobs) : 0;
  const lanes = Array.from({ length: count }, () => new Lane(bytes));
  let abandoned = false;
  try {
    await Promise.all(
      lanes.map(async (lane, index) => {
        for (let chain = schedule.next(index); chain; chain = schedule.next(index)) {
          for (const sharing of byFit(chain)) {
            const outcomes = await lane.run(sharing, journal);
            if (abandoned) return;
            for (const [place, job] of sharing.entries()) deliver(job, outcomes[place]);
          }
        }
      }),
    );
  } finally {
    abandoned = true;
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
