import { type Analysis, analyse, latestIn, metricsInUse } from '../analysis/analysis.ts';
import { dataFolder } from '../data/catalogue/places.ts';
import { meanNonzeros } from '../problems/core/work.ts';
import { specId } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import { resultOf } from '../runner/execute/backend.ts';
import { loadData, type Workload } from '../runner/plan/workload.ts';
import { InputError } from '../support/errors.ts';
import { loadPlans, type Plan, storedExperiments } from './plans.ts';

/** From the results of today's code for the workload's cells. */
export function currentAnalyses(plans: readonly Plan[], workload: Workload, store: ResultStore): Analysis[] {
  return plans.map(({ experiment, cells }) =>
    analyse(experiment, cells, store, (cell) => resultOf(cell, workload, store)),
  );
}

export function openExisting(folder: string): ResultStore {
  const store = new ResultStore(folder);
  if (store.allResults().length === 0)
    throw new InputError(`${folder}: no results here; compute some with "smobench run", or name another folder`);
  return store;
}

/** From the latest stored results, whatever code computed them. Without targets: of all that was run into the store. */
export async function storedAnalyses(
  store: ResultStore,
  targets: readonly string[] = [],
  profile = 'full',
  dataDir?: string,
): Promise<Analysis[]> {
  const files = targets.length > 0 ? targets : storedExperiments(store).flatMap(({ found }) => found ?? []);
  if (files.length === 0)
    throw new InputError(`${store.folder}: its experiment files are gone; name them, as in "smobench report FILE"`);
  const plans = await loadPlans(files, profile);
  await completeDataRecords(plans, store, dataDir);
  return plans.map(({ experiment, cells }) => analyse(experiment, cells, store, latestIn(store)));
}

/** `work` needs a value that the first release did not store. If the same data is at hand, it is taken from there. */
export async function completeDataRecords(plans: readonly Plan[], store: ResultStore, dataDir?: string): Promise<void> {
  const access = { folder: dataFolder(dataDir) };
  const withWork = plans.filter(({ experiment }) => metricsInUse(experiment).includes('work'));
  for (const spec of withWork.flatMap(({ experiment }) => experiment.datasets.flatMap((one) => one.spec ?? []))) {
    const record = store.data.get(specId(spec));
    if (!record || record.nonzeros !== undefined) continue;
    const loaded = await loadData(spec, access).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (typeof loaded === 'object' && loaded.content === record.content)
      store.data.set(record.spec, { ...record, nonzeros: meanNonzeros(loaded.dataset) });
  }
}
