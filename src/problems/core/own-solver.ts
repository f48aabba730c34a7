// A user's solver file. It is bundled with what it imports, so that one text stands for all of its code.

import { existsSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Plugin } from 'esbuild';
import { errorAt, InputError, messageOf } from '../../support/errors.ts';
import { modulePath } from '../../support/package.ts';
import type { Program } from '../programs/program.ts';
import { ADDED_METRICS, COMMON_METRICS, KERNEL_METRICS, type Metrics } from './metrics.ts';
import { takenMetric } from './own-run.ts';
import type { Solver } from './problem.ts';
import { faultInCost, WORK_METRICS } from './work.ts';

export interface OwnSolver extends Solver {
  /** The problem that it says it solves. */
  readonly problem?: string;
  readonly file: string;
  /** Free of any path of this machine. */
  readonly bundle: string;
  /** Of a program, whose `bundle` only identifies it. */
  readonly program?: Program;
}

const SOLVER_KIT: string = modulePath('solver');
const KIT_MARK = 'smobench:solver';

export function isSolverFile(name: string): boolean {
  return /\.m?[jt]s$/i.test(name);
}

/** The solver must share this program's engine, wherever the file lies and whatever is installed beside it. */
const useOurKit: Plugin = {
  name: 'smobench',
  setup: (build) => build.onResolve({ filter: /^smobench(\/solver)?$/ }, () => ({ path: KIT_MARK, external: true })),
};

export async function bundleFile(file: string): Promise<string> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      ...{ entryPoints: [file], absWorkingDir: dirname(file), plugins: [useOurKit], logLevel: 'silent' },
      ...{
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'node',
        target: 'node20',
        minifyWhitespace: true,
        legalComments: 'none',
      },
    });
    return outputFiles[0].text;
  } catch (error) {
    const [{ location, text } = { location: null, text: messageOf(error) }] = (error as BuildFailure).errors ?? [];
    throw location
      ? errorAt(resolve(dirname(file), location.file), location.line, text)
      : new InputError(`${file}: ${text}`);
  }
}

/**
 * The names that a user's solver may not take: the counts, the clock and the audit. The judge's values replace any that
 * it reports. It may own a name added since the first release, unless it asks for `work`.
 */
export function harnessMetrics({ iterationCost }: Partial<Solver>, ofProblem: Metrics = {}): Set<string> {
  const names = Object.entries({ ...COMMON_METRICS, ...ofProblem })
    .filter(
      ([name, { kind, needs }]) =>
        (kind === 'count' || kind === 'time' || needs === 'audit') && !ADDED_METRICS.includes(name),
    )
    .map(([name]) => name);
  return new Set([...names, ...(iterationCost ? Object.keys(WORK_METRICS) : [])]);
}

const loaded = new Map<string, OwnSolver>();

/** Runs the file's top level. A worker thread is given the `bundle`, so that it runs the code that was hashed. */
export async function loadOwnSolver(file: string, given?: string): Promise<OwnSolver> {
  if (given === undefined && !existsSync(file)) throw new InputError(`no such solver file: ${file}; check the path`);
  const bundle = given ?? (await bundleFile(file));
  const known = loaded.get(file);
  if (known?.bundle === bundle) return known;
  const url = JSON.stringify(pathToFileURL(file).href);
  // CommonJS packages inside the bundle expect `require`.
  const preamble = `import.meta.url = ${url}; const require = (await import('node:module')).createRequire(${url});\n`;
  const code = preamble + bundle.replaceAll(`"${KIT_MARK}"`, () => JSON.stringify(pathToFileURL(SOLVER_KIT).href));
  const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`).catch(
    (error: unknown) => {
      throw new InputError(
        `${file}: cannot be loaded: ${messageOf(error).replace(/'(data|file):[^']*'/g, '"smobench/solver"')}`,
      );
    },
  );
  const definition = module.default as Partial<OwnSolver> | undefined;
  if (typeof definition?.solve !== 'function')
    throw new InputError(
      `${file}: it must "export default defineSolver({ solve })"; "smobench init" writes an example`,
    );
  const { iterationCost, metrics = {} } = definition;
  const fault = iterationCost !== undefined && faultInCost(iterationCost, ['kernel-rows', ...Object.keys(metrics)]);
  if (fault) throw new InputError(`${file}: iterationCost ${fault}`);
  // The problem's further names are checked when it is posed.
  const taken = harnessMetrics(definition, definition.variant ? {} : KERNEL_METRICS);
  const clash = Object.keys(metrics).find((name) => taken.has(name));
  if (clash) throw new InputError(`${file}: ${takenMetric(clash)}`);
  const defaults = { name: basename(file, extname(file)), about: 'A solver of your own', monotone: false };
  const solver: OwnSolver = {
    ...defaults,
    ...definition,
    solve: definition.solve,
    external: undefined,
    program: undefined,
    file,
    bundle,
  };
  return keepOwnSolver(solver);
}

/** The one that this thread has already, if it is the same. */
export function keepOwnSolver(solver: OwnSolver): OwnSolver {
  if (loaded.get(solver.file)?.bundle !== solver.bundle) loaded.set(solver.file, solver);
  return ownSolverAt(solver.file);
}

/** A solver that `loadOwnSolver` has loaded in this thread. */
export function ownSolverAt(file: string): OwnSolver {
  const solver = loaded.get(file);
  if (!solver) throw new Error(`${file} has not been loaded`);
  return solver;
}

export function isOwnSolver(solver: Solver): solver is OwnSolver {
  return 'bundle' in solver;
}
