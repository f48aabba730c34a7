// What a worker thread can be asked to do.

import { assemble } from '../../data/dataset.ts';
import { type TemporaryFile, writeLibsvmFile } from '../../data/formats/libsvm-file.ts';
import { readLibsvm } from '../../data/formats/libsvm-format.ts';
import { partCount } from '../../data/prepare/splits.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import type { Cell } from '../../experiment/cell.ts';
import { checkConformance } from '../../problems/core/conformance.ts';
import { loadOwnSolver, ownSolverAt } from '../../problems/core/own-solver.ts';
import { sendPulseTo } from '../../problems/core/pulse.ts';
import type { Values } from '../../problems/core/settings.ts';
import type { Program } from '../../problems/programs/program.ts';
import { programSolver } from '../../problems/programs/program-solver.ts';
import { findFamily } from '../../problems/registry.ts';
import type { Outcome } from '../../results/records.ts';
import { range } from '../../support/collections.ts';
import type { LoadedData } from '../plan/job.ts';
import { Executor } from './execute.ts';
import { methodsOf } from './methods.ts';
import { keeperOver, type PartChannel } from './part-channel.ts';

/** Comes with any request that involves a user's solver. */
export interface Watched {
  readonly pulse?: Int32Array;
  readonly bundles?: readonly (readonly [file: string, code: string | Program])[];
}

export interface ConformanceRequest extends Watched {
  readonly problem: string;
  readonly file: string;
  readonly settings: Values;
}

/** `track` sends `warmUp` and `repeat` to earlier builds too. They must find what they read of it, `dataset` included. */
export interface Request extends Watched {
  readonly cell: Cell;
  readonly data: LoadedData;
  /** For kernel rows. */
  readonly bytes: number;
  /** For `repeat`. */
  readonly repetitions?: number;
  /** For `run`: further cells that the same fit serves. */
  readonly others?: readonly Cell[];
  /** For `run`: the parts that the cell and each of the others already have, and where to send new ones. */
  readonly parts?: PartChannel;
}

const WARM_UP_SECONDS = 0.1;

// A worker is either timed or not for all its life.
let memory: RowMemory | undefined;
let current: { content: string; executor: Executor } | undefined;

function memoryFor({ cell, bytes }: Request): RowMemory {
  memory ??= new RowMemory(bytes, cell.timing ? 'private' : 'shared');
  return memory;
}

/** Each message brings a new view of the same shared arrays. Keeping the first keeps what the engine knows of it. */
function executorFor(request: Request): Executor {
  const { dataset, content } = request.data;
  if (current?.content !== content) current = { content, executor: new Executor(dataset, memoryFor(request)) };
  return current.executor;
}

async function prepare({ pulse, bundles = [] }: Watched): Promise<void> {
  if (pulse) sendPulseTo(pulse);
  for (const [file, code] of bundles)
    await (typeof code === 'string' ? loadOwnSolver(file, code) : programSolver(code));
}

export async function conform(request: ConformanceRequest): Promise<string[]> {
  await prepare(request);
  return [1, 2].flatMap((seed) =>
    checkConformance(findFamily(request.problem), ownSolverAt(request.file), seed, request.settings),
  );
}

export async function run(request: Request): Promise<Outcome[]> {
  await prepare(request);
  const cells = [request.cell, ...(request.others ?? [])];
  const keeper = request.parts && keeperOver(request.parts, cells);
  return executorFor(request).runShared(cells, methodsOf(request.cell), { keeper });
}

/** Runs the start of the cell until the loops are compiled. */
export async function warmUp(request: Request): Promise<void> {
  await prepare(request);
  const cell = {
    ...request.cell,
    warmPath: undefined,
    settings: { ...request.cell.settings, part: 1, timeLimit: WARM_UP_SECONDS / 2 },
  };
  const methods = methodsOf(cell);
  const until = performance.now() + 1000 * WARM_UP_SECONDS;
  while (!methods.solver.external && performance.now() < until) executorFor(request).time(cell, methods);
}

async function timeOnce(request: Request, file: TemporaryFile | undefined): Promise<number> {
  const methods = methodsOf(request.cell);
  if (!file) return executorFor(request).time(request.cell, methods);
  const started = performance.now();
  const parsed = { ...assemble(await readLibsvm(file.path)), features: request.data.dataset.features };
  const parsing = (performance.now() - started) / 1000 / partCount(request.cell.split, parsed);
  return parsing + new Executor(parsed, memoryFor(request)).time(request.cell, methods);
}

/** Returns each repetition's seconds. The fit keeps its own clock, which leaves out judging and tracing. */
export async function repeat(request: Request): Promise<number[]> {
  const { Bench } = await import('tinybench');
  await prepare(request);
  const { cell, data, repetitions = 1 } = request;
  const parses = cell.timing?.parsing && !methodsOf(cell).solver.external;
  const file = parses ? writeLibsvmFile(data.dataset, range(data.dataset.trainingRows)) : undefined;
  try {
    const bench = new Bench({ iterations: repetitions, time: 0, warmup: false, throws: true, retainSamples: true });
    bench.add(cell.solver, async () => ({ overriddenDuration: 1000 * (await timeOnce(request, file)) }), {
      async: true,
    });
    const [{ result }] = await bench.run();
    return result.state === 'completed'
      ? (result.latency.samples ?? []).map((milliseconds) => milliseconds / 1000)
      : [];
  } finally {
    file?.remove();
  }
}
