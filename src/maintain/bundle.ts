import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { BUNDLE, BUNDLE_HEAD } from '../cli/bundled.ts';
import { unique } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';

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
