import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../support/package.ts';
import type { TableOptions } from './table.ts';

export interface CatalogueEntry {
  readonly name: string;
  /** Other names of the same data. */
  readonly aliases?: readonly string[];
  /** Paths inside a data folder, without ".gz". */
  readonly files: readonly string[];
  /** For several files. idx and numbers: features, then labels. partitioned: a table, training rows, test rows. */
  readonly layout?: 'idx' | 'numbers' | 'partitioned' | 'corpus';
  readonly table?: TableOptions;
  /** The file's name in data/bundled. */
  readonly bundled?: string;
  readonly task: 'binary' | 'multiclass' | 'regression' | 'sequences' | 'trees';
  /** Of a corpus: its tokens. 0 if each user makes their own copy, which may then have any shape. */
  readonly rows: number;
  readonly features: number;
  readonly source: string;
  readonly credit: string;
}

let entries: readonly CatalogueEntry[] | undefined;

export function catalogue(): readonly CatalogueEntry[] {
  entries ??= JSON.parse(readFileSync(packagePath('data/catalogue.json'), 'utf8')) as CatalogueEntry[];
  return entries;
}

export function catalogueNames(): string[] {
  return catalogue().flatMap((entry) => [entry.name, ...(entry.aliases ?? [])]);
}

export function findEntry(name: string): CatalogueEntry | undefined {
  return catalogue().find((entry) => entry.name === name || entry.aliases?.includes(name));
}

/** The entry's files on this machine, or undefined if one is missing. */
export function locate(entry: CatalogueEntry, dataDirectory: string | undefined): string[] | undefined {
  if (entry.bundled) return [packagePath('data/bundled', entry.bundled)];
  if (dataDirectory === undefined) return undefined;
  const paths = entry.files.map((file) =>
    [`${file}.gz`, file].map((name) => join(dataDirectory, name)).find(existsSync),
  );
  return paths.every((path) => path !== undefined) ? paths : undefined;
}
