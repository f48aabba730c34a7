// Usage: record-editions.js FOLDER. Writes into the catalogue the edition of each set in FOLDER that has none yet.
import { writeFileSync } from 'node:fs';
import { catalogue } from '../data/catalogue/catalogue.ts';
import { readEntry } from '../data/catalogue/catalogue-files.ts';
import { editionOf } from '../data/catalogue/edition.ts';
import { locate } from '../data/catalogue/places.ts';
import { packagePath } from '../support/package.ts';

const [folder] = process.argv.slice(2);
const entries: object[] = [];
for (const entry of catalogue()) {
  // Each copy of a licensed corpus is its owner's own extract.
  const isNew = entry.edition === undefined && entry.rows > 0 && locate(entry, folder);
  entries.push(isNew ? { ...entry, edition: editionOf(await readEntry(entry, { folder })) } : entry);
}
writeFileSync(packagePath('data/catalogue.json'), `${JSON.stringify(entries, null, 2)}\n`);
