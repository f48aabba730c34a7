import { resolve } from 'node:path';
import type { Analysis } from '../analysis/analysis.ts';
import { outdatedNotes } from '../analysis/outdated.ts';
import { dataFolder } from '../data/catalogue/places.ts';
import { OUTDATED_NOTE, type Table, UNSOLVED_NOTE } from '../report/blocks.ts';
import { writeReport } from '../report/folder.ts';
import { tableToText } from '../report/formats/plain-text.ts';
import { paperTables } from '../report/pages/experiment-blocks.ts';
import { papersScoreboard } from '../report/pages/pages.ts';
import { resultsTables } from '../report/tables/results-table.ts';
import { renderReport } from '../report/write.ts';
import type { ResultStore } from '../results/store.ts';
import { openExisting, storedAnalyses } from '../workflow/analyses.ts';
import { storedExperiments } from '../workflow/plans.ts';
import type { DataArguments } from './options.ts';
import { print, warn, warnOf } from './output.ts';

interface ReportArguments extends DataArguments {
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

/** What was measured of each printed table, then the first of its tables on time. */
function terminalTables(analysis: Analysis): Table[] {
  const tables = paperTables(analysis, String);
  return [...tables.map(({ printed }) => measuredPart(printed)), ...tables.flatMap(({ times }) => times.slice(0, 1))];
}

/** Writes the report, and prints its tables if they are short. */
export async function publish(
  analyses: readonly Analysis[],
  { reports: folder, dataDir }: Pick<ReportArguments, 'reports' | 'dataDir'>,
): Promise<void> {
  writeReport(folder, await renderReport(analyses.map((one) => ({ ...one, dataDir }))));
  const tables = analyses.flatMap((one) => (one.experiment.publication ? terminalTables(one) : resultsTables(one, '')));
  let room = MOST_PRINTED_ROWS;
  for (const table of tables.filter(({ body }) => body.length > 0)) {
    if (table.body.length + 5 > room) continue;
    room -= table.body.length + 5;
    const signs = table.notes?.filter((note) => [OUTDATED_NOTE, UNSOLVED_NOTE].includes(note)) ?? [];
    print(`${[tableToText(table), ...signs].join('\n')}\n`);
  }
  const overview = papersScoreboard(analyses);
  if (overview) print(`= exact, ≈ close, ✗ differs\n\n${tableToText(overview)}\n`);
  for (const note of outdatedNotes({ cells: analyses.flatMap(({ cells }) => cells) })) warn(note);
  print(`Report: ${resolve(folder, 'index.html')}`);
}

export function warnOfStore(store: ResultStore, targets: readonly string[]): void {
  for (const message of store.damage) warnOf(message);
  const gone = targets.length > 0 ? [] : storedExperiments(store).filter(({ found }) => !found);
  for (const { target, path } of gone) warn(`${path ?? target} is gone; name its new place to report on it`);
}

export async function reportCommand(given: ReportArguments): Promise<void> {
  const { targets, profile, results, dataDir } = given;
  const store = openExisting(results);
  warnOfStore(store, targets);
  const analyses = await storedAnalyses(store, { folder: dataFolder(dataDir) }, targets, profile);
  for (const message of analyses.flatMap(({ experiment }) => experiment.warnings)) warnOf(message);
  await publish(analyses, given);
}
