import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loopsFile } from '../../engine/wasm/loops.ts';
import { isOwnSolver, SOLVER_KIT } from '../../problems/core/own-solver.ts';
import type { Problem, Solver } from '../../problems/core/problem.ts';
import { remember } from '../../support/collections.ts';
import { digest } from '../../support/hash.ts';
import type { Methods } from '../execute/execute.ts';

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;
const here: string = fileURLToPath(import.meta.url);

/** The text of `file` and of everything that it imports by a relative path, each once. */
function importedSources(file: string, texts: Map<string, string> = new Map()): Map<string, string> {
  if (texts.has(file)) return texts;
  const text = readFileSync(file, 'utf8').replaceAll('\r', '');
  texts.set(file, text);
  for (const [, path] of text.matchAll(RELATIVE_IMPORT)) importedSources(resolve(dirname(file), path), texts);
  return texts;
}

function hashOf(problem: Problem, solver: Solver): string {
  const texts = new Map<string, string>();
  const solverFile = isOwnSolver(solver) ? SOLVER_KIT : fileURLToPath(solver.source);
  for (const root of [
    solverFile,
    fileURLToPath(problem.source),
    resolve(dirname(here), `../execute/execute${extname(here)}`),
  ])
    importedSources(root, texts);
  const loops = [readFileSync(loopsFile('float32')), readFileSync(loopsFile('float64'))];
  const program = solver.external ? solver.external.identify() : '';
  return program === undefined
    ? ''
    : digest(...texts.values(), ...loops, program, isOwnSolver(solver) ? solver.bundle : '');
}

const hashes = new WeakMap<Solver, Map<Problem, string>>();

/**
 * Changes when the solver, its problem, the engine or the cell executor does, and not when another solver does.
 * Undefined if a solver's outside program is not installed.
 */
export function cellCode({ problem, solver, baseline }: Methods): string | undefined {
  const codes = [solver, baseline ?? []].flat().map((one) =>
    remember(
      remember(hashes, one, () => new Map()),
      problem,
      () => hashOf(problem, one),
    ),
  );
  return codes.includes('') ? undefined : baseline ? digest(...codes) : codes[0];
}
