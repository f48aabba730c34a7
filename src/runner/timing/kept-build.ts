// All that a build needs to fit a cell, as one text: a history keeps it, to time it beside later code.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { pathWithin } from '../../support/paths.ts';

const WORKER = 'dist/kept/worker';
/** Where a build has its worker: now, and in the first release. */
const WORKERS = ['dist/runner/execute/worker', 'dist/runner/worker'];
/** Modules that the worker loads by their paths. */
const LOADED_BY_PATH = ['dist/solver', 'dist/engine/threads/helper'];
/** Timing a fit needs none of these. */
const LEFT_OUT = ['esbuild', 'undici'];

/** A module's text, or WebAssembly in base 64, by path. */
type Files = Record<string, string>;

/** `root` is the folder of a built smobench. The same code gives the same text, also after a move. */
export async function packBuild(root: string): Promise<string> {
  const isThere = (module: string): boolean => existsSync(join(root, `${module}.js`));
  const worker = WORKERS.find(isThere);
  if (!worker) throw new InputError(`${root}: this build has no worker to time; choose a later commit`);
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: {
      [WORKER]: `./${worker}.js`,
      ...Object.fromEntries(LOADED_BY_PATH.filter(isThere).map((module) => [module, `./${module}.js`])),
    },
    // Shared code finds the package two folders above itself; see support/package.ts.
    ...{
      outdir: '.',
      chunkNames: 'dist/kept/[hash]',
      splitting: true,
      bundle: true,
      write: false,
      allowOverwrite: true,
    },
    ...{ format: 'esm', platform: 'node', target: 'node20', external: LEFT_OUT, logLevel: 'silent' },
    ...{ minifyWhitespace: true, minifyIdentifiers: true },
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  const loops = readdirSync(join(root, 'dist/engine')).filter((name) => name.endsWith('.wasm'));
  const entries = [
    ...outputFiles.map(({ path, text }) => [relative(root, path).replaceAll('\\', '/'), text]),
    ...loops.map((name) => [`dist/engine/${name}`, readFileSync(join(root, 'dist/engine', name), 'base64')]),
  ];
  return JSON.stringify(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))));
}

/** WebAssembly that does the same, and has other bytes for each `mark`: it gains a custom section of that name. */
export function marked(loops: Uint8Array, mark: number): Buffer {
  const name = Buffer.from(`${mark}`);
  return Buffer.concat([loops, Uint8Array.of(0, name.length + 1, name.length), name]);
}

/**
 * Writes the build into an empty folder, and returns its worker module. V8 compiles equal WebAssembly once for all the
 * threads of a process, so a loop that happens to compile badly would be slow in every round. Hence the `round`.
 */
export function unpackBuild(text: string, folder: string, round: number): string {
  for (const [name, content] of Object.entries(JSON.parse(text) as Files)) {
    const path = join(folder, name);
    if (!pathWithin(folder, path)) throw new Error(`the kept build names a file outside itself: ${name}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name.endsWith('.wasm') ? marked(Buffer.from(content, 'base64'), round) : content);
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  // The few packages that are loaded on first use are not in the bundle.
  const searched = createRequire(import.meta.url).resolve.paths('ml-matrix') ?? [];
  const packages = searched.find((path) => existsSync(join(path, 'ml-matrix')));
  if (packages) symlinkSync(packages, join(folder, 'node_modules'), 'junction');
  return join(folder, `${WORKER}.js`);
}
