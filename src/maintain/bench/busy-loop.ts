// A worker thread that is a noisy neighbour: by seeded turns it computes, sweeps memory, and rests.
import { workerData } from 'node:worker_threads';
import { seededRandom } from '../../data/random.ts';

export interface Neighbour {
  readonly seed: number;
  /** The share of its turns in which it is busy. */
  readonly duty: number;
}

const { seed, duty } = workerData as Neighbour;
const random = seededRandom(seed);
/** Larger than a processor's caches. */
const numbers = new Float64Array(2 ** 23);
const bell = new Int32Array(new SharedArrayBuffer(4));

for (;;) {
  // From 30 ms to 10 s, so that the load changes within a cell's round, and between cells.
  const milliseconds = 30 * (10_000 / 30) ** random();
  const [isBusy, span] = [random() < duty, random() < 0.5 ? numbers.length : 2 ** 10];
  if (!isBusy) Atomics.wait(bell, 0, 0, milliseconds);
  for (let at = 0, until = performance.now() + milliseconds; isBusy && performance.now() < until; )
    for (let k = 0; k < 2 ** 14; k++, at = (at + 8) & (span - 1)) numbers[at] = 0.5 * numbers[at] + 1;
}
