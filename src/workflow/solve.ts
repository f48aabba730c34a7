import type { Dataset } from '../data/dataset.ts';
import type { Source } from '../data/load.ts';
import type { LabelKind } from '../data/prepare/labels.ts';
import { RowMemory } from '../engine/cache/shared-rows.ts';
import { withThreads } from '../engine/threads/team.ts';
import type { Cell } from '../experiment/cell.ts';
import { parametersOf } from '../problems/core/fit.ts';
import { isOwnSolver } from '../problems/core/own-solver.ts';
import { checkSettings, type Values } from '../problems/core/settings.ts';
import { findFamily, resolveSolver } from '../problems/registry.ts';
import type { Outcome } from '../results/records.ts';
import { Executor, type Methods } from '../runner/execute/execute.ts';
import { shareWithHelpers, type Threads } from '../runner/execute/helpers.ts';
import { defaultMemoryMB, rowBytesHere } from '../runner/execute/memory.ts';
import { failure } from '../runner/execute/outcome.ts';
import { InputError } from '../support/errors.ts';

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
  if (solver.external && !solver.external.identify()) throw new InputError(solver.external.remedy);
  return { problem, solver, settings };
}

interface SolveOptions {
  readonly memoryMB?: number;
  readonly threads?: Threads;
  /** For messages. */
  readonly source?: Source;
}

/** One timed fit, led by the calling thread. */
export function solveOnce(
  method: Method,
  dataset: Dataset,
  labels: LabelKind,
  { memoryMB = defaultMemoryMB(), threads = 1, source = { file: '' } }: SolveOptions = {},
): Outcome {
  const { problem, solver, settings } = method;
  const cell: Cell = {
    problem: problem.name,
    solver: solver.name,
    solverFile: isOwnSolver(solver) ? solver.file : undefined,
    data: { source, labels },
    settings,
    timing: { parsing: false, seconds: 0, rounds: 1 },
  };
  const share = shareWithHelpers(rowBytesHere(memoryMB, { cell, data: { dataset } }), threads);
  const executor = new Executor(dataset, new RowMemory(share.rowBytes, 'private'));
  return withThreads(share.threads, () =>
    executor.run(cell, method, {
      fail(error, seconds) {
        if (error instanceof InputError) throw error;
        return failure(error, seconds);
      },
    }),
  );
}
