const ABSENT = -1;

/** Keys from 0 to size - 1 in order of last use: a circular linked list whose sentinel is `size`. */
export class Recency {
  private readonly older: Int32Array;
  private readonly newer: Int32Array;
  private readonly sentinel: number;

  constructor(size: number) {
    this.sentinel = size;
    this.older = new Int32Array(size + 1).fill(ABSENT);
    this.newer = new Int32Array(size + 1).fill(ABSENT);
    this.older[size] = size;
    this.newer[size] = size;
  }

  /** Makes `key` the most recently used. */
  touch(key: number): void {
    this.remove(key);
    const latest = this.older[this.sentinel];
    this.older[key] = latest;
    this.newer[key] = this.sentinel;
    this.newer[latest] = key;
    this.older[this.sentinel] = key;
  }

  remove(key: number): void {
    if (this.older[key] === ABSENT) return;
    this.newer[this.older[key]] = this.newer[key];
    this.older[this.newer[key]] = this.older[key];
    this.older[key] = ABSENT;
  }

  /** Removes and returns the least recently used key. The list must not be empty. */
  evict(): number {
    const key = this.newer[this.sentinel];
    this.remove(key);
    return key;
  }

  /** Removes and returns the key that was used `rank`th last. The list must have that many. */
  evictRecent(rank: number): number {
    let key = this.sentinel;
    for (let step = 0; step < rank; step++) key = this.older[key];
    this.remove(key);
    return key;
  }

  /** Least recently used first. */
  keys(): number[] {
    const keys: number[] = [];
    for (let key = this.newer[this.sentinel]; key !== this.sentinel; key = this.newer[key]) keys.push(key);
    return keys;
  }
}
