import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { latestIn, type Study, study } from '../analysis/study.ts';
import type { Table } from '../report/blocks.ts';
import { papersScoreboard } from '../report/pages.ts';
import { tableToText } from '../report/plain-text.ts';
import { resultsTables } from '../report/results-table.ts';
import { paperTables } from '../report/study-blocks.ts';
import { renderReport, writeFiles } from '../report/write.ts';
import { ResultStore } from '../results/store.ts';
import { InputError } from '../support/errors.ts';
import { print, warn } from './output.ts';
import { loadPlans } from './plans.ts';

interface ReportArguments {
  readonly targets: readonly string[];
  readonly profile: string;
  readonly results: string;
  readonly reports: string;
}

/** Rows of tables that are worth printing to a terminal. */
const MOST_PRINTED_ROWS = 90;

/** Without the rows and column pairs in which nothing was measured. */
function measuredPart(table: Table): Table {
  const body = table.body.filter((row) => row.some(({ verdict, text }) => verdict && text !== '–'));
  const isEmpty = (column: number): boolean =>
    table.body.some((row) => row[column]?.verdict) && body.every((row) => ['–', ''].includes(row[column].text));
  const keep = <Item>(row: readonly Item[]): Item[] =>
    row.filter((_, column) => !isEmpty(column) && !isEmpty(column + 1));
  const head = table.head.map((row) =>
    keep(row.flatMap(({ text, span = 1 }) => Array.from({ length: span }, (_, k) => ({ text: k % 2 ? '' : text })))),
  );
  return { ...table, head, body: body.map(keep) };
}

/** Writes the report, and prints its tables if they are short. */
export async function publish(studies: readonly Study[], folder: string): Promise<void> {
  writeFiles(folder, await renderReport(studies));
  const tables = studies.flatMap((one) =>
    one.experiment.publication ? paperTables(one, String).map(measuredPart) : resultsTables(one, ''),
  );
  let room = MOST_PRINTED_ROWS;
  for (const table of tables.filter(({ body }) => body.length > 0)) {
    if (table.body.length + 5 > room) continue;
    room -= table.body.length + 5;
    print(`${tableToText(table)}\n`);
  }
  const overview = papersScoreboard(studies);
  if (overview) print(`= exact, ≈ close, ✗ differs\n\n${tableToText(overview)}\n`);
  print(`Report: ${resolve(folder, 'index.html')}`);
}

export function openExisting(folder: string): ResultStore {
  const store = new ResultStore(folder);
  if (store.allResults().length === 0)
    throw new InputError(`${folder}: no results here; compute some with "smobench run", or name another folder`);
  return store;
}

function storedTargets(store: ResultStore): string[] {
  const targets = [...store.experiments]
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((target) => {
      if (!target.startsWith('./')) return [target];
      const path = join(store.folder, target);
      if (!existsSync(path)) warn(`${path} is gone; name its new place to report on it`);
      return existsSync(path) ? [path] : [];
    });
  if (targets.length === 0)
    throw new InputError(`${store.folder}: its experiment files are gone; name them, as in "smobench report FILE"`);
  return targets;
}

export async function reportCommand({ targets, profile, results, reports }: ReportArguments): Promise<void> {
  const store = openExisting(results);
  const plans = await loadPlans(targets.length > 0 ? targets : storedTargets(store), profile);
  await publish(
    plans.map(({ experiment, cells }) => study(experiment, cells, store, latestIn(store))),
    reports,
  );
}
