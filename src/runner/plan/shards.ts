// Shards are cut from the plan alone, so that machines with other data, programs or paths cut the same ones.
import { basename } from 'node:path';
import type { DataSpec } from '../../data/load.ts';
import type { Cell } from '../../experiment/cell.ts';
import { cellId, renamedSpecId } from '../../results/records.ts';
import { remember } from '../../support/collections.ts';
import { batchesOf } from './batches.ts';
import { expectedSeconds } from './expected-seconds.ts';
import { type Outline, shareCosts } from './job.ts';
import { costOf } from './schedule.ts';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** Enough for the shards to come out even, and few enough for kernel rows to be shared. */
const BATCHES_PER_SHARD = 12;

/** Batches go, the longest first, to the shard that has least so far. */
export function shardOf(cells: readonly Cell[], { index, count }: Shard): Cell[] {
  const names = new Map<DataSpec, string>();
  const byId = new Map<string, Outline>();
  const outlines = cells.map((cell) => {
    const content = remember(names, cell.data, () => renamedSpecId(cell.data, basename));
    const id = cellId(cell, content);
    return remember(byId, id, () => ({ id, code: '', cell, data: { content }, cost: expectedSeconds(cell) }));
  });
  const distinct = shareCosts([...byId.values()]);
  const loads = new Float64Array(count);
  const own = new Set(
    batchesOf(distinct, costOf(distinct) / (count * BATCHES_PER_SHARD))
      .map((batch) => ({ batch, cost: costOf(batch) }))
      .sort((a, b) => b.cost - a.cost)
      .flatMap(({ batch, cost }) => {
        const lightest = loads.reduce((least, load, shard) => (load < loads[least] ? shard : least), 0);
        loads[lightest] += cost;
        return lightest === index - 1 ? batch : [];
      }),
  );
  return cells.filter((_, place) => own.has(outlines[place]));
}
