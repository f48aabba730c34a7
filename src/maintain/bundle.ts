import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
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

/** Writes the bundle that src/cli/main.ts starts from. Of the dependencies, only those that every start loads are in it. */
export async function bundleProgram(): Promise<void> {
  // As deep as dist/support, which finds the package's root from its own place.
  const outdir = packagePath('dist/bundle');
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [packagePath('dist/cli/program.js')],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    metafile: true,
    plugins: [
      {
        name: 'outside',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) =>
            kind === 'entry-point' || path.startsWith('yargs') || !importer.startsWith(packagePath('dist'))
              ? undefined
              : { external: true },
          ),
      },
    ],
  });
  writeFileSync(join(outdir, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}
