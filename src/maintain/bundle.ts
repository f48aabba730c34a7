import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { BUNDLE, BUNDLE_HEAD } from '../cli/bundled.ts';
import { digestOfModules, SOURCES_FILE, type Sources } from '../cli/chunks.ts';
import { unique } from '../support/collections.ts';
import { CHUNK_ENTRIES, CHUNKS, packagePath } from '../support/package.ts';

function licencesOf(files: readonly string[]): string {
  const folders = unique(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const texts = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(folder, name), 'utf8')}`),
  );
  return texts.join('\n\n');
}

/** Of the dependencies, only those that every start loads go into the bundle. */
const outside: Plugin = {
  name: 'outside',
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, () => ({ path: 'width', namespace: 'width' }));
    // yargs lays out the help at every start. Ours has no wide letters, and the tables for those take 50 ms to load.
    bundler.onLoad({ filter: /./, namespace: 'width' }, () => ({ contents: 'export default (text) => text.length' }));
    // No other command runs from the bundle.
    bundler.onResolve({ filter: /^\.\// }, ({ path, importer, kind }) =>
      kind === 'dynamic-import' && importer.endsWith('commands.js') && path !== './solve.js'
        ? { external: true }
        : undefined,
    );
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) =>
      kind === 'entry-point' || /^(yargs|fastest-levenshtein)/.test(path) || !importer.startsWith(packagePath('dist'))
        ? undefined
        : { external: true },
    );
  },
};

/** Writes what src/cli/bundled.ts starts. */
export async function bundleProgram(): Promise<void> {
  const folder = dirname(BUNDLE);
  rmSync(folder, { recursive: true, force: true });
  const { metafile, outputFiles } = await build({
    entryPoints: [packagePath('dist/cli/program.js')],
    outfile: BUNDLE,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    banner: { js: BUNDLE_HEAD },
    footer: { js: '})' },
    define: { 'import.meta.url': 'bundleUrl' },
    supported: { 'dynamic-import': false },
    metafile: true,
    write: false,
    plugins: [outside],
  });
  mkdirSync(folder);
  // It is read as Latin-1, which is quicker, and esbuild leaves other letters in regular expressions.
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(BUNDLE, outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped));
  writeFileSync(join(folder, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
  spawnSync(process.execPath, [packagePath('dist/maintain/keep-bytecode.js')]);
}

/** These load files of their own, or are optional. */
const LEFT_OUT = ['esbuild', 'undici', 'piscina', 'bullmq', 'ioredis', '@napi-rs/canvas', 'canvas'];

/** Pages hold the text of these functions, which must not depend on how the program was started. */
const pageScripts: Plugin = {
  name: 'page scripts',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/browser\// }, ({ path, resolveDir }) =>
      resolveDir === packagePath('dist/report/formats')
        ? { path: posix.join('../report/formats', path), external: true }
        : undefined,
    ),
};

/** Writes what src/cli/chunks.ts starts. */
export async function writeChunks(): Promise<void> {
  rmSync(CHUNKS, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: Object.fromEntries(CHUNK_ENTRIES.map((module) => [basename(module), `./dist/${module}.js`])),
    outdir: CHUNKS,
    chunkNames: '[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: LEFT_OUT,
    plugins: [pageScripts],
    minifyWhitespace: true,
    // CommonJS packages inside expect `require`.
    banner: {
      js: "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);",
    },
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  const modules = inputs.filter((file) => file.startsWith('dist/'));
  writeFileSync(join(CHUNKS, 'LICENSES.txt'), licencesOf(inputs));
  writeFileSync(SOURCES_FILE, JSON.stringify({ modules, digest: digestOfModules(modules) } satisfies Sources));
}
