// Usage: reference.js FOLDER [PAPER...]. Takes the papers' latest results from FOLDER into results/reference, which
// has one compact file per paper, and writes the reference report.

import { rmSync } from 'node:fs';
import { analyse, latestIn } from '../analysis/analysis.ts';
import { shippedPapers } from '../experiment/published.ts';
import { shippedName } from '../experiment/targets.ts';
import { renderReport, writeFiles } from '../report/write.ts';
import { appendRecords } from '../results/json-lines.ts';
import { FORMAT, type StoredRecord, specId } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import { unique } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { completeDataRecords } from '../workflow/analyses.ts';
import { loadPlans, wantedCells } from '../workflow/plans.ts';
import { compacted } from './compact.ts';

const REFERENCE: string = packagePath('results/reference');
const [folder, ...papers] = process.argv.slice(2);

async function refresh(paper: string, stores: readonly ResultStore[]): Promise<void> {
  const plans = await loadPlans([packagePath('experiments', paper)], 'full');
  for (const store of stores) await completeDataRecords(plans, store);
  const records = wantedCells(plans).flatMap((cell): (StoredRecord | undefined)[] => {
    // A timed result is worth more than a newer untimed one, unless its data has changed since.
    const contentIn = (one: ResultStore): string | undefined => one.data.get(specId(cell.data))?.content;
    const newest = stores.map(contentIn).find((content) => content !== undefined);
    const usable = stores.filter((one) => contentIn(one) === newest);
    const store = usable.find((one) => one.latest(cell)) ?? usable.find((one) => latestIn(one)(cell));
    const result = store && latestIn(store)(cell);
    return typeof result === 'object' ? [store?.runs.get(result.run), store?.data.get(specId(cell.data)), result] : [];
  });
  const experiments = plans.map(
    ({ experiment }): StoredRecord => ({ type: 'experiment', target: shippedName(experiment.file) ?? '' }),
  );
  const file = packagePath('results/reference', `${paper}.jsonl`);
  rmSync(file, { force: true });
  appendRecords(file, FORMAT, [
    ...experiments,
    ...compacted(
      unique(records).filter((record) => record !== undefined),
      plans,
    ),
  ]);
}

for (const paper of papers) await refresh(paper, [new ResultStore(folder), new ResultStore(REFERENCE)]);
const store = new ResultStore(REFERENCE);
const plans = await loadPlans([...shippedPapers(), 'league'], 'full');
writeFiles(
  packagePath('reports'),
  await renderReport(plans.map(({ experiment, cells }) => analyse(experiment, cells, store, latestIn(store)))),
);
