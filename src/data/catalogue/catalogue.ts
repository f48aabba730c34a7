import { readFileSync } from 'node:fs';
import { packagePath } from '../../support/package.ts';
import type { TableOptions } from '../formats/table.ts';

/** How to download an entry: an address for each of its files, or one that `conversion` turns into all of them. */
export interface Route {
  readonly urls: readonly string[];
  /** Where the same files are, if `urls` fail. */
  readonly secondUrls?: readonly string[];
  /** For each address of a zip archive, the file inside. */
  readonly members?: readonly string[];
  readonly conversion?: 'raetsch' | 'prostate' | 'brown';
  /** What the conversion takes from the download. */
  readonly part?: string;
}

/** Why the source's own file may differ from the copy behind the reference results. */
export interface Doubt {
  readonly text: string;
  /** What the two share all the same, in some order. */
  readonly kept: 'rows' | 'labels';
  /** `outlineOf` that. */
  readonly outline?: string;
  /** The first so many partitions are beyond doubt. */
  readonly surePartitions?: number;
}

export interface CatalogueEntry {
  readonly name: string;
  /** Other names of the same data. */
  readonly aliases?: readonly string[];
  /** Paths inside a data folder, without ".gz". */
  readonly files: readonly string[];
  /**
   * idx and numbers: features, then labels. partitioned: a table, training rows, test rows. corpus: one file of
   * sequences or trees.
   */
  readonly layout?: 'idx' | 'numbers' | 'partitioned' | 'corpus';
  readonly table?: TableOptions;
  /** The labels are the digits 0 to 9, which the source's file numbers from 1 to 10. */
  readonly hasDigitsFromOne?: boolean;
  /** The file's name in data/bundled. */
  readonly bundled?: string;
  readonly task: 'binary' | 'multiclass' | 'regression' | 'sequences' | 'trees';
  /** Of a corpus: its tokens. 0 if each user makes their own copy, which may then have any shape. */
  readonly rows: number;
  readonly features: number;
  readonly source: string;
  readonly credit: string;
  readonly route?: Route;
  /** Where there is no route: what to do by hand. */
  readonly manual?: string;
  /** What must be bought or signed to have it. */
  readonly licence?: string;
  /** `editionOf` the copy behind the reference results. */
  readonly edition?: string;
  /** By their number: `editionOfRows` of that copy's first rows, wherever a shipped experiment cuts it. */
  readonly firstRows?: Readonly<Record<string, string>>;
  /** `editionsOfPartitions` of that copy, separated by spaces. It may have fewer partitions than the source. */
  readonly partitionEditions?: string;
  readonly doubt?: Doubt;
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
