import type { Analysis } from '../analysis/analysis.ts';
import type { DataAccess } from '../data/catalogue/places.ts';
import { thisMachine } from '../results/provenance.ts';
import { ResultStore } from '../results/store.ts';
import { type Backend, localBackend, type Progress, runPending } from '../runner/execute/backend.ts';
import { shardOf } from '../runner/plan/batches.ts';
import { planWorkload, type Workload } from '../runner/plan/workload.ts';
import { currentAnalyses } from './analyses.ts';
import { loadPlans, type Plan, recordPlans, wantedCells } from './plans.ts';

export interface RunRequest {
  readonly targets: readonly string[];
  readonly profile: string;
  readonly only?: string;
  readonly results: string;
  readonly access: DataAccess;
  /** Compute only this share of the cells; `index` is from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Otherwise the cells run on this machine, with `threads` and `memoryMB`. */
  readonly backend?: Backend;
  readonly threads?: number;
  readonly memoryMB?: number;
  readonly onWorkload?: (workload: Workload) => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** Checks the experiments, loads their data and finds what is left to do. It writes no result. */
export async function prepareRun(
  request: RunRequest,
): Promise<{ plans: Plan[]; store: ResultStore; workload: Workload }> {
  const { targets, profile, only, results, access, shard } = request;
  const plans = await loadPlans(targets, profile, only);
  const store = new ResultStore(results);
  const whole = await planWorkload(wantedCells(plans), store, access, request.backend ? undefined : thisMachine());
  if (!shard) return { plans, store, workload: whole };
  const own = new Set(shardOf(whole.jobs, shard.index, shard.count));
  const byCell = new Map(
    [...whole.byCell].map(([cell, job]) => [cell, typeof job === 'string' || own.has(job) ? job : OTHER_SHARD]),
  );
  return {
    plans,
    store,
    workload: { ...whole, byCell, jobs: [...own], pending: whole.pending.filter((job) => own.has(job)) },
  };
}

export const OTHER_SHARD = 'in another shard';

export async function runExperiments(request: RunRequest): Promise<Analysis[]> {
  const { plans, store, workload } = await prepareRun(request);
  request.onWorkload?.(workload);
  recordPlans(plans, store, request.profile, request.only);
  await runPending(
    workload,
    store,
    request.backend ?? localBackend(request.threads, request.memoryMB),
    request.onProgress,
  );
  return currentAnalyses(plans, workload, store);
}
