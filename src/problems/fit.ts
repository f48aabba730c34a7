import { withArena } from '../engine/heap.ts';
import { COMMON_METRICS, type Measurements, type Metrics } from './metrics.ts';
import type { FitInput, Problem, Solver } from './problem.ts';
import { whileSolving } from './pulse.ts';
import { type Ending, RUN_PARAMETERS, Run, type Trace } from './run.ts';
import { type Parameters, Settings, type Values } from './settings.ts';

export type Status = 'converged' | Ending | 'failed';

/** Only these results enter means, ratios and verdicts. */
export function isFinished(status: string): boolean {
  return status === 'converged' || status === 'stopped';
}

export interface Fit {
  readonly status: Status;
  readonly metrics: Measurements;
  readonly seconds: number;
  readonly solution: Float64Array;
  readonly trace?: Trace;
}

export function parametersOf(problem: Problem, solver?: Solver): Parameters {
  return { ...RUN_PARAMETERS, ...problem.parameters, ...solver?.parameters };
}

export function metricsOf(problem: Problem, solvers: readonly Solver[]): Metrics {
  return Object.assign({}, COMMON_METRICS, problem.metrics, ...solvers.map((solver) => solver.metrics));
}

export function startRun(problem: Problem, solver: Solver, values: Values): Run {
  return new Run(new Settings(parametersOf(problem, solver), values));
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
    const run = startRun(problem, solver, values);
    const instance = (solver.variant ?? problem).pose(input, run.settings, arena, run);
    if (!solver.external) run.watch(instance);
    const answer = whileSolving(() => solver.solve(instance.task, run, input));
    run.finish();
    if (!(answer instanceof Float64Array)) throw new Error('the solver must return its solution as a Float64Array');
    if (!answer.every(Number.isFinite)) throw new Error('the solution holds NaN or infinity');
    // The answer may lie in the arena.
    const solution = answer.slice();
    const counts = { iterations: run.iterations, ...(!solver.external && instance.counts()), ...run.measurements };
    const { optimal, measurements } =
      purpose === 'judge' ? instance.judge(solution) : { optimal: false, measurements: {} };
    const limited = run.ending === 'iteration-limit' || run.ending === 'time-limit';
    const status = optimal && !limited ? 'converged' : (run.ending ?? 'stalled');
    return {
      status,
      metrics: { ...counts, ...measurements, 'training-rows': input.train.length, 'test-rows': input.test.length },
      seconds: run.seconds,
      solution,
      trace: run.trace,
    };
  });
}
