import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { InputError } from '../../support/errors.ts';
import { Workspace } from '../../testing/workspace.ts';
import { contentHash } from '../dataset.ts';
import { loadDataset } from '../load.ts';

const POINTS = [
  [0.5, 0, -2],
  [0, 1.25, 3],
  [0, 0, 0],
  [4, -1500.5, 0],
];
const LABELS = [1, -1, -1, 1];
const LIBSVM = '1 1:0.5 3:-2\n-1 2:1.25 3:3\n-1\n1 1:4 2:-1500.5\n';
const ROWS = '0.5,0,-2,1\n0,1.25,3,-1\n0,0,0,-1\n4,-1500.5,0,1\n';
const CSV = `a,b,c,label\n${ROWS}`;
const ARFF = `% note\n@RELATION r\n@attribute a numeric\n@attribute 'b b' REAL\n@attribute c integer\n@attribute class {1,-1}\n@data\n${ROWS}`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const indexed = (quote, first) =>
  ROWS.replace(/^(?=.)/gm, (_, at) => `${quote}${first + ROWS.slice(0, at).split('\n').length - 1}${quote},`);

function read(name, content, spec = {}) {
  return loadDataset({ source: { file: new Workspace().write(name, content) }, labels: 'binary', ...spec }, {});
}

describe('the same data, as people save it', () => {
  test.each([
    ['LIBSVM', 'd', LIBSVM],
    ['CRLF', 'd', LIBSVM.replaceAll('\n', '\r\n')],
    ['CR', 'd', LIBSVM.replaceAll('\n', '\r')],
    ['no last line end', 'd', LIBSVM.trim()],
    ['tabs', 'd.txt', LIBSVM.replaceAll(' ', '\t')],
    ['blank lines and spaces', 'd', `\n${LIBSVM.replaceAll('\n', '  \n \n')}`],
    ['byte-order mark', 'd', `\ufeff${LIBSVM}`],
    ['comments', 'd', `# a, b; c\n${LIBSVM.replaceAll('\n', ' # 9:9, x\n')}`],
    ['qid', 'd', LIBSVM.replace(/^\S+/gm, '$& qid:7')],
    ['index 0', 'd', LIBSVM.replace(/(\d):/g, (_, index) => `${index - 1}:`)],
    ['unsorted, with zeros and exponents', 'd', '+1 3:-2 1:5e-1\n-1.0 3:3. 1:0 2:1.25\n-1 2:-0\n1 2:-1.5005E+3 1:+4\n'],
    ['labels 7 and 3', 'd', LIBSVM.replace(/^-1/gm, '3').replace(/^1 /gm, '7 ')],
    ['words as labels', 'd', LIBSVM.replace(/^-1/gm, 'no').replace(/^1 /gm, 'yes ')],
    ['gzipped', 'd.gz', gzipSync(LIBSVM)],
    ['UTF-16 LIBSVM', 'd', utf16(`\ufeff${LIBSVM}`)],
    ['CSV', 'd.csv', CSV],
    ['upper case', 'D.CSV', CSV.toUpperCase()],
    ['TSV', 'd.tsv', CSV.replaceAll(',', '\t')],
    ['semicolons and decimal commas', 'd.csv', CSV.replaceAll(',', ';').replaceAll('.', ',')],
    ['a sep= line', 'd.csv', `sep=;\r\n${CSV.replaceAll(',', ';')}`],
    ['UTF-16', 'd.csv', utf16(`\ufeff${CSV}`)],
    ['UTF-16 big-endian, unmarked', 'd.csv', utf16(CSV).swap16()],
    [
      'Windows-1252 words',
      'd.csv',
      Buffer.from(CSV.replace(/,-1$/gm, ',n\xe9gatif').replace(/,1$/gm, ',\x80'), 'latin1'),
    ],
    ['quotes', 'd.csv', CSV.replace(/[^,\n]+/g, '"$&"').replace('"a"', '"a,\n""b"""')],
    ['a title', 'd.csv', `My data,,,\n\n${CSV}`],
    ['no header', 'd.csv', ROWS],
    ['empty rows and columns', 'd.csv', CSV.replaceAll('\n', ',\n,,,,\n')],
    ["pandas's index", 'd.csv', `,a,b,c,label\n${indexed('', 0)}`],
    ["pandas's numbered columns", 'd.csv', `,0,1,2,3\n${indexed('', 0)}`],
    ["R's row names", 'd.csv', `"","a","b","c","label"\n${indexed('"', 1)}`],
    ["R's short header", 'd.csv', `"a","b","c","label"\n${indexed('"', 1)}`],
    ['the label first', 'd.csv', CSV.replace(/^(.*),(.*)$/gm, '$2,$1').replace('label', 'Target')],
    ['gzipped CSV', 'd.csv.gz', gzipSync(CSV)],
    ['ARFF', 'd.arff', ARFF],
    ['gzipped ARFF with stray commas', 'd.ARFF.GZ', gzipSync(ARFF.replace(/1$/gm, '1,\r'))],
    ['sparse ARFF', 'd.arff', ARFF.replace(ROWS, '{0 0.5, 2 -2}\n{1 1.25,2 3,3 -1}\n{3 -1}\n{0 4,1 -1500.5}\n')],
  ])('%s', async (_title, name, content) => {
    const dataset = await read(name, content);
    expect([denseRows(dataset.matrix), [...dataset.labels]]).toEqual([POINTS, LABELS]);
    expect(contentHash(dataset)).toBe(contentHash(await read('d', LIBSVM)));
  });
});

