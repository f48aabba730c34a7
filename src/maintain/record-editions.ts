// Usage: record-editions.js FOLDER. Writes into the catalogue the editions of each set in FOLDER that has none yet, or
// is the recorded copy.
import { writeFileSync } from 'node:fs';
import { type CatalogueEntry, catalogue } from '../data/catalogue/catalogue.ts';
import { readEntry } from '../data/catalogue/catalogue-files.ts';
import { editionOf, editionOfRows, editionsOfPartitions, outlineOf } from '../data/catalogue/edition.ts';
import { locate } from '../data/catalogue/places.ts';
import { type DataSpec, sourceName } from '../data/load.ts';
import { loadExperiment } from '../experiment/load.ts';
import { shippedExperiments } from '../experiment/targets.ts';
import { packagePath } from '../support/package.ts';

const [folder] = process.argv.slice(2);
const specs: DataSpec[] = (await Promise.all(shippedExperiments().map(loadExperiment))).flatMap(({ datasets }) =>
  datasets.flatMap(({ spec }) => spec ?? []),
);

async function withEditions(entry: CatalogueEntry): Promise<CatalogueEntry> {
  // Each copy of a licensed corpus is its owner's own extract.
  if (entry.rows === 0 || !locate(entry, folder)) return entry;
  const examples = await readEntry(entry, { folder });
  const edition = editionOf(examples);
  if (edition !== (entry.edition ?? edition)) return entry;
  const cuts = specs.flatMap(
    ({ source, rows }) => (sourceName(source) === entry.name && !examples.corpus && rows) || [],
  );
  // `edition` is of the rows and the partitions together.
  const counts = examples.partitions ? [...cuts, entry.rows] : cuts;
  const firstRows = Object.fromEntries(counts.map((count) => [count, editionOfRows(examples, count)]));
  return {
    ...entry,
    edition,
    firstRows: counts.length > 0 ? firstRows : undefined,
    partitionEditions: editionsOfPartitions(examples).join(' ') || undefined,
    doubt: entry.doubt && { ...entry.doubt, outline: outlineOf(examples, entry.doubt.kept) },
  };
}

const entries: CatalogueEntry[] = [];
for (const entry of catalogue()) entries.push(await withEditions(entry));
writeFileSync(packagePath('data/catalogue.json'), `${JSON.stringify(entries, null, 2)}\n`);
