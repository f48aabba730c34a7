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

export function areChunkTags(names: readonly string[]): boolean {
  return names.every((name) => /^(O$|[BI]-)/.test(name));
}

/** As in the CoNLL-2000 shared task: I-X starts a chunk unless it follows B-X or I-X. */
export function chunksOf(tags: readonly string[]): string[] {
  const chunks: string[] = [];
  for (let first = 0, end = 1; first < tags.length; first = end++) {
    if (tags[first] === 'O') continue;
    const type = tags[first].slice(2);
    while (tags[end] === `I-${type}`) end++;
    chunks.push(`${type} ${first} ${end}`);
  }
  return chunks;
}
