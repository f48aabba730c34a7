import { expect, test } from 'vitest';
import { range } from '../../support/collections.ts';
import { Workspace } from '../../testing/workspace.ts';
import { catalogue, findEntry } from './catalogue.ts';
import { readEntry, verifyEntry } from './catalogue-files.ts';
import { editionOf, editionOfRows, editionsOfPartitions, outlineOf } from './edition.ts';
import { portionOf } from './likeness.ts';

/** Records `reference` as the maintainer does, and then puts `copy` in its place. */
async function setUp(shape, reference, copy, doubt) {
  const space = new Workspace();
  const access = { folder: space.folder };
  const save = (texts) => texts.map((text, index) => space.write(shape.files[index], text));
  save(reference);
  const examples = await readEntry(shape, access);
  const entry = {
    ...shape,
    edition: editionOf(examples),
    firstRows: { 2: editionOfRows(examples, 2), [shape.rows]: editionOfRows(examples, shape.rows) },
    partitionEditions: editionsOfPartitions(examples).join(' ') || undefined,
    doubt: doubt && { text: 'why', ...doubt, outline: outlineOf(examples, doubt.kept) },
  };
  save(copy);
  const read = (spec = {}) => readEntry(entry, access, {}, portionOf(spec));
  const marks = (...specs) => Promise.all(specs.map(async (spec) => Boolean((await read(spec)).otherEdition)));
  return { read, marks, verdict: await verifyEntry(entry, access) };
}

const PARTITIONED = {
  name: 'set',
  files: ['a.csv', 'train', 'test'],
  layout: 'partitioned',
  table: { label: 1 },
  rows: 3,
  features: 1,
};
const TABLE = '1,10\n-1,20\n1,30\n';
const TWO = [TABLE, '1,2\n2,3\n', '3\n1\n'];
const EACH = [{}, { partition: 1 }, { partition: 2 }, { partition: 3 }];

test('a copy with more partitions than the reference is the same edition, and the further ones are not vouched for', async () => {
  const { read, marks, verdict } = await setUp(PARTITIONED, TWO, [TABLE, '1,2\n2,3\n3,2\n2,1\n', '3\n1\n1\n3\n']);
  expect([await marks(...EACH), (await read()).notes]).toEqual([[false, false, false, false], []]);
  expect(verdict).toMatch(/^ok, though the reference copy lacks partitions 3-4,/);
});

test('only the partition that differs is marked', async () => {
  const { read, marks, verdict } = await setUp(PARTITIONED, TWO, [TABLE, '1,2\n3,2\n2,1\n', '3\n1\n3\n']);
  expect(await marks(...EACH)).toEqual([false, false, true, false]);
  expect((await read()).partitions.map(({ otherEdition }) => otherEdition)).toEqual([false, true, false]);
  expect((await read({ partition: 1 })).notes).toEqual([]);
  expect(verdict).toMatch(/^another edition.* in partition 2,/);
});

test('partitions are the same if they choose the same rows from a table in another order', async () => {
  const { marks } = await setUp(PARTITIONED, TWO, ['1,30\n-1,20\n1,10\n', '3,2\n2,1\n', '1\n3\n']);
  expect(await marks(...EACH.slice(0, 3))).toEqual([true, false, false]);
});

test('other values mark every partition, those beyond the reference too', async () => {
  const { marks } = await setUp(PARTITIONED, TWO, ['1,11\n-1,20\n1,30\n', '1,2\n2,3\n2,1\n', '3\n1\n3\n'], {
    kept: 'rows',
  });
  expect(await marks(...EACH)).toEqual([true, true, true, true]);
});

test('a partition that the reference only inferred may differ, and one that it is sure of may not', async () => {
  const copy = [TABLE, '2,1\n3,2\n', '3\n1\n'];
  const { marks } = await setUp(PARTITIONED, TWO, copy, { kept: 'rows', surePartitions: 1 });
  expect(await marks({ partition: 1 }, { partition: 2 })).toEqual([true, false]);
});

const PLAIN = { name: 'set', files: ['a'], rows: 3, features: 1 };
const ROWS = ['1 1:1\n-1 1:2\n1 1:3\n'];

test('a difference beyond the rows that are used is not marked', async () => {
  const { marks } = await setUp(PLAIN, ROWS, ['1 1:1\n-1 1:2\n1 1:4\n']);
  const specs = [{ rows: 1 }, { rows: 2 }, { rows: 3 }, { rows: 2, distinct: true }, {}];
  expect(await marks(...specs)).toEqual([false, false, true, true, true]);
});

test('where the reference has a stand-in, a copy with its labels is neither marked nor called the same', async () => {
  const near = await setUp(PLAIN, ROWS, ['-1 1:2.01\n1 1:1\n1 1:3\n'], { kept: 'labels' });
  expect([await near.marks({}), near.verdict]).toEqual([[false], expect.stringMatching(/^not the copy .*\(why\)/)]);
  expect((await near.read()).notes).toEqual([expect.stringMatching(/^set .*figures may differ/)]);
  const far = await setUp(PLAIN, ROWS, ['-1 1:1\n-1 1:2\n1 1:3\n'], { kept: 'labels' });
  expect(await far.marks({})).toEqual([true]);
});

test('a set with no reference copy is not called ok', async () => {
  const { folder } = new Workspace({ a: ROWS[0] });
  expect(await verifyEntry(PLAIN, { folder })).toMatch(/^readable, but there is no reference copy/);
});

test.each([0, 1])('the labels of usps are its digits, in a file that numbers them from %i', async (first) => {
  const { folder } = new Workspace({
    'libsvm/usps': [...range(10, first)].map((label) => `${label} 256:1\n`).join(''),
  });
  for (const options of [{}, { missing: 'zero' }]) {
    const { labels } = await readEntry({ ...findEntry('usps'), rows: 10 }, { folder }, options);
    expect([...labels]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  }
});

test('the catalogue records what partitions and doubts are judged by', () => {
  const lacking = catalogue().filter(
    ({ layout, rows, firstRows, partitionEditions, doubt }) =>
      (layout === 'partitioned' && !(partitionEditions && firstRows?.[rows])) || (doubt && !doubt.outline),
  );
  expect(
    lacking.map(({ name }) => name),
    'run dist/maintain/record-editions.js',
  ).toEqual([]);
});
