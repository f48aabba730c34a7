// LIBSVM itself (Chang and Lin 2011), as the installed program svm-train. Its time includes starting the program,
// parsing the data and writing the model.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withLibsvmFile } from '../../../data/formats/libsvm-file.ts';
import type { Matrix } from '../../../data/matrix.ts';
import { InputError } from '../../../support/errors.ts';
import { digest } from '../../../support/hash.ts';
import type { FitInput, Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { RUN_PARAMETERS, type Run } from '../../core/solver-run.ts';
import { kernelOf } from '../../kernel/kernel-settings.ts';
import type { Dual } from '../dual/dual.ts';
import { DUAL_PARAMETERS } from '../dual/instance.ts';
import { SHRINKING } from '../dual/shrinking.ts';
import { TUBE } from '../epsilon-svr/problem.ts';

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

function findProgram(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  return folders.flatMap((folder) => [join(folder, 'svm-train'), join(folder, 'svm-train.exe')]).find(existsSync);
}

/** The program's own gamma is 1 over the highest feature index that it reads. */
function programDefaults({ dataset: { matrix }, train }: FitInput): Readonly<Record<string, number>> {
  const { starts, indices } = matrix;
  const highest = (row: number): number => (starts[row + 1] > starts[row] ? indices[starts[row + 1] - 1] + 1 : 0);
  return { p: 0.1, e: 0.001, g: 1 / train.reduce((most, row) => Math.max(most, highest(row)), 0) };
}

/** Returns what the program printed. Iterations are summed over its folds. */
function train(input: FitInput, run: Run, trailing: readonly string[]): string {
  const { settings } = run;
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
  const words = [...given.flatMap(([flag, value]) => [`-${flag}`, `${value}`]), ...trailing];
  const program = findProgram();
  if (!program) throw new Error(REMEDY);
  const timeout = Math.ceil(1000 * (settings.of(RUN_PARAMETERS).timeLimit ?? 0));
  const { stdout, stderr, status, error } = run.timeOnly(() =>
    spawnSync(program, words, { encoding: 'utf8', timeout, maxBuffer: 2 ** 28 }),
  );
  if (error && 'code' in error && error.code === 'ETIMEDOUT') run.end('time-limit');
  else if (status !== 0) throw new Error(`svm-train failed: ${error?.message ?? stderr.trim()}`);
  if (stderr.includes('reaching max number of iterations')) run.end('iteration-limit');
  for (const [, count] of stdout.matchAll(/#iter = (\d+)/g)) run.iterations += Number(count);
  return stdout;
}

/** The model prints features with eight digits. */
function isRow({ starts, indices, values }: Matrix, row: number, features: readonly number[][]): boolean {
  const first = starts[row];
  if (starts[row + 1] - first !== features.length) return false;
  return features.every(
    ([index, value], k) =>
      index === indices[first + k] + 1 && Math.abs(value - values[first + k]) <= 1e-7 * Math.abs(value),
  );
}

/** A model names no rows, but lists each class's support vectors in file order. Equal rows are interchangeable. */
function readMultipliers(model: string, dual: Dual, { dataset }: FitInput): Float64Array {
  const { points } = dual.kernel;
  const a = new Float64Array(dual.problem.y.length);
  const regression = dual.copies === 2;
  const next = new Map<number, number>();
  for (const line of model
    .slice(model.indexOf('\nSV\n') + 4)
    .split('\n')
    .filter((text) => text !== '')) {
    const [[coefficient], ...features] = line
      .trim()
      .split(' ')
      .map((word) => word.split(':').map(Number));
    const group = regression ? 0 : Math.sign(coefficient);
    const matches = (t: number): boolean =>
      (regression || dual.problem.y[t] === group) && isRow(dataset.matrix, points[t], features);
    let t = next.get(group) ?? 0;
    while (t < points.length && !matches(t)) t++;
    if (t === points.length) throw new Error("a support vector in svm-train's model is not among the training rows");
    a[regression && coefficient < 0 ? t + points.length : t] = Math.abs(coefficient);
    next.set(group, t + 1);
  }
  // Debian's build reads its options as float32, so its box may not be quite ours.
  const theirC = Math.fround(dual.C);
  return theirC !== dual.C && a.includes(theirC) ? a.map((value) => (value / theirC) * dual.C) : a;
}

export const libsvm: Solver<Dual> = {
  name: 'libsvm',
  about: 'The installed svm-train',
  monotone: true,
  parameters: PARAMETERS,
  external: {
    remedy: REMEDY,
    identify() {
      const program = findProgram();
      return program && digest(readFileSync(program));
    },
    crossValidate(input, folds, run) {
      const printed = withLibsvmFile(input.dataset, input.train, (file) => train(input, run, ['-v', `${folds}`, file]));
      if (run.ending === 'time-limit')
        throw new InputError('svm-train did not end its folds within timeLimit; raise it');
      const [, kind, score] = /Cross Validation (Accuracy|Mean squared error) = ([^%\s]+)/.exec(printed) ?? [];
      if (!kind) throw new Error('svm-train printed no cross-validation score');
      return { iterations: run.iterations / folds, [kind === 'Accuracy' ? 'accuracy' : 'mse']: Number(score) };
    },
  },
  solve: (dual, run, input) =>
    withLibsvmFile(input.dataset, input.train, (file) => {
      train(input, run, [file, `${file}.model`]);
      if (run.ending === 'time-limit') return dual.multipliers();
      // Its own gap is below tol, but at the options that it has rounded.
      run.end('stopped');
      return readMultipliers(readFileSync(`${file}.model`, 'utf8').replaceAll('\r', ''), dual, input);
    }),
};
