import type { Redis } from 'ioredis';
import { thisMachine } from '../../results/provenance.ts';
import { groupBy } from '../../support/collections.ts';
import type { Job, Journal, Step } from '../plan/job.ts';
import { fieldOf, KEPT_SECONDS, KEYS } from './messages.ts';

/** Keeps a batch's steps in Redis, for the worker that takes it over. Times serve only the same kind of machine. */
export async function journalOf(redis: Redis, batch: string, onError: (error: unknown) => void): Promise<Journal> {
  const key = KEYS.steps(batch);
  const nameOf = (job: Job): string => `${fieldOf(job)} ${job.cell.timing ? thisMachine() : ''}`;
  const entries = (await redis.lrange(key, 0, -1)).map((text) => JSON.parse(text) as [string, Step]);
  const byJob = groupBy(entries, ([name]) => name);
  return {
    read: (job) => byJob.get(nameOf(job))?.map(([, step]) => step) ?? [],
    write(job, step) {
      const text = JSON.stringify([nameOf(job), step]);
      redis.multi().rpush(key, text).expire(key, KEPT_SECONDS).exec().catch(onError);
    },
  };
}
