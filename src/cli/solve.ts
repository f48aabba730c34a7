import type { TableOptions } from '../data/formats/table.ts';
import { parseDecimal } from '../data/formats/text.ts';
import { labelKindOf, loadDataset, resolveSource } from '../data/load.ts';
import type { Value, Values } from '../problems/core/settings.ts';
import { defaultMemoryMB } from '../runner/execute/memory.ts';
import { InputError } from '../support/errors.ts';
import { formatNumber } from '../support/format.ts';
import { chooseMethod, solveOnce } from '../workflow/solve.ts';
import { type DataArguments, dataAccess } from './options.ts';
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
  readonly threads?: number;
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
  const method = await chooseMethod(given.problem, given.solver, settingsOf(given));
  const { label, positive, missing } = given;
  const source = resolveSource(given.data, '.');
  const test = given.test ? resolveSource(given.test, '.') : undefined;
  const data = {
    source,
    test,
    labels: labelKindOf(method.problem.labels, source, given.task),
    label,
    positive,
    missing: missing as TableOptions['missing'],
  };
  const { memory: memoryMB = defaultMemoryMB() } = given;
  const dataset = await loadDataset(data, { ...dataAccess(given), memoryMB });
  for (const note of dataset.notes ?? []) warn(note);
  const { threads = 'available' } = given;
  const { status, message, metrics, trace } = solveOnce(method, dataset, data.labels, { memoryMB, threads, source });
  if (given.json) print(JSON.stringify({ status, metrics, message, trace }));
  else {
    const lines = [
      ['status', status],
      ...Object.entries(metrics).map(([name, value]) => [name, formatNumber(value, name === 'objective' ? 10 : 5)]),
    ];
    for (const [name, text] of lines) print(`${name.padEnd(24)} ${text}`);
  }
  if (message) warn(`smobench: ${message}`);
  if (status === 'failed') process.exitCode = EXIT.failure;
}
