// How many threads one fit may have.
import { availableParallelism } from 'node:os';
import { MB } from '../../data/memory-budget.ts';
import { ADDRESS_LIMIT } from '../../support/address-space.ts';
import { InputError } from '../../support/errors.ts';

/** A number is met or refused. `available` is as many as the cores and the memory allow. */
export type Threads = number | 'available';

/** Every pass waits for its slowest thread, so more than these gain little. */
const MOST_BY_DEFAULT = 8;
/** A helper loads only the loops. */
const HELPER_BYTES: number = 16 * MB;

/** Pays for the helpers out of `rowBytes`, with at most a quarter of them. */
export function shareWithHelpers(rowBytes: number, wanted: Threads): { threads: number; rowBytes: number } {
  const affordable = ADDRESS_LIMIT === undefined ? 1 + Math.floor(rowBytes / 4 / HELPER_BYTES) : 1;
  const threads = wanted === 'available' ? Math.min(availableParallelism(), MOST_BY_DEFAULT, affordable) : wanted;
  if (threads <= affordable) return { threads, rowBytes: rowBytes - (threads - 1) * HELPER_BYTES };
  throw new InputError(
    ADDRESS_LIMIT === undefined
      ? `--memory has no room for ${threads} threads; raise it, or give --threads ${affordable}`
      : 'under "ulimit -v" a fit has one thread; leave out --threads, or lift the limit',
  );
}
