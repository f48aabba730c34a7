import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { ResultStore } from '../../results/store.ts';
import { packagePath } from '../../support/package.ts';

export const MAIN: string = packagePath('dist/cli/main.js');
const SCRATCH: string = mkdtempSync(join(tmpdir(), 'smobench-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export interface Measured {
  readonly seconds: number;
  readonly peakMB: number;
  readonly stdout: string;
}

/** Runs Node, by the wall clock. */
export function timeNode(...words: string[]): { seconds: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`node ${words.join(' ')} failed:\n${stderr}`);
  return { seconds, stdout, stderr };
}

/** Runs the built command with a memory probe, whose loading would show in a short time. */
export function smobench(...words: string[]): Measured {
  const probe = new URL('peak-memory.js', import.meta.url).href;
  const { seconds, stdout, stderr } = timeNode('--import', probe, MAIN, ...words);
  return { seconds, stdout, peakMB: Number(/peak MB (\S+)/.exec(stderr)?.[1]) };
}

export function scratchFile(name: string, content: string): string {
  writeFileSync(join(SCRATCH, name), content);
  return join(SCRATCH, name);
}

export interface Run extends Measured {
  /** Of its results.csv. */
  readonly rows: Record<string, string>[];
  readonly cellSeconds: number;
}

/** Runs an experiment with nothing stored. */
export function runAfresh(...words: string[]): Run {
  const folder = scratchFolder('run');
  const measured = smobench('run', ...words, '--results', folder, '--reports', folder);
  const text = readFileSync(join(folder, 'results.csv'), 'utf8');
  const rows = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
  const missing = rows.find(({ status }) => status === 'not-run');
  if (missing) throw new Error(missing.message);
  const results = new ResultStore(folder).allResults();
  return { ...measured, rows, cellSeconds: results.reduce((sum, { seconds }) => sum + seconds, 0) };
}

export function printTable(head: readonly string[], body: readonly (readonly (string | number)[])[]): void {
  const rows = [head, head.map((_, column) => (column === 0 ? ':--' : '--:')), ...body];
  const text = (cell: string | number): string => (typeof cell === 'number' ? `${Number(cell.toPrecision(3))}` : cell);
  process.stdout.write(`${rows.map((row) => `| ${row.map(text).join(' | ')} |\n`).join('')}\n`);
}

export function scratchFolder(name: string): string {
  return mkdtempSync(join(SCRATCH, `${name}-`));
}
