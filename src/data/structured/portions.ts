// The sequences of each file that are trained and tested on.
import { range, unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import type { Dataset } from '../dataset.ts';
import { sharedIntegers } from '../matrix.ts';
import type { Options } from './checks.ts';
import type { Tokens } from './corpus.ts';

/** Some sequences of a file. */
export interface Portion {
  readonly file: Tokens;
  readonly rows: Int32Array;
}

function lengthOf({ corpus: { starts } }: Tokens, row: number): number {
  return starts[row + 1] - starts[row];
}

export function tokensOf({ file, rows }: Portion): Int32Array {
  const tokens: number[] = [];
  const { starts } = file.corpus;
  for (const row of rows) for (let token = starts[row]; token < starts[row + 1]; token++) tokens.push(token);
  return Int32Array.from(tokens);
}

export function startsOf(portions: readonly Portion[]): Int32Array {
  const ends = [0];
  for (const { file, rows } of portions) for (const row of rows) ends.push(ends[ends.length - 1] + lengthOf(file, row));
  return sharedIntegers(ends);
}

/** As in Taskar, Guestrin and Koller 2003, each fold is trained on, and the others are tested. */
export function foldPartitions({ file, rows }: Portion): Dataset['partitions'] {
  const { folds } = file.corpus;
  const where = (test: (fold?: number) => boolean): Int32Array =>
    sharedIntegers(range(rows.length).filter((k) => test(folds?.[rows[k]])));
  return (
    folds &&
    unique(Array.from(rows, (row) => folds[row]))
      .sort((a, b) => a - b)
      .map((own) => ({ train: where((fold) => fold === own), test: where((fold) => fold !== own) }))
  );
}

export function portionsOf(name: string, files: readonly Tokens[], { longest, partition, rows }: Options): Portion[] {
  let [training, ...test] = files.map((file): Portion => {
    const all = range(file.corpus.starts.length - 1);
    return { file, rows: all.filter((row) => lengthOf(file, row) <= (longest ?? Number.POSITIVE_INFINITY)) };
  });
  if (training.rows.length === 0) throw new InputError(`${name}: every sequence is too long; raise "longest"`);
  if (test[0]?.rows.length === 0) throw new InputError(`${name}: every test sequence is too long; raise "longest"`);
  if (partition !== undefined) {
    const { file, rows: all } = training;
    const partitions = foldPartitions(training) ?? [];
    if (partition > partitions.length)
      throw new InputError(`${name}: it comes with ${partitions.length} partitions; choose one of those`);
    const chosen = partitions[partition - 1];
    [training, ...test] = [chosen.train, chosen.test].map((places) => ({ file, rows: places.map((k) => all[k]) }));
  }
  return [{ ...training, rows: training.rows.subarray(0, rows) }, ...test];
}
