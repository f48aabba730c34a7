// The arithmetic of derived values and claims, such as "iterations[smo2] / iterations[csmo] > 1".
import { InputError, quote } from '../support/errors.ts';

/** A metric, a parameter or a fact of the data; for a metric, optionally of a named solver. */
export interface Reference {
  readonly name: string;
  readonly solver?: string;
}

export type Lookup = (reference: Reference) => number;

export interface Formula {
  readonly text: string;
  readonly references: readonly Reference[];
  /** A comparison gives 1 or 0. */
  evaluate(lookup: Lookup): number;
}

type Term = (lookup: Lookup) => number;
type Operators = Readonly<Record<string, (a: number, b: number) => number>>;

const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  log2: Math.log2,
  log10: Math.log10,
  min: Math.min,
  max: Math.max,
  round: Math.round,
};

const COMPARISONS: Operators = {
  '<': (a, b) => Number(a < b),
  '<=': (a, b) => Number(a <= b),
  '>': (a, b) => Number(a > b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
};

/** From the loosest binding to the tightest. */
const LEVELS: readonly Operators[] = [
  { or: (a, b) => Number(a !== 0 || b !== 0) },
  { and: (a, b) => Number(a !== 0 && b !== 0) },
  COMPARISONS,
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b },
];

// Names may hold hyphens, so a minus between two names needs spaces.
const TOKEN = /\d*\.?\d+(?:e[+-]?\d+)?|[a-z]\w*(?:-\w+)*(?:\[[^\]]+\])?|[<>=]=|\S/gi;
const LONGEST_FORMULA = 2000;

class Parser {
  readonly references: Reference[] = [];
  private readonly text: string;
  private readonly tokens: string[];

  constructor(text: string) {
    if (text.length > LONGEST_FORMULA)
      throw new InputError(`a formula may have ${LONGEST_FORMULA} characters; split it into derived values`);
    this.text = text;
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): Term {
    const term = this.binary(0);
    return this.tokens.length === 0 ? term : this.fail('an operator');
  }

  private fail(wanted: string): never {
    const found = this.tokens.length > 0 ? quote(this.tokens[0]) : 'its end';
    throw new InputError(`in the formula ${quote(this.text)}, expected ${wanted} but found ${found}`);
  }

  private accept(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private closed<Inner>(inner: Inner): Inner {
    return this.accept(')') ? inner : this.fail('")"');
  }

  private binary(level: number): Term {
    if (level === LEVELS.length) return this.signedPower();
    let term = this.binary(level + 1);
    // A chain such as a < b < c means a < b and b < c.
    let middle: Term | undefined;
    while (Object.hasOwn(LEVELS[level], this.tokens[0])) {
      const [left, operator, right] = [term, LEVELS[level][this.tokens.shift() ?? ''], this.binary(level + 1)];
      const shared = middle;
      term = shared
        ? (lookup) => left(lookup) * operator(shared(lookup), right(lookup))
        : (lookup) => operator(left(lookup), right(lookup));
      if (LEVELS[level] === COMPARISONS) middle = right;
    }
    return term;
  }

  private signedPower(): Term {
    if (this.accept('-')) {
      const operand = this.signedPower();
      return (lookup) => -operand(lookup);
    }
    const base = this.operand();
    if (!this.accept('^')) return base;
    const exponent = this.signedPower();
    return (lookup) => base(lookup) ** exponent(lookup);
  }

  private operand(): Term {
    if (this.accept('(')) return this.closed(this.binary(0));
    if (!/^(\.?\d|[a-z])/i.test(this.tokens[0] ?? '')) this.fail('a number or a name');
    const token = this.tokens.shift() ?? '';
    if (/^[\d.]/.test(token)) return () => Number(token);
    if (Object.hasOwn(FUNCTIONS, token) && this.accept('(')) {
      const inputs = [this.binary(0)];
      while (this.accept(',')) inputs.push(this.binary(0));
      return this.closed((lookup: Lookup) => FUNCTIONS[token](...inputs.map((input) => input(lookup))));
    }
    const [name, solver] = token.split(/[[\]]/);
    const reference = { name, solver };
    this.references.push(reference);
    return (lookup) => lookup(reference);
  }
}

export function parseFormula(text: string): Formula {
  const parser = new Parser(text);
  return { text, evaluate: parser.whole(), references: parser.references };
}
