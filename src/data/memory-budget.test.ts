import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { unpack } from './catalogue/download/unpack.ts';
import { readIdx } from './formats/idx-format.ts';
import { loadDataset } from './load.ts';
import { withinMemory } from './memory-budget.ts';

/** About a gigabyte once it is unpacked. */
const bomb = (head, piece) =>
  Buffer.concat([gzipSync(head), ...Array(1000).fill(gzipSync(piece.repeat(2 ** 20 / piece.length)))]);
const ARFF = '@relation r\n@attribute a numeric\n@attribute y {p,q}\n@data\n';

test.each([
  ['a LIBSVM line', '1 1:', '1', 'a line of over'],
  ['LIBSVM rows', '', '1 1:1 2:1 3:1\n', 'its content'],
  ['a CSV line', 'a,y\n1,0\n2,1\n', '1,', 'a line of over'],
  ['CSV rows', 'a,y\n', '1,0\n', 'its content'],
  ['an ARFF line', ARFF, '1,', 'a line of over'],
  ['ARFF rows', ARFF, '1,p\n', 'its content'],
  ['a line of tagged text', '', 'a/at ', 'a line of over'],
  ['trees', '', '(S (NP (DT a) (NN b)))\n', 'its content'],
])('%s beyond --memory: refused with file, need and remedy', (_name, head, piece, cause) => {
  const space = new Workspace({ 'd.gz': bomb(head, piece) });
  const { status, stderr } = space.smobench('solve', 'd.gz', '--problem', 'structural', '--memory', '130');
  expect([status, stderr]).toEqual([2, expect.stringMatching(`d.gz: ${cause}.* needs about \\d+ MB.*raise --memory`)]);
});

test('an IDX file beyond the budget is refused', async () => {
  const path = new Workspace().write('images.gz', bomb('', '\x01'));
  await expect(withinMemory('set', 1, () => readIdx(path, path))).rejects.toThrow('images.gz: its content needs');
});

test('a download is not unpacked beyond the budget', async () => {
  await expect(withinMemory('set', 1, () => unpack(bomb('', '1')))).rejects.toThrow('set: unpacking its download');
});

test('a quotation that never ends is refused without reading on', async () => {
  const file = new Workspace().write('d.csv.gz', bomb(`a,y\n${'1,0\n'.repeat(300)}"`, '1,0\n'));
  await expect(loadDataset({ source: { file }, labels: 'binary' }, {})).rejects.toThrow(':302: a quotation mark');
});
