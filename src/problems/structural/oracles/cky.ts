// Weighted CKY, with the second-best parse that a 0/1 loss needs (Joachims, Finley and Yu 2009, section 5).
import type { Grammar, Production } from './grammar.ts';

export interface Parse {
  readonly score: number;
  readonly derivation: Int32Array;
}

/** A state over the tokens from `first` up to `end`. A bare one lies below that span's unary rules. */
interface Item {
  readonly first: number;
  readonly end: number;
  readonly state: number;
  readonly bare?: boolean;
}

/** One way to build an item, with the best score that it allows. */
interface Edge {
  readonly score: number;
  readonly rules: readonly number[];
  readonly tails: readonly Item[];
}

const IMPOSSIBLE: number = Number.NEGATIVE_INFINITY;

export class Chart {
  private readonly grammar: Grammar;
  private readonly tags: readonly number[];
  private readonly w: Float64Array;
  /** By span: the best score of each state, and then of each bare symbol. */
  private readonly cells: Float64Array[] = [];

  constructor(grammar: Grammar, tags: readonly number[], w: Float64Array) {
    this.grammar = grammar;
    this.tags = tags;
    this.w = w;
    for (let width = 1; width <= tags.length; width++)
      for (let first = 0; first + width <= tags.length; first++) this.fill(first, first + width);
  }

  /** The best parse and the second best, as far as they exist. */
  parses(): Parse[] {
    const roots = this.ranked(this.grammar.roots.map((root) => this.edge(root, 0, this.tags.length)));
    if (roots.length === 0) return [];
    // The second best leaves the best at one choice, and is the best from there on: at the choice of least regret.
    const regrets: number[] = [];
    const best = this.follow(roots, (edges) => {
      regrets.push(edges[0].score - (edges[1]?.score ?? IMPOSSIBLE));
      return edges[0];
    });
    const { score } = roots[0];
    const least = Math.min(...regrets);
    const parses = [{ score, derivation: Int32Array.from(best) }];
    if (!Number.isFinite(least)) return parses;
    let untilDetour = regrets.indexOf(least);
    const second = this.follow(roots, (edges) => edges[untilDetour-- === 0 ? 1 : 0]);
    return [...parses, { score: score - least, derivation: Int32Array.from(second) }];
  }

  private cell(first: number, end: number): Float64Array {
    return this.cells[end * this.tags.length + first];
  }

  private weigh({ rules }: Production): number {
    return rules.reduce((sum, rule) => sum + this.w[rule], 0);
  }

  private fill(first: number, end: number): void {
    const { symbols, states, heads, lasts, branching, unary } = this.grammar;
    const cell = new Float64Array(states + symbols).fill(IMPOSSIBLE);
    this.cells[end * this.tags.length + first] = cell;
    for (let middle = first + 1; middle < end; middle++) {
      const [left, right] = [this.cell(first, middle), this.cell(middle, end)];
      for (let state = symbols; state < states; state++) {
        const score = left[heads[state]] + right[lasts[state]];
        if (score > cell[state]) cell[state] = score;
      }
    }
    if (end === first + 1) cell[states + this.tags[first]] = 0;
    for (const { symbol, from, rules } of branching)
      cell[states + symbol] = Math.max(cell[states + symbol], cell[from] + this.w[rules[0]]);
    cell.copyWithin(0, states);
    for (const run of unary) cell[run.symbol] = Math.max(cell[run.symbol], cell[states + run.from] + this.weigh(run));
  }

  private scoreOf({ first, end, state, bare }: Item): number {
    return this.cell(first, end)[bare ? this.grammar.states + state : state];
  }

  private edge(production: Production, first: number, end: number, bare = false): Edge {
    const tail = { first, end, state: production.from, bare };
    return { score: this.scoreOf(tail) + this.weigh(production), rules: production.rules, tails: [tail] };
  }

  private edgesInto({ first, end, state, bare }: Item): Edge[] {
    const { symbols, heads, lasts, branching, unary } = this.grammar;
    const joining = (...tails: Item[]): Edge => ({
      score: tails.reduce((sum, tail) => sum + this.scoreOf(tail), 0),
      rules: [],
      tails,
    });
    const applying = (productions: readonly Production[]): Edge[] =>
      productions.filter(({ symbol }) => symbol === state).map((one) => this.edge(one, first, end, !bare));
    if (bare) return end === first + 1 ? [joining()] : applying(branching);
    if (state < symbols) return [joining({ first, end, state, bare: true }), ...applying(unary)];
    return Array.from({ length: end - first - 1 }, (_, k) =>
      joining({ first, end: first + k + 1, state: heads[state] }, { first: first + k + 1, end, state: lasts[state] }),
    );
  }

  private ranked(edges: readonly Edge[]): Edge[] {
    return edges.filter(({ score }) => score > IMPOSSIBLE).sort((a, b) => b.score - a.score);
  }

  private follow(edges: readonly Edge[], choose: (edges: readonly Edge[]) => Edge): number[] {
    const { rules, tails } = choose(edges);
    return [...rules, ...tails.flatMap((tail) => this.follow(this.ranked(this.edgesInto(tail)), choose))];
  }
}