test('lines that cross or outgrow the read buffer stay whole', async () => {
  const rows = [3, 90_000, 7, 200_000, 20_000].map((width) => Array.from({ length: width }, (_, k) => k + width));
  const lines = rows.map((row, at) => `${at % 2} ${row.map((value, k) => `${k + 1}:${value}`).join(' ')}`);
  for (const content of [lines.join('\n'), gzipSync(lines.join('\r\n'))]) {
    const { matrix } = await read('wide', content);
    expect(Array.from(matrix.starts)).toEqual([0, 3, 90_003, 90_010, 290_010, 310_010]);
    expect(matrix.values.join() === rows.join()).toBe(true);
  }
});

test('the label column can be chosen, and is named', async () => {
  const dataset = await read('d.csv', CSV, { label: 'B', labels: 'real' });
  expect([...dataset.labels]).toEqual([0, 1.25, 0, -1500.5]);
  expect(dataset.notes[0]).toMatch(/the label is column "b"/);
  expect([...(await read('d.csv', ROWS, { label: 1, labels: 'real', ignore: [2] })).labels]).toEqual([0.5, 0, 0, 4]);
});

test.each([
  ['wider', '1 1:1 5:2\n', [1, 0, 0, 0, 2]],
  ['narrower', '1 1:1\n', [1, 0, 0]],
])('a %s test file keeps its features in place', async (_title, text, row) => {
  const dataset = await read('d', LIBSVM, { test: { file: new Workspace().write('t', text) } });
  expect([dataset.features, dataset.trainingRows, denseRows(dataset.matrix)[4]]).toEqual([3, 4, row]);
});

test('missing values are dropped or filled in on request', async () => {
  const rows = async (missing) =>
    denseRows((await read('d.csv', 'a,b,y\n1,2,u\n,4,v\n5,NA,u\n6,9,v\n', { missing })).matrix);
  expect(await rows('drop')).toEqual([
    [1, 2],
    [6, 9],
  ]);
  expect(await rows('mean')).toEqual([
    [1, 2],
    [4, 4],
    [5, 5],
    [6, 9],
  ]);
  expect(await rows('zero')).toEqual([
    [1, 2],
    [0, 4],
    [5, 0],
    [6, 9],
  ]);
});

test('nominal attributes become 0/1 features', async () => {
  const text =
    "@relation r\n@attribute c {red,'light, blue',green}\n@attribute f {n,y}\n@attribute k {a,b}\n@data\n'light, blue',y,a\ngreen,n,b\n?,y,b\n";
  expect(denseRows((await read('d.arff', text, { missing: 'mean' })).matrix)).toEqual([
    [0, 1, 0, 1],
    [0, 0, 1, 0],
    [0, 0.5, 0.5, 1],
  ]);
});

