// What a Dataset holds when each of its rows is a sequence or a tree. Its own matrix is then empty.
import type { Matrix } from '../matrix.ts';

export interface Sequences {
  readonly kind: 'sequences';
  /** Each row's first token, and then the number of tokens. */
  readonly starts: Int32Array;
  /** A row of features for each token. */
  readonly tokens: Matrix;
  /** For each token, a place in `names`. */
  readonly tags: Int32Array;
  readonly names: readonly string[];
  /** The tags of the training file. They come first; a later one can never be predicted. */
  readonly classes: number;
}

/** The left side, then the right side. A symbol that is no rule's left side is a tag. */
export type Rule = readonly number[];

/** The left side of the rule that chooses a tree's root. */
export const START = 0;

export interface Trees {
  readonly kind: 'trees';
  /** Where each row's derivation begins, and then their whole length. */
  readonly starts: Int32Array;
  /** Each tree as the places in `rules` of its rules, parents first and from left to right. */
  readonly derivations: Int32Array;
  readonly rules: readonly Rule[];
}

export type Structure = Sequences | Trees;

/** Everything that a content hash must cover. */
export function contentOf(structure: Structure): (string | Int32Array | Float64Array)[] {
  if (structure.kind === 'trees') return [JSON.stringify(structure.rules), structure.starts, structure.derivations];
  const { starts, tokens, tags, names } = structure;
  return [JSON.stringify(names), starts, tags, tokens.starts, tokens.indices, tokens.values];
}
