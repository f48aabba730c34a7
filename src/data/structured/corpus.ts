// A file of sequences or trees is read as Examples with one row per token, and a Corpus that groups the tokens.
import { remember } from '../../support/collections.ts';
import { type Examples, LabelList } from '../dataset.ts';
import { MatrixBuilder } from '../matrix.ts';

/** A node without children is a token's tag. */
export interface Tree {
  readonly label: string;
  readonly children: readonly Tree[];
}

/** What a file of CoNLL columns says beyond its tokens. */
export interface Columns {
  readonly file: string;
  /** Each token's line. */
  readonly lines: readonly number[];
  /** The first column counts the tokens of each sentence. */
  readonly isNumbered: boolean;
  readonly headings?: readonly string[];
}

export interface Corpus {
  /** Each sequence's first token, and then the number of tokens. */
  readonly starts: readonly number[];
  /** Present for text: each entry of the matrix is then a place in this list, counted from 1. */
  readonly vocabulary?: readonly string[];
  readonly columns?: Columns;
  /** The name of each column of the matrix, if features have names. */
  readonly attributes?: readonly string[];
  /** Each sequence's fold, if the file has them. */
  readonly folds?: readonly number[];
  readonly trees?: readonly Tree[];
}

export type Tokens = Examples & { readonly corpus: Corpus };

export function isCorpus(examples: Examples): examples is Tokens {
  return examples.corpus !== undefined;
}

/** A number for each distinct key, in order of first appearance. */
export function intern<Key>(codes: Map<Key, number>, key: Key): number {
  return remember(codes, key, () => codes.size);
}

/** The file's tags, composed so that an accent is the same however it was encoded. */
export function tagsOf({ words, labels }: Examples): Set<string> {
  return new Set([...(words ?? new Set(labels))].map((tag) => `${tag}`.normalize()));
}

/** Adds a row that is given as the value of each column. */
export function addUnsorted(builder: MatrixBuilder, row: ReadonlyMap<number, number>): void {
  for (const [column, value] of [...row].sort(([a], [b]) => a - b)) builder.add(column, value);
  builder.endRow();
}

/** Collects tagged text. */
export class TextBuilder {
  private readonly matrix = new MatrixBuilder();
  private readonly tags = new LabelList();
  private readonly vocabulary = new Map<string, number>();
  private readonly starts: number[] = [0];
  private columns = 0;

  addToken(attributes: readonly string[], tag: string): void {
    this.columns = attributes.length;
    for (const [column, text] of attributes.entries()) this.matrix.add(column, 1 + intern(this.vocabulary, text));
    this.matrix.endRow();
    this.tags.add(tag);
  }

  /** Does nothing if no token was added since the last call. */
  endSequence(): void {
    if (this.starts.at(-1) !== this.matrix.rows) this.starts.push(this.matrix.rows);
  }

  finish(trees?: readonly Tree[]): Tokens {
    this.endSequence();
    const corpus = { starts: this.starts, vocabulary: [...this.vocabulary.keys()], trees };
    return { matrix: this.matrix.finish(this.columns), ...this.tags.finish(), corpus };
  }
}
