import { describe, expect, test } from 'vitest';
import { readTable } from '../../testing/tables.ts';

/** A table with these cells beside a column of numbers. */
const beside = (cells, name = 'c', delimiter = ',') =>
  [[name, 'x', 'label'], ...cells.map((cell, k) => [cell, k * k, k % 2])]
    .map((row) => `${row.join(delimiter)}\n`)
    .join('');
const encoded = async (...given) => (await readTable(...given)).rows.map((row) => row.slice(0, -1).join()).join(' ');

describe('a column', () => {
  test.each([
    [['male', 'female', 'male'], '1 0 1'],
    [['True', 'FALSE', 'true', 'True'], '1 0 1 1'],
    [['red', 'blue', 'None', 'red'], '0,0,1 0,1,0 1,0,0 0,0,1'],
    [['2', '5more', '4', '5more'], '1,0,0 0,0,1 0,1,0 0,0,1'],
    [['7%', '-83 %', '0', '0.7%'], '0.07 -0.83 0 0.007'],
    [['"1,234.5"', '"2,000"', '3'], '1234.5 2000 3'],
    [["1'200", '12 500', '3'], '1200 12500 3'],
  ])('of %j is read as %s', async (cells, expected) => {
    expect(await encoded(beside(cells))).toBe(expected);
  });

  test.each([
    [['1.200', '0,5', '950'], {}, '1200 0.5 950'],
    [['1.200', '870', '950'], { decimal: ',' }, '1200 870 950'],
    [['1.200', '870', '950'], { decimal: '.' }, '1.2 870 950'],
    [['1.200', '0.5', '950'], {}, '1.2 0.5 950'],
  ])('of %j between semicolons, with %j, is read as %s', async (cells, options, expected) => {
    expect(await encoded(beside(cells, 'c', ';'), options)).toBe(expected);
  });

  test('of 1.200 beside 950 is ambiguous', async () => {
    await expect(readTable(beside(['950', '1.200'], 'c', ';'))).rejects.toThrow(
      /d:3: .*"1.200" beside "950" is ambiguous/,
    );
    expect((await readTable(beside(['950', '1.200']))).notes).toMatch(/warning: d:3: .* ambiguous/);
  });

  test.each(['None', '.', '-', '<NA>', 'NULL', '#N/A', 'n.a.', '\\N', 'missing'])(
    'of numbers lacks one at %s',
    async (gap) => {
      expect(await encoded(beside(['1', gap, '5']), { missing: 'mean' })).toBe('1 3 5');
      await expect(readTable(beside(['1', gap, '5']))).rejects.toThrow(/d:3: "c" has no value/);
    },
  );

  test.each([
    ['PassengerId', ['7', '8', '12', '20'], /as an id/],
    ['name', ['Ann', 'Bob', '', 'Cy'], /as names or free text: "name"/],
    ['ticket', ['A/5 211', '1138', 'PC 175', 'STON 31'], /as names or free text/],
    ['when', ['2024-03-10 12:30', '2024-03-10 12:30', '2024-03-11 08:00', ''], /as dates/],
    ['day', ['10/3/2024', '11/3/2024', '10/3/2024', 'Jan 5 2024'], /as dates/],
  ])('named %s is left out, with its gaps', async (name, cells, note) => {
    const { rows, notes } = await readTable(beside(cells, name));
    expect([rows.flat(), notes]).toEqual([[0, 1, 4, 9], expect.stringMatching(note)]);
  });

  test.each([
    [['0', '1', 'O', '1'], /d:4: "c" holds "O".*--ignore c/],
    [['0.5', 'low', 'low', '1.5'], /d:3: "c" holds "low"/],
    [['$5', '$7', '$5'], /d:2: "c" holds "\$5"/],
    [['12 kg', '15 kg', '19 kg'], /d:2: "c" holds "12 kg"/],
    [['1', '#DIV/0!', '#DIV/0!', '2'], /d:3: "c" holds "#DIV\/0!"/],
    [['5%', '0.07', '9%'], /only some numbers of "c" have a percent sign/],
  ])('of %j is refused', async (cells, message) => {
    await expect(readTable(beside(cells))).rejects.toThrow(message);
  });

  test('is named if it spells a category in two ways', async () => {
    expect((await readTable(beside(['male', 'Male.', 'female', 'male']))).notes).toMatch(
      /warning: .*"male" and "Male."/,
    );
  });

  test('may show its words only far down the file', async () => {
    const cells = [...Array(40_000).fill('2'), ...Array(9000).fill('more')];
    const { rows } = await readTable(beside(cells));
    expect([rows[0][0], rows.at(-1)[0]]).toEqual([0, 1]);
  });
});

