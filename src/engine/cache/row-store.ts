import type { Evaluator } from '../kernel/evaluator.ts';
import { isTouched, touch } from '../wasm/first-touch.ts';
import { type Arena, padded, withArena } from '../wasm/heap.ts';
import { Recency } from './recency.ts';

/** A solver may hold this many rows at once: the latest requests are never evicted. */
const FEWEST_ROWS = 4;

/** So many misses in a row are taken for a scan. */
const SCAN_MISSES = 16;
/** During a scan, one miss in so many still evicts the oldest row, so that a new working set gets in. */
const AGEING_PERIOD = 32;

/** A sparing store begins with so many bytes, and takes room for so many rows whenever it needs one that it gave up. */
const [FIRST_ALLOWANCE, ROWS_PER_REGRET] = [2 ** 21, 2];

/**
 * Which row gives way. A cycle through more rows than fit, as in a matrix product, never hits under `lru`. With
 * `scan-proof` a scan recycles its own rows, after the bimodal insertion of Qureshi and others (2007).
 */
export type Eviction = 'lru' | 'scan-proof';

/** Physical kernel rows of one length, keyed from 0 to that length. */
export class RowStore {
  hasEvicted = false;
  /** Entries per row, with padding. */
  stride = 0;
  private readonly evaluator: Evaluator;
  private readonly start: number;
  private readonly bytes: number;
  private readonly eviction: Eviction;
  /** 0 for a row that is not here. */
  private addresses = new Uint32Array(0);
  private recency = new Recency(0);
  private used = 0;
  private missesInARow = 0;
  /** Past these bytes it takes only pages that the system has mapped already. */
  private allowance = Number.POSITIVE_INFINITY;
  /** 1 for the rows that it has evicted. */
  private lost = new Uint8Array(0);

  constructor(evaluator: Evaluator, length: number, budgetBytes: number, eviction: Eviction, arena: Arena) {
    const rowBytes = padded(length) * evaluator.entryBytes;
    this.evaluator = evaluator;
    this.eviction = eviction;
    this.bytes = rowBytes * Math.max(FEWEST_ROWS, Math.min(length, Math.floor(budgetBytes / rowBytes)));
    this.start = arena.reserve(this.bytes);
    this.reset(length);
  }

  get isFull(): boolean {
    return this.used + this.stride * this.evaluator.entryBytes > this.bytes;
  }

  /** From now on it grows only as far as rows turn out to be needed again. Mapping a page can cost more than filling it. */
  spare(): void {
    this.allowance = Math.max(FIRST_ALLOWANCE, SCAN_MISSES * this.stride * this.evaluator.entryBytes);
  }

  /** Forgets every row. `length` must not exceed the first. */
  reset(length: number): void {
    this.stride = padded(length);
    this.addresses = new Uint32Array(length);
    this.recency = new Recency(length);
    this.lost = new Uint8Array(length);
    this.used = 0;
  }

  /** The row's address, or 0. Does not count as a use. */
  peek(key: number): number {
    return this.addresses[key];
  }

  /** The row's address. A missing row is first written by `write`. */
  get(key: number, write: (key: number, out: number) => void): number {
    if (this.addresses[key] === 0) {
      this.missesInARow++;
      write(key, this.place(key));
    } else this.missesInARow = 0;
    this.recency.touch(key);
    return this.addresses[key];
  }

  /** Keeps the rows and columns at the rising `positions`, which become keys 0, 1, and so on. */
  keepOnly(positions: Int32Array): void {
    const { addresses: before, recency, lost } = this;
    const renamed = new Int32Array(before.length).fill(-1);
    for (let key = 0; key < positions.length; key++) renamed[positions[key]] = key;
    const kept = recency.keys().filter((key) => renamed[key] >= 0);
    this.reset(positions.length);
    for (let key = 0; key < positions.length; key++) this.lost[key] = lost[positions[key]];
    withArena((arena) => {
      const columns = gatherList(positions, arena);
      // In address order every row moves down, onto space that has already been read.
      for (const key of kept.toSorted((a, b) => before[a] - before[b])) {
        this.evaluator.loops.gather(this.place(renamed[key]), before[key], columns, this.stride);
      }
    });
    for (const key of kept) this.recency.touch(renamed[key]);
  }

  private evict(rowBytes: number): number {
    const { missesInARow, recency } = this;
    this.hasEvicted ||= this.isFull;
    const isScan = this.eviction === 'scan-proof' && missesInARow > SCAN_MISSES && this.used > SCAN_MISSES * rowBytes;
    return isScan && missesInARow % AGEING_PERIOD > 0 ? recency.evictRecent(SCAN_MISSES) : recency.evict();
  }

  private place(key: number): number {
    const rowBytes = this.stride * this.evaluator.entryBytes;
    if (this.lost[key]) this.allowance += ROWS_PER_REGRET * rowBytes;
    this.lost[key] = 0;
    const end = this.used + rowBytes;
    if (this.isFull || (end > this.allowance && !isTouched(this.start + end - 1))) {
      const evicted = this.evict(rowBytes);
      this.lost[evicted] = 1;
      this.addresses[key] = this.addresses[evicted];
      this.addresses[evicted] = 0;
    } else {
      this.addresses[key] = this.start + this.used;
      this.used += rowBytes;
      touch(this.addresses[key], rowBytes);
    }
    return this.addresses[key];
  }
}

/** `positions` where the loops can read them, padded with the last one. Returns the address. */
export function gatherList(positions: Int32Array, arena: Arena): number {
  const list = arena.integers(padded(positions.length));
  list.fill(positions[positions.length - 1]).set(positions);
  return list.byteOffset;
}
