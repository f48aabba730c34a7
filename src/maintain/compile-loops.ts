import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import { packagePath } from '../support/package.ts';

function readSource(name: string, folder: string): string | null {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replaceAll('// @inline', '@inline');
  } catch {
    return null;
  }
}

/** Compiles the AssemblyScript loops for one row type. */
export async function compileLoops(entry: 'f32' | 'f64', outFile: string): Promise<void> {
  const { error, stderr } = await asc.main(
    [
      join(packagePath('src/engine/wasm/assembly'), 'index.ts'),
      ...['--outFile', outFile, '--use', 'abort='],
      ...['-O3', '--noAssert', '--disableWarning', '201', '--runtime', 'stub', '--enable', 'simd,threads'],
      // Views of a shared memory stay valid when it grows.
      ...['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
      // Otherwise a thread that joins a fit would wipe the tables that are in use.
      '--zeroFilledMemory',
    ],
    { readFile: (name, folder) => readSource(name, folder)?.replace(/\bEntry\b/g, entry) ?? null },
  );
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
}
