import { cachedEntries, type KernelCounts } from '../../../engine/cache/counted-cache.ts';
import { KernelMatrix, type KernelMatrixOptions, type Row } from '../../../engine/kernel/kernel-matrix.ts';
import { padded } from '../../../engine/wasm/heap.ts';

/** A row stays valid for three further requests. */
const ROWS_IN_USE = 4;

/** The kernel of the points (X | -X | y), filled in by sign from that of (X | y). It cannot shrink. */
export class MirroredKernel extends KernelMatrix {
  private readonly d: number;
  private readonly half: KernelMatrix;
  private readonly buffers: Float64Array[];
  /** Entries of missing rows that rows already in the cache held, by symmetry. */
  private reused = 0;
  private turn = 0;
  /** Rows that the declared cache holds. */
  private readonly capacity: number;

  constructor(options: KernelMatrixOptions) {
    super(options);
    const { points, arena, cacheMB } = options;
    const d = (points.length - 1) / 2;
    this.d = d;
    this.half = new KernelMatrix({ ...options, pool: points, points: points.filter((_, t) => t < d || t === 2 * d) });
    this.buffers = Array.from({ length: ROWS_IN_USE }, () => arena.floats(2 * padded(d + 1)));
    this.capacity = Math.floor(cachedEntries(d + 1, cacheMB, Float64Array.BYTES_PER_ELEMENT) / (d + 1));
  }

  override get counts(): Readonly<KernelCounts> {
    return { ...this.half.counts, evaluations: this.half.counts.evaluations - this.reused };
  }

  override row(t: number): Row {
    const { d, half, loops } = this;
    const sign = t >= d && t < 2 * d ? -1 : 1;
    const { rowsRequested, hits } = half.counts;
    const stored = half.row(t < d ? t : t - d);
    if (half.counts.hits === hits) this.reused += Math.min(rowsRequested - hits, this.capacity - 1);
    this.turn = (this.turn + 1) % ROWS_IN_USE;
    const out = this.buffers[this.turn].fill(0);
    loops.addRow(out.byteOffset, stored, padded(d + 1), sign);
    out.fill(0, d, padded(d + 1));
    loops.addRow(out.byteOffset + d * out.BYTES_PER_ELEMENT, stored, padded(d + 1), -sign);
    out[2 * d] = sign * half.at(stored, d);
    return out.byteOffset;
  }
}
