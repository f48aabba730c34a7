// Keeps loading within --memory. Every reader and builder reports here, so the budget travels with the call and is not
// an argument of each. It looks at what the process really holds, since the cost of text as objects cannot be foreseen.
import { AsyncLocalStorage } from 'node:async_hooks';
import { totalmem } from 'node:os';
import { addressRemedy, freeAddressBytes } from '../support/address-space.ts';
import { InputError } from '../support/errors.ts';

export const MB: number = 2 ** 20;
/** What may be taken between two looks. Fitting needs more than this on top of the data. */
const MARGIN_BYTES: number = 32 * MB;

interface Budget {
  readonly bytes: number;
  /** The file that was opened last, or else the data set. */
  name: string;
  /** What the process held then. */
  heldBefore: number;
  /** The share of that file which has been read. */
  progress: number;
}

const budgets = new AsyncLocalStorage<Budget>();

/** What the machine or its container has. */
export function machineBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
}

/** A figure to give to --memory. */
export function roundedMB(bytes: number): number {
  return Math.ceil(bytes / MB / 50) * 50;
}

/** Loads the data set `name` within `memoryMB`, or else within the machine's memory. */
export async function withinMemory<Result>(
  name: string,
  memoryMB: number | undefined,
  load: () => Promise<Result>,
): Promise<Result> {
  const bytes = memoryMB === undefined ? machineBytes() : memoryMB * MB;
  const budget = { bytes, name, heldBefore: 0, progress: 1 };
  try {
    return await budgets.run(budget, load);
  } catch (error) {
    if (!(error instanceof RangeError && /allocat|Invalid (typed )?(array|string)|maximum size/i.test(error.message)))
      throw error;
    throw new InputError(`${budget.name}: too large to hold (${error.message}); use a sample, or raise any ulimit`);
  }
}

/** Lets a refusal name the file, and say what all of it would need. Returns a function that takes the share read. */
export function startReading(path: string): (progress: number) => void {
  const budget = budgets.getStore();
  if (!budget) return () => {};
  Object.assign(budget, { name: path, heldBefore: process.memoryUsage.rss(), progress: 1 });
  return (progress) => Object.assign(budget, { progress: progress > 0 ? Math.min(1, progress) : 1 });
}

/** The most that is worth reserving in advance. */
export function reservableBytes(): number {
  return Math.min(budgets.getStore()?.bytes ?? Number.POSITIVE_INFINITY, freeAddressBytes() / 3);
}

/** Refuses the input unless `bytes` more fit the budget. `what` needs them, and `otherwise` is a remedy that needs none. */
export function requireMemory(bytes: number, what?: string, otherwise = 'use a sample of it'): void {
  const budget = budgets.getStore();
  if (!budget) return;
  const { name, heldBefore } = budget;
  // Only the content grows with the share that is read.
  const [subject, progress] = what ? [what, 1] : ['its content', budget.progress];
  const peak = process.memoryUsage.rss() + bytes + MARGIN_BYTES;
  if (peak > budget.bytes) {
    const needed = roundedMB(Math.max(peak, heldBefore + (peak - MARGIN_BYTES - heldBefore) / progress));
    throw new InputError(
      `${name}: ${subject} needs about ${needed} MB or more, and --memory allows ${Math.floor(budget.bytes / MB)}; raise --memory, or ${otherwise}`,
    );
  }
  const missing = bytes + 4 * MARGIN_BYTES - freeAddressBytes();
  if (missing > 0)
    throw new InputError(`${name}: ${subject} needs more address space; ${addressRemedy(missing)}, or ${otherwise}`);
}
