import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loopsFile } from '../engine/loops.ts';
import type { Problem, Solver } from '../problems/problem.ts';
import { remember } from '../support/collections.ts';
import { digest } from '../support/hash.ts';

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;
const here: string = fileURLToPath(import.meta.url);

/** The text of `file` and of everything that it imports by a relative path, each once. */
export function importedSources(file: string, texts: Map<string, string> = new Map()): Map<string, string> {
  if (texts.has(file)) return texts;
  const text = readFileSync(file, 'utf8').replaceAll('\r', '');
  texts.set(file, text);
  for (const [, path] of text.matchAll(RELATIVE_IMPORT)) importedSources(resolve(dirname(file), path), texts);
  return texts;
}

const hashes = new Map<string, string>();

/** Changes when the solver, its problem, the engine or the cell executor does, and not when another solver does. */
export function codeHash(problem: Problem, solver: Solver): string {
  return remember(hashes, `${problem.source} ${solver.source}`, () => {
    const texts = new Map<string, string>();
    const roots = [
      fileURLToPath(solver.source),
      fileURLToPath(problem.source),
      resolve(dirname(here), `execute${extname(here)}`),
    ];
    for (const root of roots) importedSources(root, texts);
    const loops = [readFileSync(loopsFile('float32')), readFileSync(loopsFile('float64'))];
    return digest(...texts.values(), ...loops, solver.external?.identify() ?? '');
  });
}
