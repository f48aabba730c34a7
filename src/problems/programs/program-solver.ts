// A user's program as a solver. It works on files, and its answer is judged like any other.

import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withLibsvmFile } from '../../data/formats/libsvm-file.ts';
import { omit } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { digest } from '../../support/hash.ts';
import { COMMON_METRICS, type Metrics } from '../core/metrics.ts';
import { keepOwnSolver, type OwnSolver } from '../core/own-solver.ts';
import type { Posing } from '../core/posing.ts';
import type { FitInput, Problem, Solver } from '../core/problem.ts';
import type { Parameters, Values } from '../core/settings.ts';
import { RUN_PARAMETERS, type Run } from '../core/solver-run.ts';
import { stopAfterOf } from '../core/stop-after.ts';
import { WORK_METRICS } from '../core/work.ts';
import { patchedLibsvm } from '../svm/solvers/svm-train.ts';
import { launch } from './launch.ts';
import { UNWATCHED } from './limits.ts';
import { contentOf, nameOfProgram, type Program } from './program.ts';
import { FILES, parseAnswer, settingsText } from './protocol.ts';

const TAKEN = new Set(
  Object.keys({ ...omit(COMMON_METRICS, ['iterations', 'objective', 'kkt-gap']), ...WORK_METRICS }),
);
/** Seconds after `timeLimit` in which a program may still write its answer. */
const GRACE = 0.5;
const LARGEST_ANSWER: number = 2 ** 28;

function parametersOf({ parameters = {} }: Program): Parameters {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      { about: 'A setting of the program', default: value, isWord: typeof value === 'string' },
    ]),
  );
}

function solveByProtocol(program: Program, posing: Posing, run: Run, { dataset }: FitInput): Float64Array {
  const { problem, points, size, constants } = posing;
  const { maxIterations, timeLimit, hangSeconds } = run.settings.of(RUN_PARAMETERS);
  const stopAfter = stopAfterOf(run.settings);
  // A program knows only one limit on its iterations.
  const limit = Math.min(maxIterations, stopAfter);
  const given: Values = {
    ...{ problem, rows: points.length, features: dataset.matrix.columns, size },
    ...omit(constants, Object.keys(UNWATCHED)),
    ...{ maxIterations: limit, ...(timeLimit !== undefined && { timeLimit }) },
    ...(run.settings.of(parametersOf(program)) as Values),
  };
  return withLibsvmFile(dataset, points, (file) => {
    const [scratch, name] = [dirname(file), program.text];
    renameSync(file, join(scratch, FILES.data));
    writeFileSync(join(scratch, FILES.settings), settingsText(given));
    const { words, folder } = program;
    const limits = { timeLimit: timeLimit && timeLimit + GRACE, patience: hangSeconds };
    if (launch(name, { words: [...words, scratch], folder, ...limits }, run, scratch).isLate) return new Float64Array();
    const written = statSync(join(scratch, FILES.answer), { throwIfNoEntry: false });
    if (!written?.isFile() || written.size > LARGEST_ANSWER)
      throw new Error(
        `${name} left no ${FILES.answer} of a fitting size; write it into the folder that its last argument names`,
      );
    const { ending, counts, multipliers } = parseAnswer(readFileSync(join(scratch, FILES.answer), 'utf8'), TAKEN);
    for (const [metric, value] of Object.entries(counts)) run.report(metric, value);
    if (counts.iterations > limit) run.end('iteration-limit');
    if (timeLimit !== undefined && run.seconds >= timeLimit) run.end('time-limit');
    if (counts.iterations === stopAfter) run.end('stopped');
    if (ending) run.end(ending);
    return multipliers;
  });
}

function byProtocol(program: Program): Pick<Solver<Posing>, 'parameters' | 'external' | 'solve'> {
  return {
    external: { identify: () => program.key, remedy: '', takesPosing: true, refuses: UNWATCHED },
    solve: (posing, run, input) => solveByProtocol(program, posing, run, input),
  };
}

/** Refuses a problem that the program cannot be given, and names that are the harness's. */
export function checkProgram({ isLibsvm, parameters = {}, counts = [], text }: Program, problem: Problem): void {
  if (isLibsvm ? !['c-svc', 'epsilon-svr'].includes(problem.name) : problem.labels === 'structured')
    throw new InputError(`${text} cannot be given the problem ${problem.name}; write a solver file for it`);
  const settings = [
    'protocol',
    'problem',
    'rows',
    'features',
    'size',
    ...Object.keys({ ...RUN_PARAMETERS, ...problem.parameters }),
  ];
  const clash =
    Object.keys(parameters).find((name) => settings.includes(name)) ?? counts.find((name) => TAKEN.has(name));
  if (clash) throw new InputError(`the name "${clash}" belongs to the harness; give the program's own another`);
}

export function programSolver(program: Program): OwnSolver {
  const { isLibsvm, counts = [], files, content, key, text } = program;
  const own = parametersOf(program);
  const base = (isLibsvm ? patchedLibsvm(program, own) : byProtocol(program)) as Pick<
    Solver,
    'parameters' | 'external' | 'solve'
  >;
  const metrics: Metrics = Object.fromEntries(
    counts.map((name) => [name, { kind: 'count', about: 'Counted by the program' }]),
  );
  return keepOwnSolver({
    ...base,
    name: nameOfProgram(program),
    about: 'A program of your own',
    monotone: false,
    parameters: { ...base.parameters, ...own },
    metrics,
    // Entries may run one file in several ways.
    file: `${files[0]}#${digest(JSON.stringify([program.words.slice(1), isLibsvm, own, counts])).slice(0, 6)}`,
    bundle: key,
    program,
    solve(task, run, input) {
      if (contentOf(files) !== content) throw new Error(`a file of ${text} has changed during the run; run it again`);
      return base.solve(task, run, input);
    },
  });
}
