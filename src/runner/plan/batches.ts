// Cuts jobs into pieces for other machines. The same jobs always give the same pieces.
import { groupBy } from '../../support/collections.ts';
import { rivalryOf } from '../timing/timing.ts';
import type { Outline } from './job.ts';
import { costOf, groupsOf } from './schedule.ts';

const MOST_CELLS = 200;

/** A batch shares its kernel rows and ends once it has `seconds` of work. Timed rivals make a batch of their own. */
export function batchesOf<Item extends Outline>(jobs: readonly Item[], seconds: number): Item[][] {
  const batches: Item[][] = [];
  for (const chains of groupsOf(jobs.filter(({ cell }) => !cell.timing))) {
    let batch: Item[] = [];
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
