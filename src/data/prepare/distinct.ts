import { range } from '../../support/collections.ts';
import { type Examples, selectRows } from '../dataset.ts';

/** Without the rows that have the label and the features of an earlier one. */
export function distinctRows(examples: Examples): Examples {
  const { labels, matrix } = examples;
  const { starts, indices, values } = matrix;
  const compare = (a: number, b: number): number => {
    const length = starts[a + 1] - starts[a];
    let order = labels[a] - labels[b] || length - (starts[b + 1] - starts[b]);
    for (let k = 0; order === 0 && k < length; k++)
      order = indices[starts[a] + k] - indices[starts[b] + k] || values[starts[a] + k] - values[starts[b] + k];
    return order;
  };
  // Sorting needs no key for each row, which would be larger than the data.
  const sorted = range(matrix.rows).sort((a, b) => compare(a, b) || a - b);
  return selectRows(examples, sorted.filter((row, k) => k === 0 || compare(sorted[k - 1], row) !== 0).sort());
}
