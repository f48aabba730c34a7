import { sameItems } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import type { Evaluator } from '../kernel/evaluator.ts';
import type { Layout } from '../kernel/layout.ts';
import { Arena, withArena } from '../wasm/heap.ts';
import { RowStore } from './row-store.ts';

/** Rough nanoseconds to add one stored entry to a sum. */
const STORED_ENTRY_COST = 0.2;
const REUSES = 4;

/** Whole kernel rows among a pool of points, which may outlive a fit and serve many. */
export class PoolRows {
  readonly evaluator: Evaluator;
  readonly points: Int32Array;
  readonly store: RowStore;
  /** Each data row's place in the pool, or -1. */
  readonly places: Int32Array;
  readonly layout: Layout;
  private readonly write = (place: number, out: number): void => this.layout.write(this.points[place], out);

  constructor(evaluator: Evaluator, points: Int32Array, budgetBytes: number, arena: Arena) {
    this.evaluator = evaluator;
    this.points = points;
    this.layout = evaluator.against(points, arena);
    this.places = this.layout.places;
    this.store = new RowStore(evaluator, points.length, budgetBytes, 'scan-proof', arena);
  }

  row(place: number): number {
    return this.store.get(place, this.write);
  }

  /** Whether to take some entries from this row, if computing them alone costs so many nanoseconds. */
  isWorthReading(place: number, costAfresh: number): boolean {
    const { store, points, evaluator } = this;
    return store.peek(place) !== 0 || !store.isFull || points.length * evaluator.entryCost <= costAfresh;
  }

  /** The same bits as `Evaluator.product`, from stored rows where that is quicker. Sources are in the pool. */
  product(sources: Int32Array, weights: Float64Array, targets: Int32Array): Float64Array {
    const { evaluator, places, store } = this;
    const missing = sources.reduce((count, source) => count + (store.peek(places[source]) ? 0 : 1), 0);
    // A row that there is room to keep will serve later fits too.
    const costHere =
      this.points.length *
      ((store.isFull ? missing : missing / REUSES) * evaluator.entryCost + sources.length * STORED_ENTRY_COST);
    const costAfresh = sources.length * targets.length * (evaluator.entryCost + STORED_ENTRY_COST);
    if (costAfresh <= costHere || targets.some((target) => places[target] < 0)) {
      return evaluator.product(sources, weights, targets, this.layout);
    }
    return withArena((arena) => {
      const sums = arena.floats(store.stride);
      const scratch = arena.reserve(store.stride * evaluator.entryBytes);
      const [rows, factors] = [arena.integers(sources.length), arena.floats(sources.length)];
      // Nothing is evicted here, so rows can wait to be added together, until the one scratch row is in use.
      for (let k = 0, terms = 0; k < sources.length; k++) {
        const place = places[sources[k]];
        const stored = store.isFull ? store.peek(place) : this.row(place);
        if (!stored) this.layout.write(sources[k], scratch);
        rows[terms] = stored || scratch;
        factors[terms++] = weights[k];
        if (stored && k + 1 < sources.length) continue;
        evaluator.loops.addRows(sums.byteOffset, rows.byteOffset, factors.byteOffset, terms, sums.length);
        terms = 0;
      }
      const result = new Float64Array(targets.length);
      for (let t = 0; t < targets.length; t++) result[t] = sums[places[targets[t]]];
      return result;
    });
  }
}

/** What is left of WebAssembly's 4 GiB after room for the data's layouts. */
const MOST_ROW_BYTES: number = 3 * 2 ** 30;
const SHARED_PART = 0.875;

/** The memory that a thread may spend on kernel rows, and the rows it keeps from one fit to the next. */
export class RowMemory {
  /** For the rows that belong to one fit. */
  readonly ownBytes: number;
  /** All that the thread was given. Rows can use only what WebAssembly holds of it. */
  readonly totalBytes: number;
  private readonly sharedBytes: number;
  private readonly arena = new Arena();
  private kept: PoolRows | undefined;
  private borrower: object | undefined;

  constructor(bytes: number, sharing: 'shared' | 'private') {
    const usable = Math.min(bytes, MOST_ROW_BYTES);
    this.totalBytes = bytes;
    this.sharedBytes = sharing === 'shared' ? usable * SHARED_PART : 0;
    this.ownBytes = usable - this.sharedBytes;
  }

  /** A user's solver has the memory, so its kernel matrices check what they are given. */
  get isLent(): boolean {
    return this.borrower !== undefined;
  }

  /** Says which user's solver has the memory from now on, if any. Rows that one could have written to serve no other. */
  lendTo(borrower: object | undefined): void {
    if (this.isLent && borrower !== this.borrower) this.release();
    this.borrower = borrower;
  }

  /** The kept rows if they are of this kernel and pool; otherwise they make way for new ones. */
  sharedRows(evaluator: Evaluator, pool: Int32Array): PoolRows | undefined {
    if (this.sharedBytes === 0) return undefined;
    const describe = ({ kernel, precision, shape }: Evaluator): string => canonical([kernel, precision, shape.step]);
    const { kept } = this;
    const sameKernel = kept?.evaluator.matrix === evaluator.matrix && describe(kept.evaluator) === describe(evaluator);
    if (sameKernel && sameItems(kept.points, pool)) return kept;
    this.release();
    this.kept = new PoolRows(evaluator, pool, this.sharedBytes, this.arena);
    return this.kept;
  }

  release(): void {
    this.kept = undefined;
    this.arena.release();
  }
}
