// Keeps the reference file of a paper with thousands of cells small enough to commit.

import { analyse } from '../analysis/analysis.ts';
import { WORK_METRICS } from '../problems/core/work.ts';
import type { ResultRecord, StoredRecord } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import { tablesOf } from '../results/table.ts';
import { omit } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import type { Plan } from '../workflow/plans.ts';

/** A record of its own takes about 1 KB. */
const MOST_PLAIN_RECORDS = 550;
const ALWAYS_KEPT: readonly string[] = ['iterations', 'objective', 'time'];
/** A result that predates `work` gets it from these. */
const BEHIND_WORK: readonly string[] = ['kernel-evaluations', 'work'];

/** The metrics that no table, claim or figure of these experiments reads. */
function unusedMetrics(plans: readonly Plan[]): string[] {
  const store = new ResultStore(packagePath('results/reference'));
  const analyses = plans.map(({ experiment, cells }) => analyse(experiment, cells, store, () => undefined));
  const isUsed = (name: string): boolean =>
    analyses.some(({ observations }) => observations.solversOf(name).length > 0);
  const kept = [...ALWAYS_KEPT, ...(Object.keys(WORK_METRICS).some(isUsed) ? BEHIND_WORK : [])];
  return plans
    .flatMap(({ experiment }) => Object.keys(experiment.metrics))
    .filter((name) => !kept.includes(name) && !isUsed(name));
}

/** Few records stay as they are. Many lose their unused metrics, and are written as tables. */
export function compacted(records: readonly StoredRecord[], plans: readonly Plan[]): readonly StoredRecord[] {
  if (records.length <= MOST_PLAIN_RECORDS) return records;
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
