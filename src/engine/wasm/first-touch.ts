// The system maps a page when it is first written, which can cost more than the kernel values that go into it.
// A process that has run for a while has paid that already, so a fit's clock leaves it out.
import { MAXIMUM_PAGES, memory, PAGE_BYTES } from './heap.ts';

const SYSTEM_PAGE_BYTES = 4096;

const touched: Uint8Array = new Uint8Array(MAXIMUM_PAGES);
let spentMilliseconds = 0;

/** `performance.now()`, standing still during `touch`. */
export function nowWithoutTouches(): number {
  return performance.now() - spentMilliseconds;
}

/** Has the system map the pages of this span. Their content stays. */
export function touch(start: number, bytes: number): void {
  for (let page = Math.floor(start / PAGE_BYTES); page * PAGE_BYTES < start + bytes; page++) {
    if (touched[page]) continue;
    const started = performance.now();
    const view = new Uint8Array(memory.buffer, page * PAGE_BYTES, PAGE_BYTES);
    // A write that changes nothing, and that no compiler may drop.
    for (let at = 0; at < PAGE_BYTES; at += SYSTEM_PAGE_BYTES) Atomics.or(view, at, 0);
    touched[page] = 1;
    spentMilliseconds += performance.now() - started;
  }
}

export function isTouched(address: number): boolean {
  return touched[Math.floor(address / PAGE_BYTES)] === 1;
}
