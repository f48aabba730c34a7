// The part of the build that follows tsc.
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loopsFile } from '../engine/wasm/loops.ts';
import { packagePath } from '../support/package.ts';
import { bundleProgram, writeChunks } from './bundle.ts';

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const assembly: string = packagePath('src/engine/wasm/assembly');
const sources: string[] = [
  ...readdirSync(assembly).map((name) => join(assembly, name)),
  packagePath('src/maintain/compile-loops.ts'),
];

for (const [precision, entry] of [
  ['float32', 'f32'],
  ['float64', 'f64'],
] as const) {
  if (sources.every((source) => modified(source) < modified(loopsFile(precision)))) continue;
  const { compileLoops } = await import('./compile-loops.ts');
  await compileLoops(entry, loopsFile(precision));
}
const referenceSources: string[] = ['results/reference', 'experiments'].flatMap((folder) =>
  ['', ...readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })].map((name) =>
    packagePath(folder, name),
  ),
);
if (
  [...referenceSources, packagePath('src/maintain/ship-reference.ts')].some(
    (source) => modified(source) >= modified(packagePath('dist/reference')),
  )
)
  await (await import('./ship-reference.ts')).shipReference();
await bundleProgram();
await writeChunks();
chmodSync(packagePath('dist/cli/main.js'), 0o755);
