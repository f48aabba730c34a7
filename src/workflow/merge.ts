import { resolve } from 'node:path';
import { latestIn } from '../analysis/analysis.ts';
import { describePlace } from '../analysis/paper/claims.ts';
import type { Cell } from '../experiment/cell.ts';
import type { ResultRecord } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import { omit, unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { formatValues } from '../support/format.ts';
import { loadPlans, type Plan, recordPlans, storedExperiments } from './plans.ts';

export interface Merge {
  readonly added: number;
  /** Cells with two results that differ. The one that was there first is kept. */
  readonly disagreements: readonly string[];
  /** Cells that the runs asked for and that have no result, or only a failed one. */
  readonly missing: readonly string[];
  /** Experiments whose files were not found, so that their cells could not be checked. */
  readonly unchecked: readonly string[];
}

/** Times may differ, and so may whatever a time limit cut short. */
function disagreement(kept: ResultRecord, other: ResultRecord): string | undefined {
  if ([kept, other].some(({ status }) => status === 'time-limit' || status === 'failed')) return undefined;
  const [ours, theirs] = [kept, other].map(
    ({ status, metrics }): Record<string, unknown> => ({ status, ...omit(metrics, ['time']) }),
  );
  const name = Object.keys(ours).find((key) => key in theirs && ours[key] !== theirs[key]);
  if (name === undefined) return undefined;
  const { dataset, solver, settings } = kept.cell;
  return `${dataset}, ${solver}, ${formatValues(settings, ', ')}: ${name} is ${ours[name]} and ${theirs[name]}${kept.code === other.code ? '' : ', from different code'}`;
}

function copyResults(source: ResultStore, target: ResultStore, disagreements: string[]): number {
  let added = 0;
  for (const record of source.data.values()) {
    const known = target.data.get(record.spec);
    if (known && known.content !== record.content)
      disagreements.push(`${source.folder}: a data set has other content than in the folders before it`);
    else target.addData(record);
  }
  for (const result of source.allResults()) {
    const kept = target.result(result.id);
    const fault = kept && disagreement(kept, result);
    if (fault) disagreements.push(`${source.folder}: ${fault}`);
    if (fault || (kept && (result.status === 'failed' || (kept.code === result.code && kept.status !== 'failed'))))
      continue;
    const { type: _type, run, ...rest } = result;
    target.addResult(rest, source.runs.get(run));
    added++;
  }
  return added;
}

/** Copies the results of `folders` into `target`. The folders themselves are only read. */
export async function mergeStores(folders: readonly string[], target: ResultStore): Promise<Merge> {
  const sources = folders.map((folder) => new ResultStore(folder));
  const empty = sources.find(({ experiments }) => experiments.size === 0);
  if (empty) throw new InputError(`${empty.folder}: no results here; name the --results folders of the shards`);
  const disagreements: string[] = [];
  const others = sources.filter(({ folder }) => resolve(folder) !== resolve(target.folder));
  const added = others.reduce((sum, source) => sum + copyResults(source, target, disagreements), 0);
  const asked = sources.flatMap(storedExperiments);
  const plans: Plan[] = [];
  for (const { found, profile = 'standard', only } of new Map(
    asked.map((one) => [`${resolve(one.found ?? '')} ${one.profile} ${one.only}`, one]),
  ).values()) {
    // A selection may leave one of several experiments without cells.
    const own = found ? await loadPlans([found], profile, only, 'lenient') : [];
    recordPlans(own, target, profile, only);
    plans.push(...own);
  }
  const find = latestIn(target);
  const isMissing = (cell: Cell): boolean => {
    const result = find(cell);
    return typeof result !== 'object' || result.status === 'failed';
  };
  const missing = plans.flatMap(({ cells }) =>
    cells
      .filter(({ wanted, cell, permuted = [] }) => wanted && cell && [cell, ...permuted].some(isMissing))
      .map(describePlace),
  );
  return {
    added,
    disagreements,
    missing: unique(missing),
    unchecked: unique(asked.filter(({ found }) => !found).map(({ target: name, path }) => path ?? name)),
  };
}
