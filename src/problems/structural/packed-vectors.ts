// Sparse vectors in the loops' memory. There may be millions, so they are cut from large blocks and used again.

import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import { type Arena, memory } from '../../engine/wasm/heap.ts';
import { type Loops, loopsFor } from '../../engine/wasm/loops.ts';
import { requireRoom } from '../core/memory.ts';
import type { FeatureSink } from './oracle.ts';

/** Laid out as engine/assembly/packed.ts says. */
export interface Packed {
  readonly address: number;
  readonly count: number;
  /** Its values are small whole numbers, and take a byte each. Passes over many vectors are bound by memory. */
  readonly narrow: boolean;
}

const BLOCK_BYTES: number = 2 ** 22;

/** Sizes are rounded up by at most an eighth, so that a released place fits later vectors. */
function bytesFor(count: number, narrow: boolean): number {
  const step = 1 << Math.max(3, 28 - Math.clz32(count));
  return (narrow ? 5 : 12) * step * Math.ceil(count / step);
}

/** Sums what it is given, until `pack` turns the sum into a vector. */
export class PackedVectors implements FeatureSink {
  /** The squared length of the vector last packed. */
  squaredLength = 0;
  private readonly arena: Arena;
  private readonly budget: RowMemory;
  private reservedBytes = 0;
  private readonly loops: Loops = loopsFor('float64');
  /** All zeros between uses. */
  private readonly sum: Float64Array;
  /** Includes every place where `sum` is not zero, unless whole vectors were added. */
  private touched = new Int32Array(1024);
  private touches = 0;
  private isUntracked = false;
  /** The values of the vector being packed. */
  private values = new Float64Array(0);
  private readonly released = new Map<number, number[]>();
  private next = 0;
  private end = 0;
  private floats = new Float64Array(memory.buffer);
  private integers = new Int32Array(memory.buffer);
  private bytes = new Int8Array(memory.buffer);

  constructor(dimension: number, arena: Arena, budget: RowMemory) {
    this.arena = arena;
    this.budget = budget;
    this.sum = arena.floats(dimension);
  }

  add(index: number, value: number): void {
    const before = this.sum[index];
    this.sum[index] = before + value;
    if (before === 0) this.touch(index);
  }

  /** Adds a whole vector. `pack` then has to look at every place, so this is for sums of many. */
  include(vector: Packed): void {
    this.addTo(this.sum, vector, 1);
    this.isUntracked = true;
  }

  /** Takes the sum so far, and starts a new one. */
  pack(): Packed {
    const { sum } = this;
    if (this.isUntracked) for (let index = 0; index < sum.length; index++) if (sum[index] !== 0) this.touch(index);
    if (this.values.length < this.touches) this.values = new Float64Array(this.touched.length);
    const { touched, touches, values } = this;
    let count = 0;
    let squares = 0;
    let narrow = true;
    for (let k = 0; k < touches; k++) {
      const value = sum[touched[k]];
      if (value === 0) continue;
      sum[touched[k]] = 0;
      squares += value * value;
      narrow &&= (value << 24) >> 24 === value;
      values[count] = value;
      touched[count++] = touched[k];
    }
    this.touches = 0;
    this.isUntracked = false;
    this.squaredLength = squares;
    return this.store(count, narrow);
  }

  release({ address, count, narrow }: Packed): void {
    const size = bytesFor(count, narrow);
    const places = this.released.get(size);
    if (places) places.push(address);
    else this.released.set(size, [address]);
  }

  dot({ address, count, narrow }: Packed, dense: Float64Array): number {
    return this.loops.packedDot(dense.byteOffset, address, count, Number(narrow));
  }

  addTo(dense: Float64Array, { address, count, narrow }: Packed, factor: number): void {
    this.loops.packedAdd(dense.byteOffset, address, count, Number(narrow), factor);
  }

  /** The products of `vector` with each of `others`. No sum may be under way. */
  products(vector: Packed, others: readonly Packed[]): number[] {
    this.addTo(this.sum, vector, 1);
    const products = others.map((other) => this.dot(other, this.sum));
    this.addTo(this.sum, vector, -1);
    return products;
  }

  private touch(index: number): void {
    if (this.touches === this.touched.length) {
      const { touched } = this;
      this.touched = new Int32Array(2 * touched.length);
      this.touched.set(touched);
    }
    this.touched[this.touches++] = index;
  }

  private store(count: number, narrow: boolean): Packed {
    const address = this.reserve(bytesFor(count, narrow));
    const { touched, values, integers, bytes, floats } = this;
    const first = address + 8 * Math.ceil(count / 2);
    for (let k = 0, at = address >>> 2; k < count; k++) integers[at + k] = touched[k];
    if (narrow) for (let k = 0; k < count; k++) bytes[first + k] = values[k];
    else for (let k = 0, at = first >>> 3; k < count; k++) floats[at + k] = values[k];
    return { address, count, narrow };
  }

  private reserve(size: number): number {
    const again = this.released.get(size)?.pop();
    if (again !== undefined) return again;
    if (this.next + size > this.end) {
      const block = Math.max(size, BLOCK_BYTES);
      this.reservedBytes += block;
      requireRoom(this.budget, this.reservedBytes / 8, 'the constraints so far');
      this.next = this.arena.reserve(block);
      this.end = this.next + block;
      this.floats = new Float64Array(memory.buffer);
      this.integers = new Int32Array(memory.buffer);
      this.bytes = new Int8Array(memory.buffer);
    }
    this.next += size;
    return this.next - size;
  }
}
