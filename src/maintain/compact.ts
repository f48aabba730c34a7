// Keeps the reference file of a paper with thousands of cells small enough to commit.
import { study } from '../analysis/study.ts';
import type { ResultRecord, StoredRecord } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import { tablesOf } from '../results/table.ts';
import { omit } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import type { Plan } from '../workflow/plans.ts';

const MOST_PLAIN_BYTES = 500_000;
const ALWAYS_KEPT: readonly string[] = ['iterations', 'objective', 'time'];

/** The metrics that no table, claim or figure of these experiments reads. */
function unusedMetrics(plans: readonly Plan[]): string[] {
  const store = new ResultStore(packagePath('results/reference'));
  const studies = plans.map(({ experiment, cells }) => study(experiment, cells, store, () => undefined));
  const isUsed = (name: string): boolean => studies.some(({ observations }) => observations.solversOf(name).length > 0);
  return plans
    .flatMap(({ experiment }) => Object.keys(experiment.metrics))
    .filter((name) => !ALWAYS_KEPT.includes(name) && !isUsed(name));
}

/** Few records stay as they are. Many lose their unused metrics, and are written as tables. */
export function compacted(records: readonly StoredRecord[], plans: readonly Plan[]): readonly StoredRecord[] {
  if (JSON.stringify(records).length <= MOST_PLAIN_BYTES) return records;
  const unused = unusedMetrics(plans);
  const results = records
    .filter((record) => record.type === 'result')
    .map(
      (result): ResultRecord => ({
        ...result,
        metrics: omit(result.metrics, unused),
        spread: result.spread && omit(result.spread, unused),
      }),
    );
  return [...records.filter(({ type }) => type !== 'result'), ...tablesOf(results)];
}
