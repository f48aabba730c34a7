import { groupBy, range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import type { Dataset } from './dataset.ts';
import { seededRandom, shuffleInPlace } from './random.ts';

/** Seeded k-fold cross-validation over the training rows. */
export interface Split {
  readonly folds: number;
  readonly seed: number;
}

/** Row numbers, rising. */
export interface Part {
  readonly train: Int32Array;
  readonly test: Int32Array;
}

/** Without a split there is one part, tested on the test file if there is one. Stratified folds keep the class shares. */
export function partsOf(dataset: Dataset, split: Split | undefined, stratified: boolean): Part[] {
  const { trainingRows, labels, matrix } = dataset;
  const rows = range(trainingRows);
  if (!split) return [{ train: rows, test: range(matrix.rows - trainingRows, trainingRows) }];
  if (split.folds > trainingRows)
    throw new InputError(`${split.folds} folds need as many rows, and there are ${trainingRows}; use fewer folds`);
  const shuffled = shuffleInPlace(rows.slice(), seededRandom(split.seed));
  const dealt = stratified ? [...groupBy(shuffled, (row) => labels[row]).values()].flat() : shuffled;
  const foldOf = new Int32Array(trainingRows);
  for (let turn = 0; turn < trainingRows; turn++) foldOf[dealt[turn]] = turn % split.folds;
  return Array.from({ length: split.folds }, (_, fold) => ({
    train: rows.filter((row) => foldOf[row] !== fold),
    test: rows.filter((row) => foldOf[row] === fold),
  }));
}
