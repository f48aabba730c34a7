import { type Arena, padded } from '../../../../engine/wasm/heap.ts';

/** Some of the points 0 to n - 1, listed in rising order where the engine can read them. */
export class IndexSet {
  /** The first `size` entries count. */
  readonly members: Int32Array;
  size = 0;
  private readonly flags: Uint8Array;

  constructor(n: number, arena: Arena) {
    this.members = arena.integers(padded(n));
    this.flags = new Uint8Array(n);
  }

  has(t: number): boolean {
    return this.flags[t] === 1;
  }

  /** Puts t in or takes it out. */
  set(t: number, isMember: boolean): void {
    if (this.has(t) === isMember) return;
    const place = this.placeAfter(t);
    if (isMember) this.members.copyWithin(place + 1, place, this.size++)[place] = t;
    else this.members.copyWithin(place - 1, place, this.size--);
    this.flags[t] = isMember ? 1 : 0;
  }

  /** The least member above t, or -1. */
  after(t: number): number {
    const place = this.placeAfter(t);
    return place < this.size ? this.members[place] : -1;
  }

  private placeAfter(t: number): number {
    let low = 0;
    for (let high = this.size; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.members[middle] > t) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
