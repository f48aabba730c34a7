import { Recency } from './recency.ts';

export interface KernelCounts {
  /** Entries of the rows that were missing from the cache. The diagonal is not included. */
  evaluations: number;
  rowsRequested: number;
  hits: number;
}

/** LIBSVM charges the cache this much per point for its list of rows. */
const HEADER_BYTES = 32;

/** The entries that a cache of the declared size holds: at least two rows. */
export function cachedEntries(points: number, megabytes: number, entryBytes: number): number {
  return Math.max(2 * points, Math.floor((megabytes * 2 ** 20 - HEADER_BYTES * points) / entryBytes));
}

/**
 * The bookkeeping of a least-recently-used row cache of the declared size. It holds no values, so what it counts
 * does not depend on what is physically computed, kept or shared.
 */
export class CountedCache {
  readonly counts: KernelCounts = { evaluations: 0, rowsRequested: 0, hits: 0 };
  /** The part of the evaluations that depends on the size. */
  missedEntries = 0;
  private readonly recency: Recency;
  /** Entries held for each point's row; 0 if it is not cached. */
  private readonly lengths: Int32Array;
  private room: number;

  constructor(points: number, megabytes: number, entryBytes: number) {
    this.recency = new Recency(points);
    this.lengths = new Int32Array(points);
    this.room = cachedEntries(points, megabytes, entryBytes);
  }

  /** Counts a request for the row of `point`, which has `length` entries while that many points are active. */
  request(point: number, length: number): void {
    this.counts.rowsRequested++;
    if (this.lengths[point] > 0) this.counts.hits++;
    else {
      while (this.room < length) this.resize(this.recency.evict(), 0);
      this.resize(point, length);
      this.counts.evaluations += length;
      this.missedEntries += length;
    }
    this.recency.touch(point);
  }

  /** Shrinking: rows of the points that stay active are cut to the new length, and the others dropped. */
  keepOnly(points: Int32Array): void {
    const kept = new Uint8Array(this.lengths.length);
    for (const point of points) kept[point] = 1;
    for (const point of this.recency.keys()) {
      this.resize(point, kept[point] ? points.length : 0);
      if (!kept[point]) this.recency.remove(point);
    }
  }

  private resize(point: number, length: number): void {
    this.room += this.lengths[point] - length;
    this.lengths[point] = length;
  }
}