test.each([
  ['d', '1 1:1\n-1 1:nan\n', /d:2: "1:nan" has no finite number/],
  ['d', '1 1:1\n\n-1 1:1e999\n', /d:3: .* no finite number/],
  ['d', '1 1:1\ninf 1:2\n', /d:2: the label "inf"/],
  ['d', '1 2:1 1:1 2:3\n', /d:1: index 2 appears twice/],
  ['d', '1 1:1\n-1 1\n', /d:2: expected index:value/],
  ['d', '1 1:1\n1:2 2:1\n', /d:2: .*put its label first/],
  ['d', '1 1:1 99999999999:1\n', /d:1: the index .* is above 30000000/],
  ['d', '1 1:1\n1 1:2\n', /every training row has the label 1/],
  ['d', '1 1:1\n2 1:2\n3 1:3\n', /3 labels \(1, 2, 3\)/],
  ['d', '', /holds no rows/],
  ['d.gz', gzipSync(LIBSVM).subarray(0, 20), /gzip file is cut short/],
  ['d.xlsx', 'PK\x03\x04...', /zip or Excel/],
  ['d.csv', 'a,b,y\n1,2,u\n3,,v\n', /d.csv:3: "b" has no value/],
  ['d.csv', 'a,b,y\n1,2,u\n3,4,\n4,4,v\n', /d.csv:3: "y" has no value/],
  ['d.csv', 'a,b,y\n1,2,u\n3,Infinity,v\n', /d.csv:3: "b" holds "Infinity"/],
  ['d.csv', 'a,b,y\n1,2,u\n3,v\n5,6,u\n', /d.csv:3: this row has 2 cells/],
  ['d.csv', 'a,b,y\n1,2,u\n3,4,5,v\n5,6,u\n', /d.csv:3: this row has 4 cells/],
  ['d.csv', 'a,class,label\n1,2,1\n3,4,0\n', /d.csv:1: both class and label could be the label/],
  ['d.csv', 'a;y\n1,5;u\n2.5;v\n', /d.csv:2: the comma in "1,5" is ambiguous/],
  ['d.csv', 'a,y\n"1,234",u\n2,v\n', /d.csv:2: the comma in "1,234" is ambiguous/],
  ['d.arff', ARFF.replace('0,0,0,-1', '0,0,0,2'), /d.arff:10: "class" holds "2"/],
  ['d.arff', ARFF.replace('0,0,0,-1', '0,?,0,1'), /d.arff:10: "b b" has no value/],
  ['d.arff', ARFF.replace('integer', 'relational'), /d.arff:5: the attribute c is of type "relational"/],
])('%s holding %j is refused', async (name, content, message) => {
  const error = await read(name, content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test('any finite number reads back as JavaScript parses it', async () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.stringMatching(/^-?\d{1,12}\.\d{0,12}$/),
  );
  const space = new Workspace();
  await fc.assert(
    fc.asyncProperty(fc.array(numbers, { minLength: 1, maxLength: 50 }), async (texts) => {
      const file = space.write('d', `0 ${texts.map((text, k) => `${k + 1}:${text}`).join(' ')}\n`);
      expect(denseRows((await loadDataset({ source: { file }, labels: 'real' }, {})).matrix)[0]).toEqual(
        texts.map((text) => Number(text) + 0),
      );
    }),
  );
});

test.each([
  ['d', LIBSVM, '\r\n'],
  ['d.csv', ROWS, '\r\n'],
  ['d.csv', ROWS, '\r'],
])('%s is read whole across many chunks', async (name, text, end) => {
  const dataset = await read(name, gzipSync(text.replaceAll('\n', end).repeat(20_000)));
  expect([dataset.trainingRows, dataset.matrix.values.reduce((sum, value) => sum + value)]).toEqual([
    80_000,
    20_000 * -1493.75,
  ]);
});

test.each([
  ['d', LIBSVM],
  ['d.csv', CSV],
  ['d.arff', ARFF],
])('a damaged %s gives sound data or a clear refusal', async (name, text) => {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(3),
    fc.string({ unit: fc.constantFrom(...'0123456789:,;.-+e#"\'{}?@ \t\r\n\0é'), maxLength: 3 }),
  );
  const space = new Workspace();
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
      const file = space.write(
        name,
        edits.reduce((damaged, [at, cut, put]) => damaged.slice(0, at) + put + damaged.slice(at + cut), text),
      );
      const outcome = await loadDataset({ source: { file }, labels: 'classes' }, {}).catch((error) => error);
      if (outcome instanceof Error) return outcome instanceof InputError && outcome.message.startsWith(file);
      const { rows, columns, starts, indices, values } = outcome.matrix;
      const rises = indices.every(
        (index, k) => index >= 0 && index < columns && (starts.includes(k) || index > indices[k - 1]),
      );
      return (
        rises &&
        outcome.labels.length === rows &&
        [...values, ...outcome.labels].every(Number.isFinite) &&
        !values.includes(0)
      );
    }),
    { numRuns: 400 },
  );
});
