import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { listOf, remember, unique } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { resolveBaselines, SECONDS } from './baselines.ts';
import type { Path, YamlFile } from './document.ts';
import { DATA_FACTS, type Publication } from './experiment.ts';
import { type PublishedValue, readPublished } from './published-file.ts';
import { checkPrintedNames } from './published-names.ts';
import type { ExperimentFile, TableEntry } from './schema.ts';
import { type Selection, selects } from './selection.ts';
import type { Vocabulary } from './vocabulary.ts';

export type { PublishedValue };

let papers: readonly string[] | undefined;

export function shippedPapers(): string[] {
  papers ??= readdirSync(packagePath('data/published')).flatMap((name) =>
    name.endsWith('.csv') ? [basename(name, '.csv')] : [],
  );
  return [...papers];
}

/** What a selection of printed values can name, besides their settings. */
export const PRINTED_KEYS = ['table', 'dataset', 'solver', 'metric'] as const;

const printedSettings = new WeakMap<readonly PublishedValue[], readonly string[]>();

export function settingsPrinted(values: readonly PublishedValue[]): readonly string[] {
  return remember(printedSettings, values, () => unique(values.flatMap(({ parameters }) => Object.keys(parameters))));
}

export function selectsValue(selection: Selection | undefined, published: PublishedValue): boolean {
  return selects(selection, published, { table: published.table, metric: published.metric });
}

/** The name of our metric for a printed value. */
export function metricFor(
  { meanings, metrics }: Pick<Publication, 'meanings' | 'metrics'>,
  published: PublishedValue,
): string {
  return (
    meanings.find(({ where }) => selectsValue(where, published))?.metric ??
    metrics[published.metric] ??
    published.metric
  );
}

const shipped = new Map<string, Promise<PublishedValue[]>>();

export function shippedValues(paper: string): Promise<PublishedValue[]> {
  return remember(shipped, paper, () => readPublished(packagePath('data/published', `${paper}.csv`)));
}

/** `paper` is a shipped one, or a CSV file beside the experiment's. `path` is where the file names it. */
export function printedValues(file: YamlFile, path: Path, paper: string): Promise<PublishedValue[]> {
  if (/\.csv$/i.test(paper)) return readPublished(resolve(dirname(file.path), paper));
  file.requireName(path, 'paper', paper, shippedPapers());
  return shippedValues(paper);
}

export async function resolvePublication(
  words: Vocabulary,
  entry: NonNullable<ExperimentFile['published']>,
): Promise<Publication> {
  const { file } = words;
  const all = await printedValues(file, ['published', 'paper'], entry.paper);
  // Selections here use the paper's own names.
  const printedParameters = settingsPrinted(all);
  const check = (path: PropertyKey[], selection: Selection = {}): void => {
    for (const key of Object.keys(selection))
      file.requireName([...path, 'where', key], 'key', key, [...PRINTED_KEYS, ...printedParameters]);
    for (const key of PRINTED_KEYS) {
      for (const name of listOf(selection[key]))
        file.requireName(
          [...path, 'where', key],
          `printed ${key}`,
          `${name}`,
          unique(all.map((published) => published[key])),
        );
    }
  };
  const tables = entry.tables.map((given, index): TableEntry => {
    const table = typeof given === 'object' ? given : { id: `${given}`, across: [] };
    const path = ['published', 'tables', index];
    if (typeof given === 'number' && !Number.isInteger(given))
      file.fail(path, "put the table's id in quotation marks, or 6.10 becomes 6.1");
    file.requireName(path, 'table', table.id, unique(all.map((published) => published.table)));
    for (const name of table.across)
      file.requireName([...path, 'across'], 'printed setting', name, ['dataset', ...printedParameters]);
    check(path, table.where);
    return table;
  });
  for (const [index, note] of entry.notes.entries()) check(['published', 'notes', index], note.where);
  for (const [ours, selection] of Object.entries(entry.datasets)) {
    words.selection(['published', 'datasets', ours], { dataset: ours });
    check(['published', 'datasets', ours], selection);
  }
  for (const [theirs, ours] of Object.entries(entry.solvers))
    file.requireName(['published', 'solvers', theirs], 'solver', ours, words.solvers);
  for (const [theirs, ours] of Object.entries(entry.metrics)) words.metric(['published', 'metrics', theirs], ours);
  for (const [index, { where, metric }] of entry.meanings.entries()) {
    check(['published', 'meanings', index], where);
    words.metric(['published', 'meanings', index, 'metric'], metric);
  }
  for (const [index, { where, metric, solver }] of entry.corrected.entries()) {
    const path = ['published', 'corrected', index];
    check(path, where);
    if (!metric && !solver) file.fail(path, 'say what is without the slip; add a "metric" or a "solver"');
    if (metric) words.metric([...path, 'metric'], metric);
    if (solver) file.requireName([...path, 'solver'], 'solver', solver, words.solvers);
  }
  const parameters = Object.fromEntries(
    Object.entries(entry.parameters).map(([theirs, ours]) => [
      theirs,
      ours === null ? null : words.formula(['published', 'parameters', theirs], ours),
    ]),
  );
  const values = all.filter((published) =>
    tables.some(({ id, where }) => id === published.table && selectsValue(where, published)),
  );
  const judged = values.filter((one) => !entry.notes.some(({ where, verdict }) => verdict && selectsValue(where, one)));
  if (!shippedPapers().includes(entry.paper)) {
    const path = resolve(dirname(file.path), entry.paper);
    const isMapped = {
      dataset: (one: PublishedValue): boolean =>
        Object.values(entry.datasets).some((where) => selectsValue(where, one)),
      solver: ({ solver }: PublishedValue): boolean => Object.hasOwn(entry.solvers, solver),
    };
    // A derived value may belong to no one solver or data set, and then its names are not looked at.
    const measured = judged.filter(
      (one) => ![...words.derived, ...Object.keys(DATA_FACTS)].includes(metricFor(entry, one)),
    );
    for (const key of ['dataset', 'solver'] as const)
      checkPrintedNames(
        path,
        words,
        key,
        measured.filter((one) => !isMapped[key](one)),
        measured.some(isMapped[key]),
      );
  }
  for (const published of judged) {
    const unmapped = Object.keys(published.parameters).find(
      (name) => !(name in parameters || words.parameters.includes(name)),
    );
    if (unmapped)
      file.fail(
        ['published'],
        `Table ${published.table} prints the setting ${unmapped}; map it under "parameters", to null if it does not matter`,
      );
    if (!(metricFor(entry, published) in words.metrics)) {
      file.fail(
        ['published'],
        `Table ${published.table} prints the metric ${published.metric}; derive it, map it under "metrics", or give it a verdict under "notes"`,
      );
    }
  }
  const times = all.filter(
    (published) =>
      Object.hasOwn(SECONDS, published.unit) || words.metrics[metricFor(entry, published)]?.kind === 'time',
  );
  const baselines = resolveBaselines(words, entry, tables, times, new Set(values));
  return { ...entry, baselines, paper: basename(entry.paper).replace(/\.csv$/i, ''), tables, values, parameters };
}
