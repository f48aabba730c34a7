import { type Arena, withArena } from '../../engine/wasm/heap.ts';
import { remember } from '../../support/collections.ts';
import { kernelCounts } from '../kernel/kernel-settings.ts';
import { COMMON_METRICS, type Measurements, type Metrics } from './metrics.ts';
import type { Model } from './model.ts';
import { checkScores, type Posed, poseForOwnSolver } from './own-fit.ts';
import { isOwnSolver } from './own-solver.ts';
import { posingOf } from './posing.ts';
import type { FitInput, Judgement, Problem, Solver } from './problem.ts';
import { whileSolving } from './pulse.ts';
import { type Parameters, Settings, type Values } from './settings.ts';
import { type Ending, RUN_PARAMETERS, Run, type Trace } from './solver-run.ts';
import { STOP_AFTER } from './stop-after.ts';
import { meanNonzeros, STATED_COST, workOf } from './work.ts';

export type Status = 'converged' | Ending | 'failed';

/** Only these results enter tables and verdicts. */
export function isFinished(status: string): boolean {
  return status === 'converged' || status === 'stopped';
}

export interface Fit {
  readonly status: Status;
  readonly metrics: Measurements;
  readonly seconds: number;
  readonly solution: Float64Array;
  /** The training rows, in the order of the solution. */
  readonly points: Int32Array;
  readonly model?: Model;
  readonly trace?: Trace;
  /** The metrics at each of `otherCachesMB`. Undefined if the solver may have acted on the size that it had. */
  readonly otherCaches?: readonly Measurements[];
  /** See `KernelMatrix.shortCacheMB`. */
  readonly shortCacheMB?: number;
}

const knownParameters = new WeakMap<Problem, WeakMap<Problem | Solver, Parameters>>();

export function parametersOf(problem: Problem, solver?: Solver): Parameters {
  return remember(
    remember(knownParameters, problem, () => new WeakMap()),
    solver ?? problem,
    () => {
      const declared: Parameters = { ...RUN_PARAMETERS, ...problem.parameters, ...solver?.parameters };
      return { ...declared, stopAfter: declared.stopAfter ?? STOP_AFTER.stopAfter };
    },
  );
}

export function metricsOf(problem: Problem, solvers: readonly Solver[]): Metrics {
  return Object.assign({}, COMMON_METRICS, problem.metrics, ...solvers.map((solver) => solver.metrics));
}

export function startRun(problem: Problem, solver: Solver, values: Values): Run {
  return new Run(new Settings(parametersOf(problem, solver), values));
}

/** A user's code, which runs in this thread. */
function isGuest(solver: Solver): boolean {
  return isOwnSolver(solver) && !solver.external;
}

function pose(problem: Problem, solver: Solver, input: FitInput, run: Run, arena: Arena): Posed {
  if (isGuest(solver)) return poseForOwnSolver(problem, solver, input, run, arena);
  const instance = (solver.variant ?? problem).pose(input, run.settings, arena, run);
  const { external } = solver;
  const task = external?.takesPosing ? posingOf(problem, instance, input, run.settings) : instance.task;
  return { instance, solve: () => solver.solve(task, run, input), isUnwatched: external !== undefined };
}

/** A program keeps no tally by the variables that were active, so each of its counts is weighed by them all. */
function workIn(
  counts: Measurements,
  solver: Solver,
  run: Run,
  variables: number,
  nonzeros: () => number,
): Measurements {
  const { external, iterationCost } = solver;
  const stated = external && counts[STATED_COST];
  const cost = stated === undefined ? iterationCost : { each: stated, source: 'the program' };
  const { 'kernel-evaluations': evaluations } = counts;
  if (!cost || evaluations === undefined || (external && (variables === 0 || counts.iterations === undefined)))
    return {};
  const visitsOf = (name: string): number =>
    external ? counts[name] * variables : run.visitsOf(name, counts[name] ?? 0);
  return workOf(cost, visitsOf, evaluations, nonzeros());
}

/** Poses the problem and solves it on the clock, then has the problem judge the answer unless only the time is wanted. */
export function fit(
  problem: Problem,
  solver: Solver,
  input: FitInput,
  values: Values,
  purpose: 'judge' | 'time' = 'judge',
): Fit {
  return withArena((arena) => {
    input.memory.lendTo(isGuest(solver) ? solver : undefined);
    const run = startRun(problem, solver, values);
    const { instance, solve, solutionOf, isUnwatched } = pose(problem, solver, input, run, arena);
    const { kernel, size } = instance;
    const { variablesPerRow = 0 } = problem;
    if (!isUnwatched) run.watch(instance);
    run.weighBy(size?.variables ?? (() => variablesPerRow * (kernel?.active.length ?? 0)));
    run.settings.namesRead.clear();
    // A program has a watcher of its own.
    const answer = solver.external ? solve() : whileSolving(solve);
    run.finish();
    const ignoresCache = kernel && !solver.external && !kernel.countsWereRead && !run.settings.namesRead.has('cacheMB');
    if (!(answer instanceof Float64Array)) throw new Error('the solver must return its solution as a Float64Array');
    if (!answer.every(Number.isFinite))
      throw new Error('the solution holds NaN or infinity; scale the data, or use milder settings');
    // The answer may lie in the arena.
    const solution = solutionOf?.(answer) ?? answer.slice();
    const counts = {
      ...(!solver.external && { iterations: run.iterations, ...instance.counts() }),
      ...run.measurements,
    };
    const otherCounts = ignoresCache ? kernel.otherCounts.map((other) => kernelCounts({ counts: other })) : undefined;
    const wasCutOff = solver.external && run.ending === 'time-limit' && solution.length === 0;
    const { optimal, measurements, model }: Judgement =
      purpose === 'judge' && !wasCutOff ? instance.judge(solution) : { optimal: false, measurements: {} };
    if (solver.variant) checkScores(measurements, counts);
    const limited = run.ending === 'iteration-limit' || run.ending === 'time-limit';
    const status = optimal && !limited ? 'converged' : (run.ending ?? 'stalled');
    const metricsWith = (own: Measurements): Measurements => ({
      ...own,
      ...measurements,
      'training-rows': input.train.length,
      'test-rows': input.test.length,
      ...workIn(
        own,
        solver,
        run,
        variablesPerRow * input.train.length,
        () => size?.nonzeros ?? meanNonzeros(input.dataset),
      ),
    });
    return {
      status,
      metrics: metricsWith(counts),
      otherCaches: otherCounts?.map((other) => metricsWith({ ...counts, ...other, ...run.measurements })),
      shortCacheMB: kernel?.shortCacheMB,
      seconds: run.seconds,
      solution,
      points: kernel?.points ?? input.train,
      model,
      trace: run.trace,
    };
  });
}
