import { totalmem } from 'node:os';
import type { Dataset } from '../../data/dataset.ts';
import { unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';

const MB: number = 2 ** 20;
/** A thread's own heap and compiled code. */
const THREAD_BYTES: number = 45 * MB;
/** The solver's vectors and the caches' lists. */
const BYTES_PER_POINT = 400;
const FEWEST_ROW_BYTES: number = 4 * MB;

/** Half of what the machine or its container has. */
export function defaultMemoryMB(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 / MB);
}

/** A pool's layout and that of the active points, each up to three times the stored values. */
function workingBytes({ matrix }: Dataset): number {
  return 2 * Math.min(8 * matrix.rows * matrix.columns, 40 * matrix.values.length) + BYTES_PER_POINT * matrix.rows;
}

/** What each worker may spend on kernel rows, once this thread with the data and the workers' other needs are paid for. */
export function rowBytesPerWorker(memoryMB: number, workers: number, datasets: readonly Dataset[]): number {
  const working = Math.max(...unique(datasets).map(workingBytes));
  const fixed = process.memoryUsage.rss() + workers * (THREAD_BYTES + working);
  const bytes = (memoryMB * MB - fixed) / workers;
  if (bytes >= FEWEST_ROW_BYTES) return bytes;
  const needed = Math.ceil((fixed + workers * FEWEST_ROW_BYTES) / MB / 50) * 50;
  throw new InputError(
    `--memory ${memoryMB} is too little for this data and ${workers} worker(s); give at least ${needed}, or fewer --jobs`,
  );
}
