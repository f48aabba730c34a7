import type { RowMemory } from '../../../../engine/cache/shared-rows.ts';
import type { EntryReader } from '../../../../engine/kernel/kernel-entries.ts';
import type { Check } from '../../../../engine/vectors/check.ts';
import { type Arena, padded } from '../../../../engine/wasm/heap.ts';
import { loopsFor } from '../../../../engine/wasm/loops.ts';
import { remember } from '../../../../support/collections.ts';
import { requireRoom } from '../../../core/memory.ts';

interface Limits {
  readonly memory: RowMemory;
  readonly check: Check;
}

/** The kernel matrix among a chunk's points, by place in the chunk. A row is made when it is first needed. */
export class ChunkHessian {
  readonly points: Int32Array;
  private readonly entries: EntryReader;
  private readonly limits: Limits;
  private readonly arena: Arena;
  private readonly rows = new Map<number, Float64Array>();
  private readonly all: Int32Array;
  private readonly result: Float64Array;
  private previous: ChunkHessian | undefined;
  /** Each point's place in the previous chunk, or -1; and the points that have none. */
  private readonly oldPlaces: Int32Array;
  private readonly newcomers: Int32Array;
  private readonly newcomerCount: number;

  /** Takes over the entries that `previous` holds, and frees the chunk before that. */
  constructor(points: Int32Array, entries: EntryReader, parent: Arena, limits: Limits, previous?: ChunkHessian) {
    previous?.forgetPrevious();
    const size = padded(points.length);
    const placeOf = new Map(Array.from(previous?.points ?? [], (point, place) => [point, place]));
    const newcomers = points.filter((point) => !placeOf.has(point));
    this.points = points;
    this.entries = entries;
    this.limits = limits;
    this.previous = previous;
    this.arena = parent.child();
    this.result = this.arena.floats(size);
    this.oldPlaces = points.map((point) => placeOf.get(point) ?? -1);
    this.all = this.arena.integers(size);
    this.all.set(points);
    this.newcomers = this.arena.integers(size);
    this.newcomers.set(newcomers);
    this.newcomerCount = newcomers.length;
  }

  /** K d over the whole chunk, for a d that is zero outside `places`. Valid until the next product. */
  times(places: readonly number[], d: readonly number[]): Float64Array {
    const { addRow } = loopsFor('float64');
    const { result } = this;
    result.fill(0);
    for (let k = 0; k < places.length; k++) {
      const row = remember(this.rows, places[k], () => this.makeRow(places[k]));
      addRow(result.byteOffset, row.byteOffset, result.length, d[k]);
    }
    return result;
  }

  private makeRow(place: number): Float64Array {
    const { points, oldPlaces, entries } = this;
    this.limits.check();
    const held = this.rows.size + (this.previous?.rows.size ?? 0) + 1;
    requireRoom(this.limits.memory, held * this.result.length, 'the kernel matrix of a chunk');
    const row = this.arena.floats(this.result.length);
    const old = this.previous?.rows.get(oldPlaces[place]);
    const fresh = old
      ? entries.read(points[place], this.newcomers, this.newcomerCount)
      : entries.read(points[place], this.all, points.length);
    for (let t = 0, next = 0; t < points.length; t++)
      row[t] = old && oldPlaces[t] >= 0 ? old[oldPlaces[t]] : fresh[next++];
    return row;
  }

  private forgetPrevious(): void {
    this.previous?.arena.release();
    this.previous = undefined;
  }
}
