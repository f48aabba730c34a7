import type { Source } from '../data/load.ts';
import { RowMemory } from '../engine/cache/shared-rows.ts';
import { withThreads } from '../engine/threads/team.ts';
import type { Cell } from '../experiment/cell.ts';
import { type Fit, metricsOf, parametersOf } from '../problems/core/fit.ts';
import { isOwnSolver } from '../problems/core/own-solver.ts';
import { checkSettings, type Values } from '../problems/core/settings.ts';
import { refusalOf } from '../problems/programs/limits.ts';
import { findFamily, resolveSolver } from '../problems/registry.ts';
import type { Outcome } from '../results/records.ts';
import { Executor, type Methods } from '../runner/execute/execute.ts';
import { shareWithHelpers, type Threads } from '../runner/execute/helpers.ts';
import { defaultMemoryMB, rowBytesHere } from '../runner/execute/memory.ts';
import { failure } from '../runner/execute/outcome.ts';
import { isVoted } from '../runner/execute/vote.ts';
import { omit } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { turnedFit, turnedMetrics, turns } from './orientation.ts';
import type { Labelled } from './trained.ts';

export interface Method extends Methods {
  readonly settings: Values;
}

/** Checks the choice before any data is read. Without a solver it is smo2, or the problem's first. */
export async function chooseMethod(
  problemName: string,
  solverName: string | undefined,
  settings: Values,
): Promise<Method> {
  const family = findFamily(problemName);
  const { problem, solvers } = family;
  const solver = await resolveSolver(
    family,
    solverName ?? (solvers.find(({ name }) => name === 'smo2') ?? solvers[0]).name,
    '.',
  );
  checkSettings(`${problem.name} with ${solver.name}`, parametersOf(problem, solver), settings);
  const [refusal] = Object.entries(settings).flatMap(([name, value]) => refusalOf(solver, name, value) ?? []);
  if (refusal) throw new InputError(`${refusal}; leave it out`);
  if (solver.external && !solver.external.identify()) throw new InputError(solver.external.remedy);
  return { problem, solver, settings };
}

interface SolveOptions {
  readonly memoryMB?: number;
  readonly threads?: Threads;
  /** For messages. */
  readonly source?: Source;
}

export interface Solved extends Outcome {
  /** One, or one for each pair of classes; none if it failed. */
  readonly fits: readonly Fit[];
  /** With the class on the positive side of the fit first. */
  readonly data: Labelled;
}

/** A cell holds means over the pairs of classes. For one model, totals say more. */
function totalled({ metrics }: Outcome, fits: readonly Fit[], { problem, solver }: Method): Outcome['metrics'] {
  const known = metricsOf(problem, [solver]);
  const totalOf = (name: string): number => {
    const values = fits.map((one) => (name === 'time' ? one.seconds : one.metrics[name]));
    if (known[name]?.kind === 'solver-error') return Math.max(...values);
    const adds = ['count', 'time', 'objective'].includes(known[name]?.kind);
    return adds ? values.reduce((sum, value) => sum + value) : metrics[name];
  };
  const ofOnePair = ['bias', 'bounded-support-vectors', 'training-rows', 'test-rows', 'mse', 'mae', 'training-mse'];
  return {
    ...Object.fromEntries(Object.keys(omit(metrics, ofOnePair)).map((name) => [name, totalOf(name)])),
    ...('support-vectors' in metrics && {
      'support-vectors': new Set(fits.flatMap(({ model }) => [...(model?.rows ?? [])])).size,
    }),
  };
}

/** One timed fit, or one for each pair of classes, led by the calling thread. */
export function solveOnce(
  method: Method,
  data: Labelled,
  { memoryMB = defaultMemoryMB(), threads = 1, source = { file: '' } }: SolveOptions = {},
): Solved {
  const { problem, solver, settings } = method;
  const { dataset, kind: labels, codes = [], classes } = data;
  const cell: Cell = {
    problem: problem.name,
    solver: solver.name,
    solverFile: isOwnSolver(solver) ? solver.file : undefined,
    data: { source, labels },
    split: codes.length > 2 ? { pairs: true } : undefined,
    settings,
    timing: { parsing: false, seconds: 0, rounds: 1 },
  };
  const share = shareWithHelpers(rowBytesHere(memoryMB, { cell, data: { dataset } }), threads);
  const executor = new Executor(dataset, new RowMemory(share.rowBytes, 'private'));
  const fits: Fit[] = [];
  const outcome = withThreads(share.threads, () =>
    executor.run(cell, method, {
      onFit: (one) => fits.push(one),
      fail(error, seconds) {
        if (error instanceof InputError) throw error;
        return failure(error, seconds);
      },
    }),
  );
  if (outcome.status === 'failed') return { ...outcome, fits: [], data };
  if (turns(dataset.isTurned, method, settings))
    return {
      ...outcome,
      metrics: turnedMetrics(outcome.metrics),
      fits: fits.map((fit) => turnedFit(fit, method)),
      data: { ...data, codes: codes.toReversed(), classes: classes?.toReversed() },
    };
  return { ...outcome, fits, data, ...(isVoted(cell) && { metrics: totalled(outcome, fits, method) }) };
}
