import { statSync } from 'node:fs';
import type { Analysis } from '../analysis/analysis.ts';
import { describePlace } from '../analysis/paper/claims.ts';
import { type Comparison, comparisonOf, type Entry, type ResultSet } from '../analysis/ranking/comparison.ts';
import type { Value } from '../problems/core/settings.ts';
import { FAMILIES } from '../problems/registry.ts';
import { withWork } from '../results/earlier-work.ts';
import type { DataRecord, ResultRecord } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { omit, unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { formatValues } from '../support/format.ts';
import { canonical } from '../support/hash.ts';
import { unknownName } from '../support/suggest.ts';
import { openExisting, storedAnalyses } from './analyses.ts';

function withBuiltInWork(result: ResultRecord, data: readonly DataRecord[]): ResultRecord {
  const { cell } = result;
  const family = FAMILIES.find(({ problem }) => problem.name === cell.problem);
  const solver = family?.solvers.find(({ name }) => name === cell.solver);
  return family && solver
    ? withWork(
        result,
        family.problem,
        solver,
        data.find(({ content }) => content === cell.content),
      )
    : result;
}

/** Every cell's latest result, except those on data that has since changed. Timed ones come last, and so win. */
function folderSet(store: ResultStore, data: readonly DataRecord[]): ResultSet {
  const current = new Set([...store.data.values()].map(({ content }) => content));
  const results = store
    .allResults()
    .filter(({ cell }) => current.has(cell.content))
    .sort((a, b) => Number(Boolean(a.cell.timing)) - Number(Boolean(b.cell.timing)));
  const entries = results.map((result): Entry => {
    const { problem, dataset, solver, split, scaleInParts, warmPath } = result.cell;
    const settings = omit(result.cell.settings, ['trace', 'audit']);
    const label = [dataset, solver, formatValues({ ...settings, ...omit<Value>(split ?? {}, ['seed']) }, ', ')]
      .filter((part) => part !== '')
      .join(', ');
    return {
      key: canonical([problem, solver, settings, split, scaleInParts, warmPath]),
      dataset,
      label,
      result: withBuiltInWork(result, data),
      machine: store.machineBehind(result),
    };
  });
  return { name: store.folder, entries };
}

/** A solver's cells under the name that its experiments give it. */
function solverSet(name: string, analyses: readonly Analysis[], store: ResultStore): ResultSet {
  const entries = analyses.flatMap(({ cells, experiment }) =>
    cells.flatMap(({ dataset, solver, axes, result }): Entry[] => {
      if (solver !== name || !result) return [];
      const label = describePlace({ dataset, solver: '', axes });
      return [
        { key: canonical([experiment.file, axes]), dataset, label, result, machine: store.machineBehind(result) },
      ];
    }),
  );
  return { name, entries };
}

/** `first` and `second` are both folders of results, or both solvers whose results are in `folder`. */
export async function compareSets(first: string, second: string, folder: string): Promise<Comparison> {
  const isFolder = [first, second].map((name) => statSync(name, { throwIfNoEntry: false })?.isDirectory() === true);
  if (isFolder.every(Boolean)) {
    const stores = [first, second].map(openExisting);
    const data = stores.flatMap((one) => [...one.data.values()]).filter(({ nonzeros }) => nonzeros !== undefined);
    return comparisonOf(folderSet(stores[0], data), folderSet(stores[1], data));
  }
  const odd = [first, second][isFolder.indexOf(false)];
  if (isFolder.some(Boolean) || /[/\\]/.test(odd))
    throw new InputError(`${odd}: no such folder; compare two results folders, or two solvers in --results`);
  const store = openExisting(folder);
  const all = await storedAnalyses(store);
  const solversOf = ({ cells }: Analysis): string[] =>
    unique(cells.filter(({ result }) => result).map(({ solver }) => solver));
  const unknown = [first, second].find((name) => !all.some((one) => solversOf(one).includes(name)));
  if (unknown) throw new InputError(`${folder}: ${unknownName('solver', unknown, unique(all.flatMap(solversOf)))}`);
  const analyses = all.filter(({ experiment }) =>
    [first, second].every((name) => experiment.solvers.some((use) => use.name === name)),
  );
  if (analyses.length === 0)
    throw new InputError(`${folder}: no experiment has both ${first} and ${second}; list them in one file, and run it`);
  return comparisonOf(solverSet(first, analyses, store), solverSet(second, analyses, store));
}
