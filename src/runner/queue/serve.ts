// A queue worker. Cells run on threads, so this thread is always free to renew the locks of its batches.

import { EventEmitter, once } from 'node:events';
import type { Job as QueuedBatch } from 'bullmq';
import type { DataAccess } from '../../data/catalogue/places.ts';
import { newRun } from '../../results/provenance.ts';
import type { Outcome } from '../../results/records.ts';
import { plural } from '../../support/format.ts';
import { Lane } from '../execute/lane.ts';
import { rowBytesPerWorker } from '../execute/memory.ts';
import { byFit, type Job } from '../plan/job.ts';
import { runTimed } from '../timing/timing.ts';
import { Admission } from './admission.ts';
import { connect, explained, isDenial, QUEUE } from './connection.ts';
import { journalOf } from './journal.ts';
import { type BatchMessage, fieldOf, KEPT_SECONDS, KEYS, type ResultMessage, versionOf } from './messages.ts';

export interface ServeOptions {
  readonly address: string;
  readonly threads: number;
  readonly memoryMB: number;
  readonly access: DataAccess;
  readonly solverFiles: readonly string[];
  /** How long after a worker vanishes its batch goes to another. */
  readonly lockSeconds: number;
  readonly notify: (message: string) => void;
}

/** A refused batch waits this long, and is then open to any worker again. */
const REFUSAL_MILLISECONDS = 1500;
/** A batch that has outlived this many workers is given up, in case it is what kills them. */
const MOST_LOST_WORKERS = 20;

/** Untimed batches run side by side. A timed one waits for them, and has the worker to itself. */
class Turns {
  private readonly running = new Set<Promise<unknown>>();
  private lastAlone: Promise<unknown> = Promise.resolve();

  take(alone: boolean, work: () => Promise<void>): Promise<void> {
    const turn = (alone ? Promise.allSettled(this.running) : this.lastAlone).then(work);
    const over: Promise<unknown> = turn.catch(() => {}).then(() => this.running.delete(over));
    this.running.add(over);
    if (alone) this.lastAlone = over;
    return turn;
  }
}

/** Serves until the process ends, or until Redis denies it a right. */
export async function serve({
  address,
  threads,
  memoryMB,
  access,
  solverFiles,
  lockSeconds,
  notify,
}: ServeOptions): Promise<void> {
  const { redis, bullmq, name } = await connect(address, notify);
  const run = newRun();
  const admission = new Admission(redis, access, solverFiles, versionOf(run));
  const turns = new Turns();
  const idle: { lane: Lane; content: string }[] = [];
  const refusals = new Set<string>();

  const denials = new EventEmitter();
  const denied = once(denials, 'denial').then(([error]) => Promise.reject(error));
  const check = (error: unknown): boolean => isDenial(error) && denials.emit('denial', error);

  async function compute(jobs: readonly Job[], batch: string): Promise<void> {
    const key = KEYS.results(batch);
    const journal = await journalOf(redis, batch, check);
    const store = (job: Job, outcome: Outcome): Promise<unknown> =>
      redis
        .multi()
        .hsetnx(key, fieldOf(job), JSON.stringify({ outcome, run } satisfies ResultMessage))
        .expire(key, KEPT_SECONDS)
        .exec();
    if (jobs[0].cell.timing) {
      const outcomes: [Job, Outcome][] = [];
      await runTimed(jobs, memoryMB, (job, outcome) => outcomes.push([job, outcome]), journal);
      await Promise.all(outcomes.map(([job, outcome]) => store(job, outcome)));
      return;
    }
    const { content } = jobs[0].data;
    // A lane's share of memory is worked out for one data set.
    const last = idle.pop();
    if (last && last.content !== content) await last.lane.close();
    const lane = last?.content === content ? last.lane : new Lane(rowBytesPerWorker(memoryMB, threads, jobs));
    const stored: Promise<unknown>[] = [];
    for (const sharing of byFit(jobs)) {
      const storing = Promise.all((await lane.run(sharing, journal)).map((one, place) => store(sharing[place], one)));
      storing.catch(check);
      stored.push(storing);
    }
    idle.push({ lane, content });
    await Promise.all(stored);
  }

  async function take(batch: QueuedBatch<BatchMessage>, token?: string): Promise<void> {
    const admitted = await admission.admit(batch.data);
    if (typeof admitted === 'string') {
      if (!refusals.has(admitted)) notify(`this worker refuses: ${admitted}`);
      refusals.add(admitted);
      await redis.multi().sadd(KEYS.refusals, admitted).expire(KEYS.refusals, KEPT_SECONDS).exec();
      await batch.moveToDelayed(Date.now() + REFUSAL_MILLISECONDS, token);
      throw new bullmq.DelayedError();
    }
    // A worker that died on this batch may have finished some of it.
    const done = new Set(await redis.hkeys(KEYS.results(batch.name)));
    const jobs = admitted.filter((job) => !done.has(fieldOf(job)));
    if (jobs.length > 0) await turns.take(jobs[0].cell.timing !== undefined, () => compute(jobs, batch.name));
    notify(`computed ${plural(jobs.length, 'cell')}`);
  }

  const milliseconds = 1000 * lockSeconds;
  const options = {
    concurrency: threads,
    lockDuration: milliseconds,
    stalledInterval: milliseconds / 2,
    maxStalledCount: MOST_LOST_WORKERS,
  };
  // A batch that this worker may not finish is left to lose its lock, and so to go to another.
  const takeOrLeave = (batch: QueuedBatch<BatchMessage>, token?: string): Promise<void> =>
    take(batch, token).catch((error: unknown) => {
      check(error);
      return isDenial(error) ? new Promise<void>(() => {}) : Promise.reject(error);
    });
  const worker = new bullmq.Worker<BatchMessage>(QUEUE, takeOrLeave, {
    connection: redis,
    runRetryDelay: 1000,
    ...options,
  });
  // The connection reports its own loss, and the coordinator sends again whatever was lost with it.
  worker.on('error', check);
  try {
    await Promise.race([denied, worker.waitUntilReady()]);
    notify(`serving ${name} with ${plural(threads, 'thread')}`);
    await denied;
  } catch (error) {
    throw explained(error, name);
  }
}
