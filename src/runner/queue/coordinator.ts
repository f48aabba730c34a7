// The results folder is the only record that counts. Redis may lose anything: what is missing there is sent again,
// and batches have the same names every time, so a restarted coordinator finds the work that was done meanwhile.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobType, Queue } from 'bullmq';
import { sourceName } from '../../data/load.ts';
import { newRun } from '../../results/provenance.ts';
import { portable } from '../../results/records.ts';
import { unique } from '../../support/collections.ts';
import { digest } from '../../support/hash.ts';
import type { Backend } from '../execute/backend.ts';
import { failure } from '../execute/outcome.ts';
import { batchesOf } from '../plan/batches.ts';
import type { Deliver, Job } from '../plan/job.ts';
import { isUsersData } from '../plan/loaded-data.ts';
import { costOf } from '../plan/schedule.ts';
import type { Workload } from '../plan/workload.ts';
import { type Connection, connect, explained, QUEUE } from './connection.ts';
import {
  type BatchMessage,
  fieldOf,
  KEPT_SECONDS,
  KEYS,
  type Order,
  type ResultMessage,
  uploadData,
  versionOf,
} from './messages.ts';

/** Batches in Redis at a time, and so the most workers that one run keeps busy. */
const WINDOW = 1000;
const [POLL_MILLISECONDS, AUDIT_MILLISECONDS] = [50, 2000];
/** A batch holds at most this much estimated work, and a small run is still cut into about `FEWEST_BATCHES`. */
const [BATCH_SECONDS, FEWEST_BATCHES] = [30, 24];

/** A batch's jobs that have no result yet, by field. */
type Outstanding = Map<string, Job>;

function orderOf({ id, code, cell }: Job): Order {
  // The worker gets a user's data by its content; the path stays here.
  const data = isUsersData(cell.data)
    ? { labels: cell.data.labels, source: { file: sourceName(cell.data.source) } }
    : cell.data;
  return { id, code, cell: { ...portable(cell), data } };
}

class Coordinator {
  private readonly connection: Connection;
  private readonly queue: Queue<BatchMessage>;
  private readonly deliver: Deliver;
  private readonly notify: (message: string) => void;
  private readonly from: string = versionOf(newRun());
  private readonly sent = new Map<string, Outstanding>();
  private readonly told = new Set<string>();

  constructor(connection: Connection, deliver: Deliver, notify: (message: string) => void) {
    this.connection = connection;
    this.deliver = deliver;
    this.notify = notify;
    this.queue = new connection.bullmq.Queue(QUEUE, { connection: connection.redis });
    this.queue.on('error', () => {});
  }

  async run({ jobs, pending, force }: Workload): Promise<void> {
    const wanted = new Set(pending);
    // Cut from all jobs, stored ones too, so that the names do not depend on how far an earlier run came.
    const batches = batchesOf(jobs, Math.min(BATCH_SECONDS, costOf(jobs) / FEWEST_BATCHES))
      .filter((batch) => batch.some((job) => wanted.has(job)))
      .reverse();
    // A forced run must not collect what an earlier one left.
    const salt = force ? [randomUUID()] : [];
    await this.connection.redis.del(KEYS.refusals);
    for (let audited = performance.now(); batches.length + this.sent.size > 0; await sleep(POLL_MILLISECONDS)) {
      const fresh = batches
        .splice(Math.max(0, batches.length - (WINDOW - this.sent.size)))
        .reverse()
        .map((batch) => {
          const name = `batch-${digest(...salt, ...batch.map(fieldOf))}`;
          this.sent.set(name, new Map(batch.filter((job) => wanted.has(job)).map((job) => [fieldOf(job), job])));
          return name;
        });
      await this.send(fresh);
      await this.collect();
      if (performance.now() - audited < AUDIT_MILLISECONDS) continue;
      await this.audit();
      audited = performance.now();
    }
  }

