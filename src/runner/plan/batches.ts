// Cuts jobs into pieces for other machines. The same jobs always give the same pieces.
import { groupBy } from '../../support/collections.ts';
import { rivalryOf } from '../timing/timing.ts';
import type { Job } from './job.ts';
import { costOf, groupsOf } from './schedule.ts';

export type Batch = readonly Job[];

const MOST_CELLS = 200;

/** A batch shares its kernel rows and ends once it has `seconds` of work. Timed rivals make a batch of their own. */
export function batchesOf(jobs: readonly Job[], seconds: number): Batch[] {
  const batches: Batch[] = [];
  for (const chains of groupsOf(jobs.filter(({ cell }) => !cell.timing))) {
    let batch: Job[] = [];
    for (const chain of chains) {
      if (batch.length === 0) batches.push(batch);
      batch.push(...chain);
      if (costOf(batch) >= seconds || batch.length >= MOST_CELLS) batch = [];
    }
  }
  return [
    ...batches,
    ...groupBy(
      jobs.filter(({ cell }) => cell.timing),
      rivalryOf,
    ).values(),
  ];
}

/** Enough for the shards to come out even, and few enough for kernel rows to be shared. */
const BATCHES_PER_SHARD = 12;

/** Shard `index` (from 1) of `count`. Batches go, the longest first, to the shard that has least so far. */
export function shardOf(jobs: readonly Job[], index: number, count: number): Job[] {
  const loads = new Float64Array(count);
  const batches = batchesOf(jobs, costOf(jobs) / (count * BATCHES_PER_SHARD)).map((batch) => ({
    batch,
    cost: costOf(batch),
  }));
  return batches
    .sort((a, b) => b.cost - a.cost)
    .flatMap(({ batch, cost }) => {
      const lightest = loads.reduce((least, load, shard) => (load < loads[least] ? shard : least), 0);
      loads[lightest] += cost;
      return lightest === index - 1 ? batch : [];
    });
}
