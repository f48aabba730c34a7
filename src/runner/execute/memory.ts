import { MB, machineBytes, roundedMB } from '../../data/memory-budget.ts';
import { limitHeaps, MOST_HEAP_BYTES, reservedHeapBytes } from '../../engine/wasm/heap.ts';
import { ADDRESS_LIMIT, addressRemedy, freeAddressBytes } from '../../support/address-space.ts';
import { InputError } from '../../support/errors.ts';
import { type Load, largestNeed, type Need } from './working-memory.ts';

/** A thread's own heap and compiled code. */
const THREAD_BYTES: number = 45 * MB;
const FEWEST_ROW_BYTES: number = 4 * MB;
/** V8 reserves 512 MB for a worker's code. */
const WORKER_ADDRESS_BYTES: number = 540 * MB;
/** For the objects of each thread, of which V8 cannot be refused any without a crash. */
const SPARE_ADDRESS_BYTES: number = 150 * MB;

type Place = 'here' | 'workers';

/** Half of what the machine or its container has. */
export function defaultMemoryMB(): number {
  return Math.floor(machineBytes() / 2 / MB);
}

function refusal({ subject, otherwise }: Need, limit: string, workers: number, remedy: string): InputError {
  const remedies = [remedy, ...(workers > 1 ? ['fewer --jobs'] : []), ...(otherwise ? [otherwise] : [])];
  return new InputError(`${limit} is too little for ${subject} and ${workers} worker(s); ${remedies.join(', or ')}`);
}

/** Under `ulimit -v`, divides what is left among the WebAssembly memories. Returns the part of each that is for rows. */
function shareAddressSpace(need: Need, workers: number, place: Place): number {
  if (ADDRESS_LIMIT === undefined) return Number.POSITIVE_INFINITY;
  // The working memory is set aside twice, since it may lie inside WebAssembly's memory or outside it.
  const share = (freeAddressBytes() - SPARE_ADDRESS_BYTES) / workers - SPARE_ADDRESS_BYTES - need.bytes;
  const heapBytes = place === 'here' ? reservedHeapBytes() || share : share - WORKER_ADDRESS_BYTES;
  const rowBytes = (heapBytes - need.bytes - THREAD_BYTES) * 0.75;
  if (rowBytes < FEWEST_ROW_BYTES) {
    const limit = `an address space of ${Math.floor(ADDRESS_LIMIT / MB)} MB`;
    throw refusal(need, limit, workers, addressRemedy(2 * workers * (FEWEST_ROW_BYTES - rowBytes)));
  }
  limitHeaps(Math.min(heapBytes, MOST_HEAP_BYTES));
  return rowBytes;
}

function rowBytes(memoryMB: number, workers: number, loads: readonly Load[], place: Place): number {
  const need = largestNeed(loads);
  const fixed = process.memoryUsage.rss() + workers * (THREAD_BYTES + need.bytes);
  const bytes = (memoryMB * MB - fixed) / workers;
  if (bytes >= FEWEST_ROW_BYTES) return Math.min(bytes, shareAddressSpace(need, workers, place));
  throw refusal(
    need,
    `--memory ${memoryMB}`,
    workers,
    `give at least ${roundedMB(fixed + workers * FEWEST_ROW_BYTES)}`,
  );
}

/**
 * What each worker may spend on kernel rows, once this thread with the data and the workers' other needs are paid for.
 * Call it before the workers start.
 */
export function rowBytesPerWorker(memoryMB: number, workers: number, loads: readonly Load[]): number {
  return rowBytes(memoryMB, workers, loads, 'workers');
}

/** The same, for a fit on the calling thread. */
export function rowBytesHere(memoryMB: number, load: Load): number {
  return rowBytes(memoryMB, 1, [load], 'here');
}
