// Parsing tag sequences with a 0/1 loss. f counts each rule, and the grammar is that of the training trees.
import { START, type Trees } from '../../../data/structured/structure.ts';
import type { Measurements } from '../../core/metrics.ts';
import { type FeatureSink, type Oracle, type Output, sameOutput } from '../oracle.ts';
import { accuracyScores, SpanScore } from '../scores.ts';
import { Chart } from './cky.ts';
import { Grammar } from './grammar.ts';

export class Parsing implements Oracle {
  readonly dimension: number;
  private readonly data: Trees;
  private readonly grammar: Grammar;
  private readonly phrases: ReadonlySet<number>;

  constructor(data: Trees, train: Int32Array) {
    this.data = data;
    this.dimension = data.rules.length;
    this.phrases = new Set(data.rules.map(([symbol]) => symbol));
    this.grammar = new Grammar(
      data.rules,
      Array.from(train, (row) => this.truth(row)),
    );
  }

  facts(train: Int32Array): Measurements {
    const tokens = train.reduce((sum, row) => sum + this.unfold(this.truth(row)).tags.length, 0);
    return { 'grammar-rules': this.grammar.size, 'training-tokens': tokens };
  }

  /** Empty for a test sentence that the grammar cannot derive. */
  argmax(row: number, w: Float64Array, lossWeight: number): Output {
    const [best, second] = new Chart(this.grammar, this.unfold(this.truth(row)).tags, w).parses();
    if (!best) return new Int32Array();
    const isOvertaken = second && this.loss(row, best.derivation) === 0 && second.score + lossWeight > best.score;
    return (isOvertaken ? second : best).derivation;
  }

  loss(row: number, y: Output): number {
    return sameOutput(y, this.truth(row)) ? 0 : 1;
  }

  difference(row: number, y: Output, sink: FeatureSink): void {
    for (const rule of this.truth(row)) sink.add(rule, 1);
    for (const rule of y) sink.add(rule, -1);
  }

  score(rows: Int32Array, predict: (row: number) => Output): Measurements {
    const brackets = new SpanScore();
    let right = 0;
    for (const row of rows) {
      const y = predict(row);
      right += 1 - this.loss(row, y);
      brackets.add(this.unfold(this.truth(row)).brackets, this.unfold(y).brackets);
    }
    return { ...accuracyScores(right, rows.length), 'bracket-f1': brackets.f1 };
  }

  private truth(row: number): Output {
    const { starts, derivations } = this.data;
    return derivations.subarray(starts[row], starts[row + 1]);
  }

  /** The tags that a derivation yields, and its labelled phrases. */
  private unfold(derivation: Output): { tags: number[]; brackets: string[] } {
    const tags: number[] = [];
    const brackets: string[] = [];
    let next = 0;
    const expand = (): void => {
      const [symbol, ...right] = this.data.rules[derivation[next++]];
      const first = tags.length;
      for (const child of right) {
        if (this.phrases.has(child)) expand();
        else tags.push(child);
      }
      if (symbol !== START) brackets.push(`${symbol} ${first} ${tags.length}`);
    };
    if (derivation.length > 0) expand();
    return { tags, brackets };
  }
}