  private async send(names: readonly string[]): Promise<void> {
    if (names.length === 0) return;
    await this.upload(names);
    // In small lots, so that the messages of a large run are never all in memory.
    for (let first = 0; first < names.length; first += 20) {
      const lot = names.slice(first, first + 20).map((name) => {
        const jobs = [...(this.sent.get(name)?.values() ?? [])];
        const data = { content: jobs[0].data.content, from: this.from, orders: jobs.map(orderOf) };
        return {
          name,
          data,
          opts: { jobId: name, removeOnComplete: { age: KEPT_SECONDS }, removeOnFail: { age: KEPT_SECONDS } },
        };
      });
      await this.queue.addBulk(lot);
    }
  }

  private async upload(names: readonly string[]): Promise<void> {
    const firstJobs = names.flatMap((name): Job | [] => this.sent.get(name)?.values().next().value ?? []);
    for (const { content, dataset } of unique(
      firstJobs.filter(({ cell }) => isUsersData(cell.data)).map(({ data }) => data),
    )) {
      await uploadData(this.connection.redis, content, dataset);
    }
  }

  private async collect(): Promise<void> {
    const { redis } = this.connection;
    // Without bounds, getRanges gives two batches, which may for ever be those of another run.
    const inState = (state: JobType): Promise<string[]> => this.queue.getRanges([state], 0, -1);
    const failed = await inState('failed');
    const ended = new Set([...failed, ...(await inState('completed'))]);
    for (const name of [...ended, ...(await inState('active'))]) {
      const outstanding = this.sent.get(name);
      if (!outstanding) continue;
      const fields = [...outstanding.keys()];
      const messages = fields.length > 0 ? await redis.hmget(KEYS.results(name), ...fields) : [];
      const reason = failed.includes(name) ? ((await this.queue.getJob(name))?.failedReason ?? 'unknown') : undefined;
      for (const [index, field] of fields.entries()) {
        const job = outstanding.get(field);
        const message = JSON.parse(messages[index] ?? 'null') as ResultMessage | null;
        if (!job || (!message && reason === undefined)) continue;
        this.deliver(job, message?.outcome ?? failure(`workers gave up on its batch: ${reason}`), message?.run);
        outstanding.delete(field);
      }
      if (!ended.has(name)) continue;
      // Only now that its results are on disk. If some are still missing, the audit sends the batch again.
      await this.queue.remove(name);
      await redis.del(KEYS.results(name), KEYS.steps(name));
      if (outstanding.size === 0) this.sent.delete(name);
    }
  }

  /** Sends again what Redis has lost, and passes on why nothing may be happening. */
  private async audit(): Promise<void> {
    const { redis, name: address } = this.connection;
    for (const [name, outstanding] of this.sent) if (outstanding.size === 0) this.sent.delete(name);
    const names = [...this.sent.keys()];
    const present = await Promise.all(names.map((name) => redis.exists(this.queue.toKey(name))));
    await this.upload(names);
    await this.send(names.filter((_, index) => !present[index]));
    const isIdle =
      names.length > 0 &&
      (await this.queue.getActiveCount()) === 0 &&
      (await this.queue.getWaitingCount()) >= names.length;
    const refusals = (await redis.smembers(KEYS.refusals)).map((reason) => `a worker refuses: ${reason}`);
    for (const message of [
      ...refusals,
      ...(isIdle ? [`waiting for workers; start some with "smobench worker --queue ${address}"`] : []),
    ]) {
      if (!this.told.has(message)) this.notify(message);
      this.told.add(message);
    }
  }
}

export function queueBackend(address: string, notify: (message: string) => void): Backend {
  return async (workload, deliver) => {
    const connection = await connect(address, notify);
    try {
      await new Coordinator(connection, deliver, notify).run(workload);
    } catch (error) {
      throw explained(error, connection.name);
    } finally {
      connection.redis.disconnect();
    }
  };
}
