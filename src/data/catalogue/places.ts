import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { packagePath } from '../../support/package.ts';
import type { CatalogueEntry } from './catalogue.ts';

/** Where catalogue data may come from, and what loading may take. */
export interface DataAccess {
  /** The user's data folder. It is searched before the cache, and never written to. */
  readonly folder?: string;
  /** Fetch what is missing. */
  readonly download?: boolean;
  /** Hears how a download is going. */
  readonly onDownload?: (message: string) => void;
  /** What the whole process may hold while it loads. Without it, the machine's memory. */
  readonly memoryMB?: number;
}

export function dataFolder(dataDir: string | undefined): string | undefined {
  return dataDir ?? (process.env.SMOBENCH_DATA || undefined);
}

/** What the caller chose, and otherwise what SMOBENCH_DATA and SMOBENCH_OFFLINE say. */
export function accessFrom(dataDir: string | undefined, offline: boolean | undefined): DataAccess {
  const folder = dataFolder(dataDir);
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${folder}: no such folder; correct ${dataDir ? '--data-dir' : 'SMOBENCH_DATA'}`);
  }
  return { folder, download: !offline && !process.env.SMOBENCH_OFFLINE };
}

export function cacheFolder(): string {
  const { SMOBENCH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return SMOBENCH_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'smobench');
}

export function filesIn(folder: string, { files }: CatalogueEntry): string[] | undefined {
  const paths = files.map((file) => [`${file}.gz`, file].map((name) => join(folder, name)).find(existsSync));
  return paths.every((path) => path !== undefined) ? paths : undefined;
}

/** The entry's files on this machine, or undefined if one is missing. */
export function locate(entry: CatalogueEntry, folder: string | undefined): string[] | undefined {
  if (entry.bundled) return [packagePath('data/bundled', entry.bundled)];
  return (folder === undefined ? undefined : filesIn(folder, entry)) ?? filesIn(cacheFolder(), entry);
}
