// LIBSVM itself (Chang and Lin 2011), as the installed program svm-train or a user's patched copy. Its time includes starting
// the program, parsing the data and writing the model.

import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { withLibsvmFile } from '../../../data/formats/libsvm-file.ts';
import { digest } from '../../../support/hash.ts';
import type { FitInput, Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { RUN_PARAMETERS, type Run } from '../../core/solver-run.ts';
import { STATED_COST } from '../../core/work.ts';
import { kernelOf } from '../../kernel/kernel-settings.ts';
import { launch } from '../../programs/launch.ts';
import { UNWATCHED } from '../../programs/limits.ts';
import { findOnPath, type Program } from '../../programs/program.ts';
import type { Dual } from '../dual/dual.ts';
import { DUAL_PARAMETERS } from '../dual/instance.ts';
import { judgeDual } from '../dual/judge.ts';
import { SHRINKING } from '../dual/shrinking.ts';
import { TUBE } from '../epsilon-svr/problem.ts';
import { readMultipliers } from './svm-train-model.ts';

const KERNEL_CODES = { linear: 0, polynomial: 1, rbf: 2, sigmoid: 3 };
const REMEDY = "svm-train is not on the PATH; install LIBSVM (Debian's libsvm-tools)";

const PARAMETERS = {
  ...SHRINKING,
  numerics: { about: 'svm-train has its own numerics', choices: ['libsvm'], default: 'libsvm' },
  dots: { about: 'svm-train takes the features as they are', choices: ['float64'] },
  omitDefaults: {
    about: "Pass no gamma, epsilon or tol that is svm-train's default; Debian's build rounds those it is passed",
    default: false,
  },
} as const satisfies Parameters;

const NO_OPTION = 'svm-train has no option for it';
const REFUSED = { ...UNWATCHED, maxIterations: NO_OPTION, stopAfter: NO_OPTION };

/** How to start one svm-train or another. */
interface Command extends Pick<Program, 'text' | 'words'> {
  readonly folder?: string;
  readonly patience?: number;
  /** The counts that it may print, as "NAME = NUMBER". */
  readonly counts?: readonly string[];
}

function installed(): Command {
  const program = findOnPath('svm-train');
  if (!program) throw new Error(REMEDY);
  return { text: 'svm-train', words: [program] };
}

/** The program's own gamma is 1 over the highest feature index that it reads. */
function programDefaults({ dataset: { matrix }, train }: FitInput): Readonly<Record<string, number>> {
  const { starts, indices } = matrix;
  const highest = (row: number): number => (starts[row + 1] > starts[row] ? indices[starts[row + 1] - 1] + 1 : 0);
  return { p: 0.1, e: 0.001, g: 1 / train.reduce((most, row) => Math.max(most, highest(row)), 0) };
}

function optionsFor(input: FitInput, { settings }: Run): string[] {
  const { name, gamma, coef0, degree } = kernelOf(settings, input.dataset);
  const { C, tol, cacheMB } = settings.of(DUAL_PARAMETERS);
  const { shrinking, omitDefaults } = settings.of(PARAMETERS);
  const { epsilon } = settings.ifDeclared(TUBE);
  const flags = {
    ...(epsilon !== undefined && { s: 3, p: epsilon }),
    ...{ t: KERNEL_CODES[name], g: gamma, r: coef0, d: degree, c: C, e: tol },
    ...{ m: Math.max(cacheMB, 1e-6), h: shrinking ? 1 : 0 },
  };
  const implied = omitDefaults ? programDefaults(input) : {};
  const given = Object.entries(flags).filter(([flag, value]) => value !== implied[flag]);
  return given.flatMap(([flag, value]) => [`-${flag}`, `${value}`]);
}

/** Returns what the program printed. It reports the mean iterations of its folds, if it prints any. */
function train(
  { text, words, counts: named = [], ...rest }: Command,
  input: FitInput,
  run: Run,
  file: string,
  folds?: number,
): string {
  const { timeLimit, maxIterations } = run.settings.of(RUN_PARAMETERS);
  const trailing = folds ? ['-v', `${folds}`, file] : [file, `${file}.model`];
  const request = { ...rest, words: [...words, ...optionsFor(input, run), ...trailing], timeLimit };
  const { printed, complaints } = launch(text, request, run, dirname(file));
  const counts = [...printed.matchAll(/#iter = (\d+)/g)].map(([, count]) => Number(count));
  if (counts.length > 0) run.report('iterations', counts.reduce((sum, count) => sum + count) / (folds ?? 1));
  for (const [, name, count] of printed.matchAll(/([\w-]+) = (\d+(?:\.\d*)?(?:e[+-]?\d+)?)/gi))
    if (named.includes(name)) run.report(name, Number(count));
  if (complaints.includes('reaching max number of iterations') || counts.some((count) => count > maxIterations))
    run.end('iteration-limit');
  return printed;
}

function solveWith(command: Command, dual: Dual, run: Run, input: FitInput): Float64Array {
  return withLibsvmFile(input.dataset, input.train, (file) => {
    train(command, input, run, file);
    if (run.ending === 'time-limit') return dual.multipliers();
    if (!existsSync(`${file}.model`))
      throw new Error(`${command.text} wrote no model; it must take the arguments of svm-train`);
    return readMultipliers(readFileSync(`${file}.model`, 'utf8').replaceAll('\r', ''), dual, input);
  });
}

export const libsvm: Solver<Dual> = {
  name: 'libsvm',
  about: 'The installed svm-train',
  monotone: true,
  parameters: PARAMETERS,
  external: {
    remedy: REMEDY,
    refuses: REFUSED,
    identify() {
      const program = findOnPath('svm-train');
      return program && digest(readFileSync(program));
    },
    crossValidate(input, folds, run) {
      const printed = withLibsvmFile(input.dataset, input.train, (file) => train(installed(), input, run, file, folds));
      if (run.ending === 'time-limit') return {};
      const [, kind, score] = /Cross Validation (Accuracy|Mean squared error) = ([^%\s]+)/.exec(printed) ?? [];
      if (!kind) throw new Error('svm-train printed no cross-validation score');
      return { ...run.measurements, [kind === 'Accuracy' ? 'accuracy' : 'mse']: Number(score) };
    },
  },
  solve(dual, run, input) {
    const a = solveWith(installed(), dual, run, input);
    // Its own gap is below tol, but at the options that it has rounded.
    run.end('stopped');
    return a;
  },
};

/** Each of its `own` settings becomes an option: `z` is passed as `-z VALUE`. Its folds are ours, and are judged. */
export function patchedLibsvm(
  program: Program,
  own: Parameters,
): Pick<Solver<Dual>, 'parameters' | 'external' | 'solve'> {
  return {
    parameters: PARAMETERS,
    external: { identify: () => program.key, remedy: '', refuses: REFUSED },
    solve(dual, run, input) {
      const { text, words, folder } = program;
      const options = Object.entries(run.settings.of(own)).flatMap(([name, value]) => [
        `-${name}`,
        `${typeof value === 'boolean' ? Number(value) : value}`,
      ]);
      const { hangSeconds: patience } = run.settings.of(RUN_PARAMETERS);
      const counts = ['kernel-evaluations', STATED_COST, ...(program.counts ?? [])];
      const a = solveWith({ text, words: [...words, ...options], folder, patience, counts }, dual, run, input);
      // Options rounded to float32 can carry its gap a little past tol, but not this far.
      if (judgeDual(dual.problem, a, new Int32Array()).measurements['kkt-gap'] < 2 * dual.problem.tol)
        run.end('stopped');
      return a;
    },
  };
}
