// Clusters limit a job's address space (`ulimit -v`), which counts what is reserved as well as what is used.
import { readFileSync } from 'node:fs';

/** Without it, Node reserves 10 GiB for each WebAssembly memory. */
export const SMALL_RESERVATIONS = '--disable-wasm-trap-handler';

/** Undefined if there is no such number, as on any system but Linux. */
function numberIn(file: string, pattern: RegExp): number | undefined {
  try {
    return Number(pattern.exec(readFileSync(file, 'latin1'))?.[1]) || undefined;
  } catch {
    return undefined;
  }
}

/** In bytes. */
export const ADDRESS_LIMIT: number | undefined = numberIn('/proc/self/limits', /^Max address space +(\d+)/m);

export function freeAddressBytes(): number {
  if (ADDRESS_LIMIT === undefined) return Number.POSITIVE_INFINITY;
  return ADDRESS_LIMIT - 1024 * (numberIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);
}

/** What to tell a user whose limit is `missingBytes` short. `ulimit` counts in kB. */
export function addressRemedy(missingBytes: number): string {
  const gigabytes = Math.ceil(((ADDRESS_LIMIT ?? 0) + missingBytes) / 2 ** 30);
  return `raise "ulimit -v" to at least ${gigabytes * 2 ** 20} (${gigabytes} GB)`;
}
