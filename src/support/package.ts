import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Two levels up from both src/support and dist/support.
const root: string = fileURLToPath(new URL('../..', import.meta.url));

export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

/** The build joins the program into a few files there, which load in half the time of its hundreds of modules. */
export const CHUNKS: string = packagePath('dist/chunks');

/** The modules of dist that have a file among the chunks, under their last name. */
export const CHUNK_ENTRIES: readonly string[] = ['cli/program', 'runner/execute/worker', 'solver'];

/** The file of a module that is loaded by its path. A user's solver must get the copy of the engine that is running. */
export function modulePath(module: string): string {
  return dirname(fileURLToPath(import.meta.url)) === CHUNKS && CHUNK_ENTRIES.includes(module)
    ? join(CHUNKS, `${basename(module)}.js`)
    : packagePath('dist', `${module}.js`);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