describe('the label', () => {
  test('is missing where numbers are None, and a row without one is dropped', async () => {
    const { labels, notes } = await readTable('x,label\n1,0\n2,None\n3,1\n4,\n', { missing: 'mean' });
    expect([labels, notes]).toEqual([[0, 1], expect.stringContaining('2 rows with missing values dropped')]);
    expect((await readTable('x,label\n1,+\n2,-\n3,None\n')).labels).toEqual(['+', '-', 'None']);
  });

  test('is not the coordinate y', async () => {
    expect((await readTable('x,y,species\n1,2,a\n3,4,b\n5,6,a\n')).labels).toEqual(['a', 'b', 'a']);
    await expect(readTable('x,y,height\n1,2,3\n3,4,5\n')).rejects.toThrow(/both y and height/);
  });

  test('is named in its two spellings', async () => {
    expect((await readTable('x,label\n1,yes\n2,no\n3,Yes\n')).notes).toMatch(/warning: .*"yes" and "Yes"/);
  });

  test('that is only the last column gives way to a likelier one in the refusal', async () => {
    const text = '"id","diagnosis","x",\n11,B,0.5\n12,M,0.7\n17,B,0.9\n';
    await expect(readTable(text, { labels: 'binary' })).rejects.toThrow(/try --label diagnosis/);
  });

  test('may be a percentage, and a truth value in any case', async () => {
    expect((await readTable('x,label\n1,5%\n2,0\n3,12.5%\n', { labels: 'real' })).labels).toEqual([0.05, 0, 0.125]);
    expect((await readTable('x,y\n1,False\n2,True\n', { labels: 'binary', positive: 'true' })).labels).toEqual([-1, 1]);
  });
});

const HEAD = '@relation r\n@attribute a numeric\n@attribute b numeric\n@attribute class {u,v}\n';

describe('ARFF', () => {
  test.each([
    ['comments', `${HEAD.replace('v}', 'v} % or {w}')}@data\n1,2,u % so, 3\n3,4,v%too\n`],
    ['spaces and quotes', `${HEAD}@data\n1 2 'u'\n3\t4 "v"\n`],
    ['weights of 1', `${HEAD}@data\n1,2,u,{1}\n{0 3,1 4,2 v}, {1.0}\n`],
    ['a date', `${HEAD.replace('\n', '\n@attribute d date "yyyy"\n')}@data\n2020,1,2,u\n?,3,4,v\n`],
    [
      "KEEL's lists",
      '@relation r\n@attribute k{u, v}\n@attribute a real[0, 9]\n@attribute n integer [0,9]\n@attribute b real [0,9]\n@inputs a, b\n@outputs k\n@data\nu, 1, <null>, 2\nv, 3, 7, 4\n',
    ],
  ])('with %s', async (_title, text) => {
    const { rows, labels } = await readTable(text);
    expect([rows.join(' '), labels]).toEqual(['1,2 3,4', ['u', 'v']]);
  });

  test.each([
    ["{'?',zinc}", ["'?'", 'zinc', '?'], '0 1'],
    ['{5%,10 %}', ['5%', '10 %', '5%'], '0 1 0'],
    ['string', ["'p, q'", 'o', "'p, q'"], '1 0 1'],
    ['string', ['12', '13', '14'], '  '],
  ])('of type %s reads %j as "%s"', async (type, cells, expected) => {
    const text = `${HEAD.replace('a numeric', `a ${type}`)}@data\n${cells.map((cell) => `${cell},1,u\n`).join('')}`;
    expect(await encoded(text, { missing: 'drop' })).toBe(expected);
  });
});

const LIBSVM = '0 1:1 2:2\n1 1:3 2:4\n';

test('ignore takes names and numbers, in CSV and ARFF alike', async () => {
  for (const text of ['a,b,class\n1,2,u\n3,4,v\n', `${HEAD}@data\n1,2,u\n3,4,v\n`])
    for (const ignore of [['a'], ['A'], [1], ['1']])
      expect((await readTable(text, { ignore })).rows).toEqual([[2], [4]]);
  expect((await readTable('a,b,c,d\n1,2,3,4\n5,6,7,8\n', { ignore: ['a,d'] })).labels).toEqual([3, 7]);
});

test.each([
  ['a,b,y\n1,2,u\n3,4,v\n', { ignore: [9] }, /there is no column 9/],
  ['age,b,y\n1,2,u\n3,4,v\n', { ignore: ['aeg'] }, /did you mean "age"/],
  ['a,b,y\n1,2,u\n3,4,v\n', { ignore: ['y'], label: 'y' }, /both the label and ignored/],
  ['a,y\n1,u\n3,v\n4,w\n', { classes: ['u', 'v', 'W'] }, /unknown class "W"; did you mean "w"/],
  [LIBSVM, { ignore: [1] }, /--ignore .* does not apply to LIBSVM/],
  [LIBSVM, { label: 2 }, /--label .* does not apply to LIBSVM/],
  [LIBSVM, { skip: 1 }, /"skip" does not apply to LIBSVM/],
  [LIBSVM, { labels: 'real', positive: 1 }, /--positive .* does not apply to regression/],
  [`${HEAD}@data\n1,2,u\n`, { header: 1 }, /"header" does not apply to ARFF/],
  [`${HEAD}@data\n1,2,u,{2}\n`, {}, /d:6: .* instance weight 2/],
  ['1,0 2:2.5\n2,3 1:1\n', {}, /d:1: .* multi-label/],
  ['0 0:1 1:1 2:0.3 3:0.1\n1 0:2 1:0.3 2:1 3:0.5\n1 0:3 1:0.1 2:0.5 3:1\n', {}, /precomputed kernel/],
])('%j with %j is refused', async (text, options, message) => {
  await expect(readTable(text, options)).rejects.toThrow(message);
});
