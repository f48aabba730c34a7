// The last defence. A plain array's `byteOffset` is 0, and so is that of a careless view of `dual.a.buffer`: what is
// written there lands on the loops' tables, which every later fit of the thread would use.
import { memory, PAGE_BYTES } from '../wasm/heap.ts';
import { constantSpans } from '../wasm/loops.ts';

/** Fits do not nest, so one copy serves them all, and leaves no garbage to be collected on the clock. */
const saved: Buffer = Buffer.alloc(PAGE_BYTES);

/** Returns a function that puts the first page back as it is now, and says whether its tables had changed. */
export function saveTables(): () => boolean {
  const spans = constantSpans();
  const page = Buffer.from(memory.buffer, 0, PAGE_BYTES);
  page.copy(saved);
  return () => {
    const changed = spans.some(([start, end]) => saved.compare(page, start, end, start, end) !== 0);
    saved.copy(page);
    return changed;
  };
}
