import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { ADDRESS_LIMIT, addressRemedy, freeAddressBytes, SMALL_RESERVATIONS } from '../../support/address-space.ts';
import { InputError } from '../../support/errors.ts';

export const PAGE_BYTES = 65536;
export const MAXIMUM_PAGES = 65536;
const ALIGNMENT = 64;

export const MOST_HEAP_BYTES: number = MAXIMUM_PAGES * PAGE_BYTES;
const HEAP_LIMIT = 'smobench: bytes of a heap';

/** Limits the memories that this thread, and the workers that it starts from now on, have yet to reserve. */
export function limitHeaps(bytes: number): void {
  setEnvironmentData(HEAP_LIMIT, bytes);
}

let reservedBytes = 0;

/** The most that this thread's memory can hold; 0 until it is first used. */
export function reservedHeapBytes(): number {
  return reservedBytes;
}

function reserveMemory(): WebAssembly.Memory {
  const bytes = Math.min(MOST_HEAP_BYTES, Number(getEnvironmentData(HEAP_LIMIT) ?? freeAddressBytes() / 4));
  try {
    const instance = new WebAssembly.Memory({ initial: 1, maximum: Math.floor(bytes / PAGE_BYTES), shared: true });
    reservedBytes = bytes;
    return instance;
  } catch {
    throw new InputError(
      `there is no address space for WebAssembly's memory; raise "ulimit -v", or start node with ${SMALL_RESERVATIONS}`,
    );
  }
}

let reserved: WebAssembly.Memory | undefined;

/**
 * This thread's one WebAssembly memory, which is reserved when it is first used. Its first page holds the loops'
 * tables. Untouched pages cost nothing.
 */
export const memory = {
  get instance(): WebAssembly.Memory {
    reserved ??= reserveMemory();
    return reserved;
  },
  get buffer(): ArrayBuffer {
    return this.instance.buffer;
  },
};

/** Each growth gives the memory a new `buffer`, and views of the earlier ones stay valid. */
const buffers = new WeakSet<ArrayBufferLike>();

/** Whether the loops can read `vector` at its `byteOffset`. */
export function isInHeap(vector: unknown): boolean {
  return vector instanceof Float64Array && buffers.has(vector.buffer);
}

interface Span {
  start: number;
  end: number;
}

/** Unused spans in address order. The last page is left out, so that no end pointer wraps round to 0. */
const unused: Span[] = [{ start: PAGE_BYTES, end: (MAXIMUM_PAGES - 1) * PAGE_BYTES }];

let growths = 0;

/** How often the memory has grown. */
export function heapGrowths(): number {
  return growths;
}

function grow(bytes: number): void {
  const { instance } = memory;
  try {
    instance.grow(Math.ceil(bytes / PAGE_BYTES));
    growths++;
  } catch {
    const remedy = ADDRESS_LIMIT ? addressRemedy(2 * bytes) : 'lower --memory, or raise any ulimit';
    throw new Error(`out of memory: the system refused ${Math.ceil(bytes / 2 ** 20)} MB more; ${remedy}`);
  }
}

function take(bytes: number): Span {
  const size = Math.ceil(Math.max(bytes, 1) / ALIGNMENT) * ALIGNMENT;
  const gap = unused.find((span) => span.end - span.start > size);
  if (!gap) throw new Error(`out of memory: ${Math.ceil(size / 2 ** 20)} MB more would pass WebAssembly's 4 GiB`);
  const span = { start: gap.start, end: gap.start + size };
  const missing = span.end - memory.buffer.byteLength;
  if (missing > 0) grow(missing);
  buffers.add(memory.buffer);
  gap.start = span.end;
  return span;
}

function giveBack(span: Span): void {
  const next = unused.findIndex((other) => other.start >= span.end);
  if (unused[next].start === span.end) unused[next].start = span.start;
  else unused.splice(next, 0, span);
  if (next > 0 && unused[next - 1].end === span.start) unused[next - 1].end = unused.splice(next, 1)[0].end;
}

/** Allocations that are released together. A vector's `byteOffset` is its address for the loops. */
export class Arena {
  private readonly spans: Span[] = [];
  private readonly children = new Set<Arena>();
  private parent: Arena | undefined;

  /** An arena that can be released early, and at the latest with this one. */
  child(): Arena {
    const child = new Arena();
    child.parent = this;
    this.children.add(child);
    return child;
  }

  /** The address of `bytes` bytes of arbitrary content. */
  reserve(bytes: number): number {
    const span = take(bytes);
    this.spans.push(span);
    return span.start;
  }

  floats(length: number): Float64Array {
    const address = this.reserve(length * 8);
    return new Float64Array(memory.buffer, address, length).fill(0);
  }

  integers(length: number): Int32Array {
    const address = this.reserve(length * 4);
    return new Int32Array(memory.buffer, address, length).fill(0);
  }

  bytes(length: number): Uint8Array {
    const address = this.reserve(length);
    return new Uint8Array(memory.buffer, address, length).fill(0);
  }

  release(): void {
    for (const child of this.children) child.release();
    for (const span of this.spans.splice(0)) giveBack(span);
    this.parent?.children.delete(this);
  }
}

export function withArena<Result>(use: (arena: Arena) => Result): Result {
  const arena = new Arena();
  try {
    return use(arena);
  } finally {
    arena.release();
  }
}

/** The loops work on whole blocks of 16 elements. */
export function padded(length: number): number {
  return Math.max(16, Math.ceil(length / 16) * 16);
}
