// What a worker thread can be asked to do.
import { assemble } from '../data/dataset.ts';
import { type TemporaryFile, writeLibsvmFile } from '../data/libsvm-file.ts';
import { readLibsvm } from '../data/libsvm-format.ts';
import { partCount } from '../data/splits.ts';
import { RowMemory } from '../engine/shared-rows.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Outcome } from '../results/records.ts';
import { range } from '../support/collections.ts';
import { Executor } from './execute.ts';
import type { LoadedData } from './job.ts';
import { methodsOf } from './methods.ts';

export interface Request {
  readonly cell: Cell;
  readonly data: LoadedData;
  /** For kernel rows. */
  readonly bytes: number;
  /** For `warmUp` and `repeat`. */
  readonly repetitions?: number;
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

export function run(request: Request): Outcome {
  return executorFor(request).run(request.cell, methodsOf(request.cell));
}

/** Runs the start of the cell until the loops are compiled. */
export function warmUp(request: Request): void {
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
