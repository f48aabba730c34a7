// From a cell to its outcome. This file must not import the registry, or every solver would be in every cell's code hash.

import type { Dataset } from '../../data/dataset.ts';
import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import type { Cell } from '../../experiment/cell.ts';
import { type Fit, fit, isFinished, parametersOf, startRun } from '../../problems/core/fit.ts';
import type { Measurements } from '../../problems/core/metrics.ts';
import type { Problem, Solver } from '../../problems/core/problem.ts';
import { Settings, type Values } from '../../problems/core/settings.ts';
import { solutionErrors } from '../../problems/core/solution-errors.ts';
import { KERNEL_PARAMETERS } from '../../problems/kernel/kernel-settings.ts';
import type { Outcome } from '../../results/records.ts';
import { omit } from '../../support/collections.ts';
import { messageOf } from '../../support/errors.ts';
import { canonical } from '../../support/hash.ts';
import { inputsOf } from './parts.ts';

export interface Methods {
  readonly problem: Problem;
  readonly solver: Solver;
  readonly baseline?: Solver;
}

/** Solutions kept for the next cell to start from, or to be compared with. */
const KEPT_SOLUTIONS = 4;

export function failure(error: unknown, seconds = 0): Outcome {
  return { status: 'failed', message: messageOf(error), metrics: {}, seconds };
}

/** The number of folds, if an outside program can do this cross-validation by itself, on folds of its own. */
function ownFolds({ split, scaleInParts, settings }: Cell): number | undefined {
  return split &&
    'folds' in split &&
    !split.repeats &&
    !scaleInParts &&
    !settings.part &&
    !settings.validation &&
    !settings.innerFolds
    ? split.folds
    : undefined;
}

/** Summed in the order of the folds, so that the mean has the same bits everywhere. */
function summarise(parts: readonly Measurements[]): Pick<Outcome, 'metrics' | 'spread'> {
  if (parts.length === 1) return { metrics: parts[0] };
  const metrics: Record<string, number> = {};
  const spread: Record<string, number> = {};
  for (const name of Object.keys(parts[0]).filter((key) => parts.every((part) => key in part))) {
    const mean = parts.reduce((sum, part) => sum + part[name], 0) / parts.length;
    const squares = parts.reduce((sum, part) => sum + (part[name] - mean) * (part[name] - mean), 0);
    metrics[name] = mean;
    if (squares > 0) spread[name] = Number(Math.sqrt(squares / (parts.length - 1)).toPrecision(4));
  }
  return { metrics, spread };
}

type Measured = Omit<Outcome, 'seconds'>;

function outcomeOf({ timing }: Cell, { metrics, spread, trace, ...rest }: Measured, seconds: number): Outcome {
  const hidden = timing ? [] : ['time'];
  const broken = Object.keys(metrics).find((name) => !Number.isFinite(metrics[name]));
  if (broken) throw new Error(`${broken} is not a finite number`);
  return {
    ...rest,
    metrics: omit(metrics, hidden),
    spread: spread && omit(spread, ['time']),
    trace: trace && omit(trace, hidden),
    seconds,
  };
}

function declaredCacheMB({ settings }: Cell): number {
  return Number(settings.cacheMB ?? KERNEL_PARAMETERS.cacheMB.default);
}

function shortCache(cell: Cell, fits: readonly Fit[]): Pick<Outcome, 'shortCacheMB' | 'message'> {
  const { shortCacheMB } = fits.find((one) => one.shortCacheMB !== undefined) ?? {};
  if (shortCacheMB === undefined) return {};
  return {
    shortCacheMB,
    message: `timed with a cache of only ${shortCacheMB} MB, not the declared ${declaredCacheMB(cell)} MB, since --memory and a limit of 3 GiB a worker allow no more; the counts are those of the declared cache`,
  };
}

/** Runs cells on one data set. */
export class Executor {
  private readonly dataset: Dataset;
  private readonly memory: RowMemory;
  private readonly solutions = new Map<string, Float64Array[]>();

  constructor(dataset: Dataset, memory: RowMemory) {
    this.dataset = dataset;
    this.memory = memory;
  }

  /** The outcome has a `time` only if the cell is timed. Whatever is thrown becomes the outcome that `fail` makes of it. */
  run(cell: Cell, methods: Methods, fail: typeof failure = failure): Outcome {
    return this.runShared([cell], methods, fail)[0];
  }

