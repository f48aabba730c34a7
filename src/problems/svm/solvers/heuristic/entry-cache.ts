// The kernel cache of Flake and Lawrence 2002, section 4.1: a square table among the most recently used points, whose
// entries are computed on first use. A request for many entries is looked up as a whole before any is inserted.

import { Recency } from '../../../../engine/cache/recency.ts';
import type { Entries, EntryReader } from '../../../../engine/kernel/kernel-entries.ts';
import { type Arena, padded } from '../../../../engine/wasm/heap.ts';

const ABSENT = -1;

export class EntryCache implements EntryReader {
  /** An entry is inserted, and its points count as used, only if one of them is in this set. */
  workingSet: { has(t: number): boolean } | undefined;
  private readonly source: EntryReader;
  private readonly capacity: number;
  private readonly recency: Recency;
  private readonly slots: Int32Array;
  private usedSlots = 0;
  /** A triangle over the slots. An entry holds if it was written since both its slots changed hands. */
  private readonly table: Float64Array;
  private readonly writtenAt: Float64Array;
  private readonly takenAt: Float64Array;
  private clock = 0;
  private readonly single = new Int32Array(1);
  private readonly missing: Int32Array;
  private readonly missingPlaces: Int32Array;
  private readonly out: Float64Array;

  /** Holds the entries among `capacity` of the n points; two at least, as an entry needs. */
  constructor(source: EntryReader, n: number, capacity: number, arena: Arena) {
    this.source = source;
    this.capacity = Math.max(2, Math.min(n, capacity));
    this.recency = new Recency(n);
    this.slots = new Int32Array(n).fill(ABSENT);
    this.table = new Float64Array((this.capacity * (this.capacity + 1)) / 2);
    this.writtenAt = new Float64Array(this.table.length);
    this.takenAt = new Float64Array(this.capacity);
    this.missing = arena.integers(padded(n));
    this.missingPlaces = new Int32Array(n);
    this.out = new Float64Array(n);
  }

  at(i: number, t: number): number {
    this.single[0] = t;
    return this.read(i, this.single, 1)[0];
  }

  read(i: number, targets: Int32Array, count: number): Entries {
    const { out, missing, missingPlaces, workingSet } = this;
    let misses = 0;
    for (let k = 0; k < count; k++) {
      const cell = this.find(this.slots[i], this.slots[targets[k]]);
      if (cell !== ABSENT) out[k] = this.table[cell];
      else {
        missing[misses] = targets[k];
        missingPlaces[misses++] = k;
      }
    }
    const computed = this.source.read(i, missing, misses);
    for (let miss = 0; miss < misses; miss++) out[missingPlaces[miss]] = computed[miss];
    if (workingSet) {
      const keepsAll = workingSet.has(i);
      for (let k = 0; k < count; k++) if (keepsAll || workingSet.has(targets[k])) this.insert(i, targets[k], out[k]);
    }
    return out;
  }

  private find(first: number, second: number): number {
    if (first === ABSENT || second === ABSENT) return ABSENT;
    const cell = cellOf(first, second);
    const written = this.writtenAt[cell];
    return written >= this.takenAt[first] && written >= this.takenAt[second] ? cell : ABSENT;
  }

  private insert(i: number, t: number, value: number): void {
    const cell = cellOf(this.use(i), this.use(t));
    this.table[cell] = value;
    this.writtenAt[cell] = this.clock;
  }

  /** Makes a point the most recently used, and returns its slot. */
  private use(point: number): number {
    const { slots, recency } = this;
    if (slots[point] === ABSENT) {
      if (this.usedSlots < this.capacity) slots[point] = this.usedSlots++;
      else {
        const evicted = recency.evict();
        slots[point] = slots[evicted];
        slots[evicted] = ABSENT;
      }
      this.takenAt[slots[point]] = ++this.clock;
    }
    recency.touch(point);
    return slots[point];
  }
}

function cellOf(first: number, second: number): number {
  const larger = Math.max(first, second);
  return ((larger * (larger + 1)) >> 1) + Math.min(first, second);
}
