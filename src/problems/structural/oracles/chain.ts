// A linear chain with the Hamming loss. f holds each token's features under its tag, and then the k x k transition
// counts; there are no weights for the start or the end.
import { areChunkTags } from '../../../data/structured/chunk-tags.ts';
import type { Sequences } from '../../../data/structured/structure.ts';
import type { Arena } from '../../../engine/wasm/heap.ts';
import { type Loops, loopsFor } from '../../../engine/wasm/loops.ts';
import type { Measurements } from '../../core/metrics.ts';
import type { FeatureSink, Oracle, Output } from '../oracle.ts';
import { accuracyScores, chunksOf, SpanScore } from '../scores.ts';
import { TokenScores } from './token-scores.ts';

export class Chain implements Oracle {
  readonly dimension: number;
  private readonly data: Sequences;
  private readonly tokens: TokenScores;
  /** The place in w of the first transition. */
  private readonly transitions: number;
  private readonly loops: Loops = loopsFor('float64');

  constructor(data: Sequences, arena: Arena) {
    const { starts, tokens, classes } = data;
    const longest = starts.reduce((most, end, row) => Math.max(most, end - (starts[row - 1] ?? 0)), 0);
    this.data = data;
    this.transitions = tokens.columns * classes;
    this.dimension = this.transitions + classes * classes;
    this.tokens = new TokenScores(tokens, classes, longest, arena);
  }

  facts(train: Int32Array): Measurements {
    const tokens = train.reduce((sum, row) => sum + this.lengthOf(row), 0);
    return { classes: this.data.classes, 'training-tokens': tokens, ...this.tokens.facts() };
  }

  /** Viterbi. Ties go to the lowest tag, from the last token backwards. */
  argmax(row: number, w: Float64Array, lossWeight: number): Output {
    const { scores, stride } = this.tokens;
    const k = this.data.classes;
    const y = new Int32Array(this.lengthOf(row));
    this.scoreTokens(row, w, lossWeight);
    this.scorePrefixes(row, w);
    for (let t = y.length - 1; t >= 0; t--) {
      const isLast = t === y.length - 1;
      const into = isLast ? 0 : this.transitions + y[t + 1];
      let best = Number.NEGATIVE_INFINITY;
      for (let tag = 0; tag < k; tag++) {
        const score = scores[t * stride + tag] + (isLast ? 0 : w[into + tag * k]);
        if (score <= best) continue;
        best = score;
        y[t] = tag;
      }
    }
    return y;
  }

  loss(row: number, y: Output): number {
    const { starts, tags } = this.data;
    let wrong = 0;
    for (let t = 0; t < y.length; t++) if (y[t] !== tags[starts[row] + t]) wrong++;
    return wrong;
  }

  difference(row: number, y: Output, sink: FeatureSink): void {
    const { starts, tags, classes: k } = this.data;
    for (let t = 0, token = starts[row]; t < y.length; t++, token++) {
      const isWrong = y[t] !== tags[token];
      if (isWrong) {
        this.tokens.emit(token, tags[token], 1, sink);
        this.tokens.emit(token, y[t], -1, sink);
      }
      if (t > 0 && (isWrong || y[t - 1] !== tags[token - 1])) {
        sink.add(this.transitions + tags[token - 1] * k + tags[token], 1);
        sink.add(this.transitions + y[t - 1] * k + y[t], -1);
      }
    }
  }

  score(rows: Int32Array, predict: (row: number) => Output): Measurements {
    const { starts, tags, names } = this.data;
    const chunks = areChunkTags(names) ? new SpanScore() : undefined;
    const chunksIn = (y: Output): string[] => chunksOf([...y].map((tag) => names[tag]));
    let [wrong, total] = [0, 0];
    for (const row of rows) {
      const y = predict(row);
      wrong += this.loss(row, y);
      total += y.length;
      chunks?.add(chunksIn(tags.subarray(starts[row], starts[row + 1])), chunksIn(y));
    }
    return { ...accuracyScores(total - wrong, total), ...(chunks && { 'chunk-f1': chunks.f1 }) };
  }

  /** Searches backwards. The best prefixes are exact bounds, so every branch that is entered ends in a violator. */
  violations(row: number, w: Float64Array, lossWeight: number, limit: number): number[] {
    const { scores, stride } = this.tokens;
    const { starts, tags, classes: k } = this.data;
    const length = this.lengthOf(row);
    this.scoreTokens(row, w, lossWeight);
    const own = scores.slice(0, length * stride);
    this.scorePrefixes(row, w);
    const step = (t: number, tag: number, next: number): number =>
      t === length - 1 ? 0 : w[this.transitions + tag * k + next];
    const truth = tags.subarray(starts[row], starts[row + 1]);
    const trueScore = truth.reduce((sum, tag, t) => sum + own[t * stride + tag] + step(t, tag, truth[t + 1]), 0);
    const found: number[] = [];
    const extend = (t: number, next: number, suffix: number, isTrue: boolean): void => {
      for (let tag = 0; tag < k && found.length < limit; tag++) {
        const rest = suffix + step(t, tag, next);
        const best = rest + scores[t * stride + tag];
        if (best <= 0) continue;
        if (t > 0) extend(t - 1, tag, rest + own[t * stride + tag], isTrue && tag === truth[t]);
        else if (!isTrue || tag !== truth[0]) found.push(best);
      }
    };
    extend(length - 1, 0, -trueScore, true);
    return found;
  }

  private lengthOf(row: number): number {
    return this.data.starts[row + 1] - this.data.starts[row];
  }

  /** Taking the loss from the true tag ranks outputs as adding it to every other would. */
  private scoreTokens(row: number, w: Float64Array, lossWeight: number): void {
    const { scores, stride } = this.tokens;
    const { starts, tags } = this.data;
    const length = this.lengthOf(row);
    this.tokens.compute(starts[row], length, w);
    if (lossWeight !== 0) for (let t = 0; t < length; t++) scores[t * stride + tags[starts[row] + t]] -= lossWeight;
  }

  private scorePrefixes(row: number, w: Float64Array): void {
    const { scores, stride } = this.tokens;
    const transitions = w.byteOffset + 8 * this.transitions;
    this.loops.bestPrefixes(scores.byteOffset, stride, transitions, this.data.classes, this.lengthOf(row));
  }
}