  /** For cells that differ only in `cacheMB`. One fit serves them all, unless the solver looks at its cache. */
  runShared([cell, ...others]: readonly Cell[], methods: Methods, fail: typeof failure = failure): Outcome[] {
    const started = performance.now();
    const elapsed = (shares = 1): number => Number(((performance.now() - started) / 1000 / shares).toPrecision(3));
    let outcomes: Outcome[];
    try {
      const measured = this.measure(cell, methods, others.map(declaredCacheMB));
      outcomes = measured.map((one) => outcomeOf(cell, one, elapsed(measured.length)));
    } catch (error) {
      outcomes = [fail(error, elapsed())];
    }
    return [...outcomes, ...others.slice(outcomes.length - 1).map((other) => this.run(other, methods, fail))];
  }

  /** The mean time of the cell's fits, without judging them. */
  time(cell: Cell, methods: Methods): number {
    if (methods.solver.external && ownFolds(cell)) return this.measure(cell, methods)[0].metrics.time;
    const fits = this.fitAll(cell, methods.problem, methods.solver, 'time');
    return fits.reduce((sum, { seconds }) => sum + seconds, 0) / fits.length;
  }

  /** At the cell's own cache size, and then at all or none of the others. */
  private measure(
    cell: Cell,
    { problem, solver, baseline }: Methods,
    otherCachesMB: readonly number[] = [],
  ): Measured[] {
    const folds = solver.external && ownFolds(cell);
    if (solver.external && folds) {
      const run = startRun(problem, solver, cell.settings);
      const [whole] = inputsOf({ ...cell, split: undefined }, this.dataset, this.memory);
      const scores = solver.external.crossValidate(whole, folds, run);
      return [{ status: 'stopped', metrics: { ...scores, time: run.seconds / folds, parts: folds } }];
    }
    const fits = this.fitAll(cell, problem, solver, 'judge', otherCachesMB);
    const references =
      baseline &&
      cell.baseline &&
      this.solutionsOf({ ...cell, ...cell.baseline, warmPath: undefined }, problem, baseline);
    const parts = fits.map(({ seconds, solution }, part) => ({
      time: seconds,
      parts: fits.length,
      ...(references && solutionErrors(references[part], solution)),
    }));
    const worst =
      fits.find(({ status }) => !isFinished(status)) ?? fits.find(({ status }) => status === 'stopped') ?? fits[0];
    const bySize = fits.map(({ metrics, otherCaches = [] }) => [metrics, ...otherCaches]);
    const sizes = fits.every(({ otherCaches }) => otherCaches) ? bySize[0].length : 1;
    return Array.from({ length: sizes }, (_, size) => ({
      status: worst.status,
      ...summarise(parts.map((part, index) => ({ ...bySize[index][size], ...part }))),
      trace: fits[0].trace,
      ...(cell.timing && shortCache(cell, fits)),
    }));
  }

  private fitAll(
    cell: Cell,
    problem: Problem,
    solver: Solver,
    purpose: 'judge' | 'time',
    otherCachesMB?: readonly number[],
  ): Fit[] {
    const path = cell.warmPath ?? [];
    const solvedAt = (C: number): Float64Array[] =>
      this.solutionsOf(
        { ...cell, settings: { ...cell.settings, C }, warmPath: path.slice(0, path.indexOf(C)) },
        problem,
        solver,
      );
    const starts = path
      .slice(-2)
      .reverse()
      .map((C) => ({ C, solutions: solvedAt(C) }));
    const fits = Array.from(inputsOf(cell, this.dataset, this.memory), (input, part) => {
      const earlier = starts.map(({ C, solutions }) => ({ C, solution: solutions[part] }));
      return fit(problem, solver, { ...input, earlier, otherCachesMB }, cell.settings, purpose);
    });
    this.keep(
      this.keyOf(cell, problem, solver),
      fits.map(({ solution }) => solution),
    );
    return fits;
  }

  /** Kept or computed again, the solutions are the same. */
  private solutionsOf(cell: Cell, problem: Problem, solver: Solver): Float64Array[] {
    const key = this.keyOf(cell, problem, solver);
    const solutions =
      this.solutions.get(key) ?? this.fitAll(cell, problem, solver, 'time').map(({ solution }) => solution);
    this.keep(key, solutions);
    return solutions;
  }

  private keep(key: string, solutions: Float64Array[]): void {
    this.solutions.delete(key);
    this.solutions.set(key, solutions);
    for (const oldest of [...this.solutions.keys()].slice(0, -KEPT_SOLUTIONS)) this.solutions.delete(oldest);
  }

  private keyOf({ settings, split, scaleInParts, warmPath = [] }: Cell, problem: Problem, solver: Solver): string {
    const relevant: Values = omit(settings, ['trace', 'audit']);
    return canonical([
      problem.name,
      solver.source,
      solver.name,
      new Settings(parametersOf(problem, solver), relevant),
      split,
      scaleInParts,
      warmPath,
    ]);
  }
}
