import { remember } from '../../support/collections.ts';
import { digest } from '../../support/hash.ts';
import type { Examples } from '../dataset.ts';

/** For each row, the first row with the same label and features. */
function firstEqualRows({ matrix: { rows, starts, indices, values }, labels }: Examples): Int32Array {
  const seen = new Map<string, number>();
  const part = (list: Int32Array | Float64Array, row: number): string =>
    list.subarray(starts[row], starts[row + 1]).join();
  return Int32Array.from({ length: rows }, (_, row) =>
    remember(seen, `${labels[row]} ${part(indices, row)} ${part(values, row)}`, () => row),
  );
}

/** Tells editions of a data set apart by parsed content. Partitions that choose equal rows count as the same. */
export function editionOf(examples: Examples): string {
  const { matrix, labels, partitions = [], corpus, words } = examples;
  const first = partitions.length > 0 ? firstEqualRows(examples) : undefined;
  const chosen = partitions
    .flatMap(({ train, test }) => [train, test])
    .map((rows) => rows.map((row) => first?.[row] ?? row));
  // The matrix of a corpus has neither its words nor its sentences.
  const text = corpus ? [JSON.stringify([words, corpus.starts, corpus.vocabulary, corpus.folds, corpus.trees])] : [];
  return digest(labels, matrix.starts, matrix.indices, matrix.values, ...chosen, ...text);
}
