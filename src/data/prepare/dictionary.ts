// Sparse coding as regression: one example is to be written as a combination of others.
import { groupBy, range } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { sharedFloats } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { seededRandom, shuffleInPlace } from '../random.ts';
import { transpose } from './transpose.ts';

export interface Dictionary {
  readonly perClass: number;
  readonly seed: number;
}

/** A random row is the target, and `perClass` other rows of each class are the features. Each old feature is a row. */
export function asDictionary(name: string, { matrix, labels }: Examples, { perClass, seed }: Dictionary): Examples {
  const [target, ...others] = shuffleInPlace(range(matrix.rows), seededRandom(seed));
  const classes = [...groupBy(others, (row) => labels[row]).values()];
  const fewest = classes.reduce((least, { length }) => Math.min(least, length), others.length);
  if (fewest < perClass)
    throw new InputError(`${name}: a class has only ${fewest} rows to put in the dictionary; lower "perClass"`);
  // Each feature becomes a row, with a target and a start, and both are copied.
  requireMemory(40 * matrix.columns, `a dictionary of ${matrix.columns} features`, 'number the features without gaps');
  const targets = new Float64Array(matrix.columns);
  for (let k = matrix.starts[target]; k < matrix.starts[target + 1]; k++) targets[matrix.indices[k]] = matrix.values[k];
  const atoms = Int32Array.from(classes.flatMap((rows) => rows.slice(0, perClass)));
  return { matrix: transpose(matrix, atoms), labels: sharedFloats(targets) };
}
