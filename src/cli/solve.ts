import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TableOptions } from '../data/formats/table.ts';
import { parseDecimal } from '../data/formats/text.ts';
import { type DataSpec, labelKindOf, loadAsRead, resolveSource, type Source, sourceLabel } from '../data/load.ts';
import { withLabels } from '../data/prepare/labels.ts';
import { isFinished, type Status } from '../problems/core/fit.ts';
import type { Value, Values } from '../problems/core/settings.ts';
import { writeFiles } from '../report/folder.ts';
import { defaultMemoryMB } from '../runner/execute/memory.ts';
import { InputError } from '../support/errors.ts';
import { formatNumber } from '../support/format.ts';
import { chooseMethod, type Method, solveOnce } from '../workflow/solve.ts';
import { labelled, type Trained, trainedFrom } from '../workflow/trained.ts';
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

const OUTPUTS = ['model', 'predictions'] as const;
type Output = (typeof OUTPUTS)[number];

interface SolveArguments
  extends DataArguments,
    Partial<
      Record<keyof typeof FLAGS | 'solver' | 'test' | 'label' | 'positive' | 'missing' | 'task' | Output, string>
    > {
  readonly data: string;
  readonly problem: string;
  readonly set?: readonly string[];
  readonly ignore?: readonly string[];
  readonly header?: number;
  readonly skip?: number;
  readonly decimal?: string;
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

/** Before the fit, so that none is wasted and no data is overwritten. */
function checkOutputs(
  given: SolveArguments,
  { problem, settings }: Method,
  sources: readonly (Source | undefined)[],
): void {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  const taken = sources.flatMap((source) => (source && 'file' in source ? real(source.file) : []));
  for (const output of OUTPUTS) {
    const path = given[output];
    if (path === undefined) continue;
    if (problem.labels === 'structured' || problem.labels === 'classes')
      throw new InputError(`--${output}: ${problem.name} fits no function of a row's features; leave it out`);
    if (Number(settings.innerFolds) > 1 || settings.part !== undefined)
      throw new InputError(`--${output}: with innerFolds or part there is no one model; leave them out`);
    if (taken.includes(real(path)))
      throw new InputError(`--${output} ${path} would overwrite a file of this command; name another`);
    if (path === '' || statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`--${output} ${path} is a folder; name a file`);
    taken.push(real(path));
  }
}

async function writeOutputs(given: SolveArguments, trained: Trained | undefined, status: Status): Promise<void> {
  const asked = OUTPUTS.filter((output) => given[output] !== undefined);
  if (asked.length === 0) return;
  if (!trained) {
    process.exitCode = EXIT.failure;
    return warn('smobench: there is no model, and no file was written');
  }
  const { libsvmModel, modelLabels, predictionsCsv } = await import('../workflow/model-files.ts');
  const writers = { model: libsvmModel, predictions: predictionsCsv };
  writeFiles('', new Map(asked.map((output) => [given[output] ?? '', writers[output](trained)])));
  if (!isFinished(status)) warn(`The fit ended with the status ${status}, so what was written is not the optimum's.`);
  const { classes = [] } = trained;
  const numbers = modelLabels(classes);
  if (given.model && numbers.some((number, place) => number !== classes[place]))
    warn(
      `A LIBSVM model has whole numbers for labels: ${numbers.map((number, place) => `${number} is ${classes[place]}`).join(', ')}.`,
    );
}

export async function solveCommand(given: SolveArguments): Promise<void> {
  const method = await chooseMethod(given.problem, given.solver, settingsOf(given));
  const { label, positive, ignore, header, skip, task } = given;
  const source = resolveSource(given.data, '.', warn);
  const test = given.test ? resolveSource(given.test, '.', warn) : undefined;
  checkOutputs(given, method, [source, test]);
  const wanted = labelKindOf(method.problem.labels, source, task);
  const choices = { missing: given.missing, decimal: given.decimal } as TableOptions;
  const spec: DataSpec = { source, test, labels: wanted, label, positive, ignore, header, skip, ...choices };
  const { memory: memoryMB = defaultMemoryMB(), threads = 'available' } = given;
  const { dataset } = await loadAsRead(spec, { ...dataAccess(given), memoryMB });
  // The catalogue knows which of its sets have targets, and those never train one against one.
  if (wanted === 'binary' && labelKindOf('either', source) === 'real')
    withLabels(sourceLabel(source), dataset, wanted, positive);
  const posed = labelled(sourceLabel(source), dataset, wanted, positive);
  for (const note of posed.dataset.notes ?? []) warn(note);
  const { status, message, metrics, trace, fits, data } = solveOnce(method, posed, { memoryMB, threads, source });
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
  await writeOutputs(given, trainedFrom(data, fits), status);
}
