import { MatrixBuilder, sharedFloats } from '../matrix.ts';
import type { Random } from '../random.ts';
import { TextBuilder, type Tokens, type Tree } from './corpus.ts';

export interface CorpusGenerator {
  readonly about: string;
  readonly task?: undefined;
  readonly features: number;
  make(rows: number, features: number, random: Random): Tokens;
}

const TAGS = 4;
const CUES_PER_TAG = 3;

function chains(rows: number, features: number, random: Random): Tokens {
  const below = (count: number): number => Math.floor(random() * count);
  const builder = new MatrixBuilder();
  const tags: number[] = [];
  const starts = [0];
  for (let row = 0; row < rows; row++) {
    for (let left = 3 + below(4), tag = below(TAGS); left > 0; left--) {
      tag = random() < 0.6 ? (tag + 1) % TAGS : below(TAGS);
      for (let feature = 0; feature < features; feature++)
        if (random() < (Math.floor(feature / CUES_PER_TAG) === tag ? 0.55 : 0.06)) builder.add(feature, 1);
      builder.endRow();
      tags.push(tag);
    }
    starts.push(tags.length);
  }
  return { matrix: builder.finish(features), labels: sharedFloats(tags), corpus: { starts } };
}

/** Repeats make a right side likelier. The first of each phrase ends the recursion. */
const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  S: ['NP VP', 'NP VP', 'NP VP', 'VP'],
  NP: ['DT NN', 'DT NN', 'DT JJ NN', 'NN', 'NN', 'NP PP'],
  VP: ['VB', 'VB NP', 'VB NP', 'VB NP PP', 'VB NP PP', 'VB S'],
  PP: ['IN NP'],
};
const DEEPEST = 4;

function treebank(rows: number, _features: number, random: Random): Tokens {
  const builder = new TextBuilder();
  function grow(label: string, depth: number): Tree {
    const choices = GRAMMAR[label];
    if (!choices) builder.addToken([label.toLowerCase()], label);
    const right = choices?.[depth < DEEPEST ? Math.floor(random() * choices.length) : 0].split(' ') ?? [];
    return { label, children: right.map((child) => grow(child, depth + 1)) };
  }
  const trees = Array.from({ length: rows }, () => {
    const tree = grow('S', 0);
    builder.endSequence();
    return tree;
  });
  return builder.finish(trees);
}

export const CORPUS_GENERATORS: Readonly<Record<string, CorpusGenerator>> = {
  chains: {
    about:
      'structural: Markov chains of 3 to 6 tokens with 4 tags; 12 of the 0/1 features tell the tag, the rest are noise',
    features: 100,
    make: chains,
  },
  treebank: { about: 'structural: parse trees from a small ambiguous grammar', features: 1, make: treebank },
};
