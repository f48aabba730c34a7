import { parseChunkTag } from '../../data/structured/chunk-tags.ts';
import type { Measurements } from '../core/metrics.ts';

export function accuracyScores(right: number, total: number): Measurements {
  const accuracy = (100 * right) / total;
  return { accuracy, 'error-rate': 100 - accuracy };
}

/** F1 over labelled spans, pooled over all sentences. */
export class SpanScore {
  private matched = 0;
  private spans = 0;

  add(truth: readonly string[], predicted: readonly string[]): void {
    const unmatched = [...truth];
    for (const span of predicted) {
      const place = unmatched.indexOf(span);
      if (place >= 0) unmatched.splice(place, 1);
    }
    this.matched += truth.length - unmatched.length;
    this.spans += truth.length + predicted.length;
  }

  get f1(): number {
    return this.spans === 0 ? 100 : (200 * this.matched) / this.spans;
  }
}

/**
 * As conlleval counts them: any tag but O starts a chunk, unless it can continue one of its type that is still open.
 * B, S and U continue nothing, and E, L, S and U close their chunk.
 */
export function chunksOf(names: readonly string[]): string[] {
  const tags = names.map((name) => parseChunkTag(name) ?? { place: 'O', type: '' });
  const continues = (at: number): boolean =>
    'BIM'.includes(tags[at - 1].place) && 'IMEL'.includes(tags[at].place) && tags[at].type === tags[at - 1].type;
  const chunks: string[] = [];
  for (let first = 0, end = 1; first < tags.length; first = end++) {
    if (tags[first].place === 'O') continue;
    while (end < tags.length && continues(end)) end++;
    chunks.push(`${tags[first].type} ${first} ${end}`);
  }
  return chunks;
}
