import { latestIn, type Study, study } from '../analysis/study.ts';
import { ResultStore } from '../results/store.ts';
import { resultOf } from '../runner/run.ts';
import type { Survey } from '../runner/survey.ts';
import { InputError } from '../support/errors.ts';
import { loadPlans, type Plan, storedExperiments } from './plans.ts';

/** From the results of today's code for the surveyed cells. */
export function currentStudies(plans: readonly Plan[], surveyed: Survey, store: ResultStore): Study[] {
  return plans.map(({ experiment, cells }) =>
    study(experiment, cells, store, (cell) => resultOf(cell, surveyed, store)),
  );
}

export function openExisting(folder: string): ResultStore {
  const store = new ResultStore(folder);
  if (store.allResults().length === 0)
    throw new InputError(`${folder}: no results here; compute some with "smobench run", or name another folder`);
  return store;
}

/** From the latest stored results, whatever code computed them. Without targets: of all that was run into the store. */
export async function storedStudies(
  store: ResultStore,
  targets: readonly string[] = [],
  profile = 'full',
): Promise<Study[]> {
  const files = targets.length > 0 ? targets : storedExperiments(store).flatMap(({ found }) => found ?? []);
  if (files.length === 0)
    throw new InputError(`${store.folder}: its experiment files are gone; name them, as in "smobench report FILE"`);
  return (await loadPlans(files, profile)).map(({ experiment, cells }) =>
    study(experiment, cells, store, latestIn(store)),
  );
}
