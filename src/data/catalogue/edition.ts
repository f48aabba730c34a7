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

/** Of the first `count` rows. The width belongs to it, since gamma may follow from that. */
export function editionOfRows(
  { matrix: { columns, starts, indices, values }, labels }: Examples,
  count: number,
): string {
  const entries = [indices, values].map((list) => list.subarray(0, starts[count]));
  return digest(`${columns}`, labels.subarray(0, count), starts.subarray(0, count + 1), ...entries);
}

function rowDigests({ matrix: { rows, starts, indices, values }, labels }: Examples): string[] {
  return Array.from({ length: rows }, (_, row) =>
    digest(`${labels[row]}`, ...[indices, values].map((list) => list.subarray(starts[row], starts[row + 1]))),
  );
}

/** Enough to tell an accident, and a hundred of them still fit on a line. */
const PARTITION_DIGITS = 8;

/** For each partition, of the rows that it chooses, wherever they stand in the table. */
export function editionsOfPartitions(examples: Examples): string[] {
  if (!examples.partitions) return [];
  const digests = rowDigests(examples);
  const chosen = (rows: Int32Array): string => Array.from(rows, (row) => digests[row]).join();
  return examples.partitions.map(({ train, test }) => digest(chosen(train), chosen(test)).slice(0, PARTITION_DIGITS));
}

/** Of the rows, or of the labels alone, in any order. */
export function outlineOf(examples: Examples, kept: 'rows' | 'labels'): string {
  return digest(kept === 'rows' ? rowDigests(examples).sort().join() : examples.labels.slice().sort());
}
