import { expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { Workspace } from '../../testing/workspace.ts';
import { loadDataset } from '../load.ts';

/** No colour has a majority, so the mode of each colour's own column is 0. */
const ARFF = `@attribute colour {red, green, blue}
@attribute lit {no, yes}
@attribute size numeric
@attribute class {a, b}
@data
red,yes,9,a
green,yes,1,a
green,no,1,b
blue,yes,5,b
?,?,?,a
`;

async function rowsOf(name, text, options) {
  const source = { file: new Workspace().write(name, text) };
  return denseRows((await loadDataset({ source, labels: 'binary', ...options }, {})).matrix);
}

test.each([
  [{ missing: 'mean' }, [0.25, 0.5, 0.25, 0.75, 4]],
  [{ missing: 'mode' }, [0, 1, 0, 1, 1]],
  [{ missing: 'mode-or-mean' }, [0, 1, 0, 1, 4]],
  [{ missing: 'mode-or-mean', oneHot: true }, [0, 1, 0, 0, 1, 4]],
  [{ missing: 'zero', oneHot: true }, [0, 0, 0, 0, 0, 0]],
])('%j fills an empty row with %j', async (options, expected) => {
  expect((await rowsOf('d.arff', ARFF, options))[4]).toEqual(expected);
});

test('a column for every value tells the two of a pair apart', async () => {
  expect((await rowsOf('d.arff', ARFF, { missing: 'drop', oneHot: true })).slice(1, 3)).toEqual([
    [0, 1, 0, 0, 1, 1],
    [0, 1, 0, 1, 0, 1],
  ]);
  expect((await rowsOf('d.csv', 'x,class\nv,a\nu,b\nu,a\n', { oneHot: true })).join(' ')).toBe('0,1 1,0 1,0');
  await expect(rowsOf('d', '1 1:1\n2 1:2\n', { oneHot: true })).rejects.toThrow(/"oneHot".* LIBSVM/);
});

test('the mode counts zeros, and is the smallest of equals', async () => {
  const csv = 'x,y,z,class\n0,3,,a\n0,-2,,b\n7,3,,a\n5,-2,,b\n,,,a\n';
  expect((await rowsOf('d.csv', csv, { missing: 'mode' }))[4]).toEqual([0, -2, 0]);
});
