// A thread that lends its core to another's fit. It runs the loops on that thread's memory, and knows nothing else.
import { workerData } from 'node:worker_threads';
import type { Loops } from '../wasm/loops.ts';
import { Board, HEAP_GROWTHS, type Invitation, JOB, PRECISIONS, SLEEPERS } from './board.ts';

/** About a tenth of a millisecond. Waking from sleep takes longer than most jobs. */
const SPINS = 20_000;

const { board: buffer, memory, modules, page, thread, threads } = workerData as Invitation;
const instances: Loops[] = modules.map((module) => {
  const loops = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Loops;
  loops.usePage(page);
  return loops;
});
const board = new Board(buffer, (precision) => instances[PRECISIONS.indexOf(precision)]);
const { words } = board;

function jobAfter(last: number): number {
  for (let spin = 0; Atomics.load(words, JOB) === last; spin++) {
    if (spin < SPINS) continue;
    Atomics.add(words, SLEEPERS, 1);
    Atomics.wait(words, JOB, last);
    Atomics.sub(words, SLEEPERS, 1);
  }
  return Atomics.load(words, JOB);
}

// Job 0 is none, and a negative one dismisses the helpers.
for (let job = jobAfter(0), growths = 0; job >= 0; job = jobAfter(job)) {
  if (growths !== words[HEAP_GROWTHS]) {
    growths = words[HEAP_GROWTHS];
    // This thread's bounds checks learn the memory's new size at once, and not at some later interrupt.
    memory.grow(0);
  }
  board.work(job, thread, threads);
}
