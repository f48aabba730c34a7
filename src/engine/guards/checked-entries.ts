import { type Entries, KernelEntries, type KernelEntriesOptions } from '../kernel/kernel-entries.ts';
import { padded } from '../wasm/heap.ts';
import { checkCount, checkIndex } from './indices.ts';

/** Single entries for a user's solver, whose lists may lie anywhere. */
export class CheckedEntries extends KernelEntries {
  private readonly size: number;
  private readonly list: Int32Array;

  constructor(options: KernelEntriesOptions) {
    super(options);
    this.size = options.points.length;
    this.list = options.arena.integers(padded(this.size));
  }

  override at(i: number, t: number): number {
    return super.at(i, this.point(t));
  }

  override read(i: number, targets: Int32Array, count: number): Entries {
    checkCount('targets', targets, count);
    if (count > this.list.length)
      throw new RangeError(`${count} targets are too many; read up to ${this.size} at once`);
    for (let k = 0; k < count; k++) this.list[k] = this.point(targets[k]);
    return super.read(this.point(i), this.list, count);
  }

  override dot(w: Float64Array, t: number): number {
    checkCount('w', w, this.features);
    return super.dot(w, this.point(t));
  }

  override addPoint(w: Float64Array, t: number, factor: number): void {
    checkCount('w', w, this.features);
    super.addPoint(w, this.point(t), factor);
  }

  private point(t: number): number {
    return checkIndex('training point', t, this.size);
  }
}
