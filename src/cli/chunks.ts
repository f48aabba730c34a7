// Starts the program from its chunks, but only while those are made of the modules that lie in dist now.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { digest } from '../support/hash.ts';
import { CHUNKS, packagePath } from '../support/package.ts';
import type * as Program from './program.ts';

export interface Sources {
  /** From the package's root. */
  readonly modules: readonly string[];
  readonly digest: string;
}

export const SOURCES_FILE: string = join(CHUNKS, 'sources.json');

export function digestOfModules(modules: readonly string[]): string {
  return digest(...modules.map((module) => readFileSync(packagePath(module))));
}

/** Not after a bare `tsc` or an edit in dist: the old code's results would then pass for those of the new. */
export function chunksAreCurrent(): boolean {
  try {
    const sources = JSON.parse(readFileSync(SOURCES_FILE, 'utf8')) as Sources;
    return digestOfModules(sources.modules) === sources.digest;
  } catch {
    return false;
  }
}

export function loadProgram(): Promise<typeof Program> {
  return chunksAreCurrent() ? import(pathToFileURL(join(CHUNKS, 'program.js')).href) : import('./program.ts');
}
