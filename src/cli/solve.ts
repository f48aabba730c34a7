import { labelKindOf, loadDataset, resolveSource } from '../data/load.ts';
import type { TableOptions } from '../data/table.ts';
import { parseDecimal } from '../data/text.ts';
import { RowMemory } from '../engine/shared-rows.ts';
import type { Cell } from '../experiment/cell.ts';
import { parametersOf } from '../problems/fit.ts';
import { findFamily, findSolver } from '../problems/registry.ts';
import { checkSettings, type Value, type Values } from '../problems/settings.ts';
import { Executor } from '../runner/execute.ts';
import { defaultMemoryMB, rowBytesPerWorker } from '../runner/memory.ts';
import { InputError } from '../support/errors.ts';
import { formatNumber } from '../support/format.ts';
import { type DataArguments, dataDirectory } from './options.ts';
import { EXIT, print, warn } from './output.ts';

/** Each flag's setting. */
const FLAGS = {
  c: 'C',
  g: 'gamma',
  p: 'epsilon',
  kernel: 'kernel',
  degree: 'degree',
  coef0: 'coef0',
  tol: 'tol',
  cache: 'cacheMB',
  numerics: 'numerics',
  maxIterations: 'maxIterations',
  timeLimit: 'timeLimit',
} as const;

interface SolveArguments
  extends DataArguments,
    Partial<Record<keyof typeof FLAGS | 'solver' | 'test' | 'label' | 'positive' | 'missing' | 'task', string>> {
  readonly data: string;
  readonly problem: string;
  readonly set?: readonly string[];
  readonly shrinking?: boolean;
  readonly json?: boolean;
  readonly memory?: number;
}

function settingsOf(given: SolveArguments): Values {
  const typed = (text: string): Value =>
    parseDecimal(text) ?? (text === 'true' || text === 'false' ? text === 'true' : text);
  const flagged = Object.entries(FLAGS).map(([flag, name]) => [name, given[flag as keyof typeof FLAGS]]);
  const extra = (given.set ?? []).map((pair) => {
    if (!pair.includes('=')) throw new InputError(`--set takes NAME=VALUE, not "${pair}"`);
    return pair.split(/=(.*)/);
  });
  const pairs = [...flagged, ...extra].flatMap(([name, text]) => (text === undefined ? [] : [[name, typed(text)]]));
  return { ...Object.fromEntries(pairs), ...(given.shrinking && { shrinking: true }) };
}

export async function solveCommand(given: SolveArguments): Promise<void> {
  const family = findFamily(given.problem);
  const { problem, solvers } = family;
  const solver = findSolver(family, given.solver ?? (solvers.find(({ name }) => name === 'smo2') ?? solvers[0]).name);
  const settings = settingsOf(given);
  checkSettings(`${problem.name} with ${solver.name}`, parametersOf(problem, solver), settings);
  if (solver.external && !solver.external.identify()) throw new InputError(solver.external.remedy);
  const { label, positive, missing } = given;
  const source = resolveSource(given.data, '.');
  const test = given.test ? resolveSource(given.test, '.') : undefined;
  const data = {
    source,
    test,
    labels: labelKindOf(problem.labels, source, given.task),
    label,
    positive,
    missing: missing as TableOptions['missing'],
  };
  const dataset = await loadDataset(data, dataDirectory(given));
  for (const note of dataset.notes ?? []) warn(note);
  const cell: Cell = {
    problem: problem.name,
    solver: solver.name,
    data,
    settings,
    timing: { parsing: false, seconds: 0, rounds: 1 },
  };
  const memory = new RowMemory(rowBytesPerWorker(given.memory ?? defaultMemoryMB(), 1, [dataset]), 'private');
  const { status, message, metrics, trace } = new Executor(dataset, memory).run(cell, { problem, solver });
  if (given.json) print(JSON.stringify({ status, metrics, message, trace }));
  else {
    const lines = [
      ['status', status],
      ...Object.entries(metrics).map(([name, value]) => [name, formatNumber(value, name === 'objective' ? 10 : 5)]),
    ];
    for (const [name, text] of lines) print(`${name.padEnd(24)} ${text}`);
  }
  if (status !== 'failed') return;
  warn(`smobench: ${message}`);
  process.exitCode = EXIT.failure;
}
