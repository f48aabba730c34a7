import { expect, test } from 'vitest';
import { readTable } from '../../testing/tables.ts';

const TRAINING = 'x,colour,label\n1,red,no\n3,blue,yes\n8,green,no\n4,red,yes\n';
const arff = (attributes, rows) =>
  `@relation r\n${attributes.map((one) => `@attribute ${one}\n`).join('')}@data\n${rows}`;
const later = ({ rows, labels }) => rows.slice(4).map((row, k) => `${row} ${labels[4 + k]}`);

test.each([
  ['columns in another order', 'label,Colour,x\nyes,red,7\nno,green,2\n'],
  ['an index and a further column', ',x,note,colour,label\n0,7,,red,yes\n1,2,0.5x,green,no\n'],
  ['no header', '7,red,yes\n2,green,no\n'],
  ['other names throughout', 'a,b,c\n7,red,yes\n2,green,no\n'],
  ['another name for the label', 'class,x,colour\nyes,7,red\nno,2,green\n'],
  [
    'ARFF with its choices in another order',
    arff(['colour {red,green}', 'x real', 'label {yes,no}'], 'red,7,yes\ngreen,2,no\n'),
  ],
])('a later file with %s gets the features of the training file', async (_title, text) => {
  for (const key of ['test', 'append'])
    expect(later(await readTable(TRAINING, { [key]: text }))).toEqual(['7,0,0,1 yes', '2,0,1,0 no']);
});

test('declared choices are matched by value', async () => {
  const file = (choices, rows) => arff([`a {${choices}}`, 'class {u,v}'], rows);
  expect((await readTable(file('p,q', 'p,u\nq,v\n'), { test: file('q,p', 'p,u\nq,v\n') })).rows.flat()).toEqual([
    0, 1, 0, 1,
  ]);
  expect((await readTable(file('2.0,1', '1,u\n2.0,v\n'), { test: 'a,class\n1,u\n2,v\n' })).rows.flat()).toEqual([
    1, 0, 1, 0,
  ]);
});

test('gaps are filled from the training rows', async () => {
  const test = 'x,colour,label\nNA,NA,no\n100,blue,yes\n';
  expect(later(await readTable(TRAINING, { test, missing: 'mean' }))[0]).toBe('4,0.25,0.25,0.5 no');
  expect(later(await readTable(TRAINING, { test, missing: 'mode-or-mean' }))[0]).toBe('4,0,0,1 no');
  expect((await readTable('0 1:2\n1 1:4\n', { test: 'x,y\n,0\n9,1\n', missing: 'mean' })).rows.flat()).toEqual([
    2, 4, 3, 9,
  ]);
});

test('a new category is named in a test file, and joins the others in an appended one', async () => {
  const text = 'x,colour,label\n7,white,yes\n2,red,no\n';
  const tested = await readTable(TRAINING, { test: text });
  expect([later(tested)[0], tested.notes]).toEqual([
    '7,0,0,0 yes',
    expect.stringMatching(/warning: test: .*"white" in "colour"/),
  ]);
  expect(later(await readTable(TRAINING, { append: text }))[0]).toBe('7,0,0,0,1 yes');
});

test('a single row of words is a test file', async () => {
  const { rows } = await readTable('a,class\np,u\nq,v\np,u\n', { test: 'q,v\n' });
  expect(rows.flat()).toEqual([0, 1, 0, 1]);
});

test('a test file need not have the columns that are left out', async () => {
  const { rows } = await readTable('id,name,x,y\n4,Ann,1,u\n5,Bob,2,v\n6,Cy,3,u\n', { test: 'y,x\nu,7\nv,8\n' });
  expect(rows.flat()).toEqual([1, 2, 3, 7, 8]);
});

test('an unseen label is named', async () => {
  const options = { test: '2 1:1\n1 1:2\n', labels: 'binary' };
  expect((await readTable('0 1:1\n1 1:2\n', { ...options, positive: 0 })).notes).toMatch(/warning: test: .* label "2"/);
  await expect(readTable('0 1:1\n1 1:2\n', options)).rejects.toThrow(/test: no row of .* has the label "2"/);
  expect((await readTable('0 1:1\n1 1:2\n', { ...options, labels: 'real' })).notes).toBe('');
});

test.each([
  ['colour,label\nred,no\nblue,yes\n', /test:1: this file lacks the column "x"/],
  ['x,colour\n1,red\n2,red\n', /test:1: this file lacks the label column "label"/],
  ['x,color,label\n1,red,no\n2,red,yes\n', /lacks the column "colour" .* rename "color"/],
  ['1,red\n2,red\n', /this file has 2 columns and .* has 3/],
  ['x,colour,label\nlow,red,no\nlow,red,yes\n', /test:2: "x" holds "low"/],
  ['x,colour,label\n1,red,no.\n2,red,yes.\n', /has the label "no\.", "yes\."; spell/],
  ['x,colour,label\n1,red,no\n2,red,YES\n', /has the label "YES"; spell/],
  ['x,colour,label\n1,red,0\n2,red,1\n', /has the label "0", "1"; spell/],
])('the test file %j is refused', async (test, message) => {
  await expect(readTable(TRAINING, { test })).rejects.toThrow(message);
});
