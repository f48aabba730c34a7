// The one way from a cell to its stored result.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Finder, type Found, metricsInUse, type Outdated } from '../analysis/analysis.ts';
import type { DataAccess } from '../data/catalogue/places.ts';
import type { DataSpec } from '../data/load.ts';
import { type Cell, fallbackOf, withoutFallback } from '../experiment/cell.ts';
import { specsOf } from '../experiment/experiment.ts';
import { cellId, type DataRecord, type ResultRecord, specId } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { methodsOf } from '../runner/execute/methods.ts';
import { cellCode } from '../runner/plan/code-key.ts';
import { cellOn } from '../runner/plan/job.ts';
import { isUsersData, loadData, relativeSpecId, stampOf } from '../runner/plan/loaded-data.ts';
import type { Workload } from '../runner/plan/workload.ts';
import { groupBy, listOf, omit, remember, unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { turnedMetrics, turns } from './orientation.ts';
import type { Plan } from './plans.ts';

/** By specification: what it loads as now, or null if it no longer loads. What is left out is taken to be unchanged. */
type PresentData = ReadonlyMap<string, DataRecord | null>;

/** One record for each content that the specification has had, here or in the project's earlier places. The latest first. */
function recordsOf(spec: DataSpec, store: ResultStore, now?: DataRecord | null): DataRecord[] {
  const relative = relativeSpecId(spec);
  const elsewhere = relative ? [...store.data.values()].flat().filter((one) => one.relativeSpec === relative) : [];
  const all = [...elsewhere, ...(store.data.get(specId(spec)) ?? []), ...(now ? [now] : [])].reverse();
  return [...groupBy(all, ({ content }) => content).values()].map(([latest]) => latest);
}

/** The cell, and if it is timed: with the repetitions that were asked for earlier, and untimed. */
function* timingsOf(cell: Cell, { timings }: ResultStore): Generator<Cell> {
  yield cell;
  if (!cell.timing) return;
  for (const timing of [...timings.values()].reverse())
    if (timing.parsing === cell.timing.parsing) yield { ...cell, timing };
  yield { ...cell, timing: undefined };
}

/** A run that was cut short while it timed the cell has still judged it. */
function countsSoFar(store: ResultStore, id: string, code: string | undefined): ResultRecord[] {
  const judged = code === undefined ? undefined : store.unfinishedOf({ id, code }).find((one) => one.type === 'result');
  return judged ? [{ ...judged, metrics: omit(judged.metrics, ['time']) }] : [];
}

function isOfAnotherFile({ origin }: ResultRecord, { solverFile }: Cell): boolean {
  return origin !== undefined && resolve(origin) !== solverFile && existsSync(origin);
}

/** What is stored for the cell on this data, the most wanted first. `code` is today's. */
function* resultsOn(
  cell: Cell,
  data: DataRecord,
  code: string | undefined,
  store: ResultStore,
): Generator<ResultRecord> {
  const filed = cellOn(cell, data);
  const isOwn = (one: ResultRecord): boolean => !isOfAnotherFile(one, cell);
  for (const variant of timingsOf(filed, store)) {
    const id = cellId(variant, data.content);
    const versions = [...countsSoFar(store, id, code), ...store.versionsOf(id)];
    yield* listOf(versions.findLast((one) => one.code === code) ?? versions.findLast(isOwn));
  }
  if (!filed.task) return;
  // The first release filed it without `task`. What today's code files there is a classification.
  for (const variant of timingsOf(cell, store))
    yield* listOf(store.versionsOf(cellId(variant, data.content)).findLast((one) => one.code !== code && isOwn(one)));
}

/** Today's code on today's data if there is such a result; otherwise the nearest, which says what has changed. */
function finderOn(store: ResultStore, present: PresentData): Finder {
  const known = new Map<DataSpec, DataRecord[]>();
  return (cell) => {
    const now = present.get(specId(cell.data));
    const records = remember(known, cell.data, () => recordsOf(cell.data, store, now));
    if (records.length === 0) return undefined;
    const methods = methodsOf(cell);
    const code = cellCode(methods);
    let nearest: Found | undefined;
    for (const data of records) {
      const isTurned = turns(data.isTurned, methods, cell.settings);
      for (const stored of resultsOn(cell, data, code, store)) {
        const result = isTurned ? { ...stored, metrics: turnedMetrics(stored.metrics) } : stored;
        const outdated: Outdated[] = [];
        // Where an outside program is not installed, its stored version is as good as any.
        if (code !== undefined && result.code !== code) outdated.push('code');
        if (now === null || data !== records[0]) outdated.push('data');
        if (outdated.length === 0) return { result, data, outdated };
        nearest ??= { result, data, outdated };
      }
    }
    return nearest;
  };
}

function onFallback(cell: Cell, find: Finder): Found | undefined {
  const lesser = fallbackOf(cell);
  const found = lesser && find(lesser);
  return typeof found === 'object' ? { ...found, fallback: lesser } : undefined;
}

/** The result on the whole data, or else that on the fallback, which is outdated once the store has seen the whole. */
function withFallbacks(find: Finder, store: ResultStore): Finder {
  return (cell) => {
    const [whole, lesser] = [find(withoutFallback(cell)), cell.fallback && onFallback(cell, find)];
    if (!lesser) return whole;
    if (typeof whole === 'object')
      return whole.outdated.includes('data') && !lesser.outdated.includes('data') ? lesser : whole;
    const isSuperseded = lesser.data.spec !== specId(cell.data) && store.data.has(specId(cell.data));
    return isSuperseded ? { ...lesser, outdated: unique([...lesser.outdated, 'data']) } : lesser;
  };
}

/** For the cells of a run, whose data it has loaded. A cell that it cannot run gives the reason. */
export function workloadFinder({ byCell, data }: Workload, store: ResultStore): Finder {
  const present = [...data].flatMap(([spec, one]) => (typeof one === 'object' ? [[spec, one.record] as const] : []));
  const find = finderOn(store, new Map(present));
  return (cell) => {
    const job = byCell.get(cell);
    if (typeof job !== 'object') return job;
    const isWhole = job.cell.data === cell.data && job.cell.split === cell.split;
    return !cell.fallback || isWhole ? find(withoutFallback(cell)) : onFallback(cell, find);
  };
}

/**
 * Reads the user's own files, to see whether they have changed. Catalogue data is read only if its files were touched
 * since, or if `work` needs what the first release did not store; a report needs none of it.
 */
export async function storeFinder(plans: readonly Plan[], store: ResultStore, access: DataAccess): Promise<Finder> {
  const present = new Map<string, DataRecord | null>();
  for (const { experiment } of plans) {
    const usesWork = metricsInUse(experiment).includes('work');
    for (const spec of experiment.datasets.flatMap(specsOf)) {
      const record = store.data.get(specId(spec))?.at(-1);
      const isTouched = record?.stamp !== undefined && record.stamp !== (stampOf(spec, access) ?? record.stamp);
      const lacksWork = usesWork && record !== undefined && record.nonzeros === undefined;
      if (present.has(specId(spec)) || !(isUsersData(spec) || isTouched || lacksWork)) continue;
      const loaded = await loadData(spec, { ...access, download: false }).catch((error: unknown) => {
        if (error instanceof InputError) return null;
        throw error;
      });
      if (typeof loaded !== 'string') present.set(specId(spec), loaded?.record ?? null);
    }
  }
  return withFallbacks(finderOn(store, present), store);
}
