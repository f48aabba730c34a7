import { intern } from '../../../data/structured/corpus.ts';
import { type Rule, START } from '../../../data/structured/structure.ts';

/** One way to make `symbol` from the state `from` over the same span, by applying `rules` from the top down. */
export interface Production {
  readonly symbol: number;
  readonly from: number;
  readonly rules: readonly number[];
}

/**
 * The rules of some derivations, in the form that CKY needs. A state is a symbol, or the beginning of a longer right
 * side. Unary rules apply only in the runs that the derivations have, since a cycle of them could score without bound.
 */
export class Grammar {
  readonly symbols: number;
  readonly states: number;
  /** For each state that is no symbol: the state without its last symbol, and that symbol. */
  readonly heads: Int32Array;
  readonly lasts: Int32Array;
  readonly branching: Production[] = [];
  readonly unary: Production[] = [];
  readonly roots: Production[] = [];
  /** How many rules the derivations use. */
  readonly size: number;

  constructor(rules: readonly Rule[], derivations: readonly Int32Array[]) {
    const symbols = 1 + rules.reduce((most, rule) => Math.max(most, ...rule), 0);
    const prefixes = new Map<number, number>();
    const used = new Set(derivations.flatMap((derivation) => [...derivation]));
    for (const rule of used) {
      const [symbol, ...right] = rules[rule];
      const from = right.reduce((head, last) => symbols + intern(prefixes, head * symbols + last));
      if (symbol === START) this.roots.push({ symbol, from, rules: [rule] });
      else if (right.length > 1) this.branching.push({ symbol, from, rules: [rule] });
    }
    for (const run of unaryRuns(rules, derivations))
      this.unary.push({ symbol: rules[run[0]][0], from: rules[run[run.length - 1]][1], rules: run });
    const keys = [...Array<number>(symbols).fill(0), ...prefixes.keys()];
    this.symbols = symbols;
    this.states = keys.length;
    this.heads = Int32Array.from(keys, (key) => Math.floor(key / symbols));
    this.lasts = Int32Array.from(keys, (key) => key % symbols);
    this.size = used.size;
  }
}

/** Every stretch of unary rules that stand directly above one another. */
function unaryRuns(rules: readonly Rule[], derivations: readonly Int32Array[]): number[][] {
  const runs = new Map<string, number[]>();
  const phrases = new Set(rules.map(([symbol]) => symbol));
  for (const derivation of derivations) {
    // The first rule chooses the root.
    for (let first = 1; first < derivation.length; first++) {
      for (let last = first; rules[derivation[last]].length === 2; last++) {
        const run = [...derivation.subarray(first, last + 1)];
        runs.set(run.join(), run);
        if (!phrases.has(rules[derivation[last]][1])) break;
      }
    }
  }
  return [...runs.values()];
}
