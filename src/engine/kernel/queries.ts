import { type Arena, memory } from '../wasm/heap.ts';
import type { Shape } from './shape.ts';

/**
 * Writes the terms of a data row, four 32-bit words each, from `words[at]` on, and returns the word after them. `floats`
 * views the same memory.
 */
export type TermWriter = (row: number, words: Int32Array, floats: Float64Array, at: number) => number;

// As in assembly/records.ts.
const [HEAD_WORDS, TERM_WORDS] = [8, 4];

/** Data rows where the loops can read them, one after the other. */
export class Queries {
  readonly start: number;
  private readonly norms: Float64Array;
  private readonly writeTerms: TermWriter;
  private readonly words: Int32Array;
  private readonly floats: Float64Array;
  private used = 0;

  /** There is room for one more while at most `bytes` are in use. */
  constructor({ longestRow, norms }: Shape, writeTerms: TermWriter, bytes: number, arena: Arena) {
    const words = bytes / 4 + HEAD_WORDS + TERM_WORDS * longestRow;
    this.norms = norms;
    this.writeTerms = writeTerms;
    this.start = arena.reserve(4 * words);
    this.words = new Int32Array(memory.buffer, this.start, words);
    this.floats = new Float64Array(memory.buffer, this.start, words / 2);
  }

  get end(): number {
    return this.start + 4 * this.used;
  }

  clear(): void {
    this.used = 0;
  }

  add(row: number, weight: number): void {
    const { words, floats, used } = this;
    this.used = this.writeTerms(row, words, floats, used + HEAD_WORDS);
    words[used] = (this.used - used - HEAD_WORDS) / TERM_WORDS;
    floats[(used >> 1) + 1] = this.norms[row];
    floats[(used >> 1) + 2] = weight;
  }
}
