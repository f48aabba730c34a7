import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveSource } from '../data/load.ts';
import { seededRandom } from '../data/random.ts';
import { dataFromRows, loadData, run, solve } from '../index.ts';
import { Workspace } from '../testing/workspace.ts';

const random = seededRandom(7);
const RECORDS = Array.from({ length: 36 }, (_, k) => {
  const [size, share] = [random() * 4 - 2, random()].map((x) => Number((x + (k % 2) * 0.6).toFixed(2)));
  return { id: 500 + 7 * k, day: `2024-03-${10 + (k % 9)}`, size, share, colour: k % 3, wet: k % 5 < 2, label: k % 2 };
});
const PARTS = [RECORDS.slice(0, 24), RECORDS.slice(24)];
const FEATURES = ['size', 'share', 'colour', 'wet', 'label'];

const PREAMBLES = [
  [],
  [['Spring survey']],
  [['Survey', 2024], []],
  [['Operator', 'A. Person'], ['Samples', 36], []],
  [[2024]],
  Array(30).fill(['A line of notes']),
];
const dialects = fc.record({
  delimiter: fc.constantFrom(',', ', ', ';', '\t', '|', ' ', '   ', 'arff'),
  hasCommas: fc.boolean(),
  hasPercent: fc.boolean(),
  isQuoted: fc.boolean(),
  isPadded: fc.boolean(),
  preamble: fc.constantFrom(...PREAMBLES),
  header: fc.constantFrom('plain', 'hash', 'units', 'index'),
  footer: fc.constantFrom([], [['Total']], [[], ['Source: a survey']]),
  end: fc.constantFrom('\n', '\r\n'),
  truths: fc.constantFrom(['False', 'True'], ['FALSE', 'TRUE']),
  order: fc.shuffledSubarray([...FEATURES, 'id', 'day'], { minLength: 7 }),
  extras: fc.subarray(['id', 'day']),
});

function written(records, dialect) {
  const { delimiter, header, truths } = dialect;
  const names = dialect.order.filter((name) => FEATURES.includes(name) || dialect.extras.includes(name));
  const words = { colour: ['red', 'green', 'blue'], wet: truths, label: ['no', 'yes'] };
  if (delimiter === 'arff') {
    const kept = names.filter((name) => name !== 'id');
    const choices = (name) => (dialect.isQuoted ? words[name] : words[name].toReversed());
    const typeOf = (name) => (name === 'day' ? 'date' : words[name] ? `{${choices(name)}}` : 'real');
    const rows = records.map((one) => kept.map((name) => words[name]?.[+one[name]] ?? one[name]));
    return ['@relation r', ...kept.map((name) => `@attribute ${name} ${typeOf(name)}`), '@data', ...rows].join(
      dialect.end,
    );
  }
  const text = (word) => (dialect.isQuoted ? `"${word}"` : word);
  const cell = (one, name) => {
    if (words[name] || name === 'day') return text(words[name]?.[+one[name]] ?? one.day);
    if (name === 'share' && dialect.hasPercent) return `${Math.round(100 * one.share)}%`;
    return dialect.hasCommas && !delimiter.includes(',') ? `${one[name]}`.replace('.', ',') : one[name];
  };
  const isSpaced = delimiter.trim() === '' && delimiter !== '\t';
  const index = (first) => (header === 'index' ? [first] : []);
  const top =
    header === 'hash' ? [`# ${names[0]}`, ...names.slice(1)] : [...index(isSpaced ? '""' : ''), ...names.map(text)];
  const units = header === 'units' ? [names.map((name) => (name === 'size' ? 'mm' : '-'))] : [];
  const rows = records.map((one, k) => [...index(k), ...names.map((name) => cell(one, name))]);
  const padded = (row) => (dialect.isPadded ? [...row, ...Array(top.length - row.length).fill('')] : row);
  return [...dialect.preamble, top, ...units, ...rows, ...dialect.footer]
    .map((row) => padded(row).join(delimiter))
    .join(dialect.end);
}

test('one table in any dialect, preamble and column order gives one objective and one test accuracy', async () => {
  const space = new Workspace();
  const libsvm = (records) =>
    records.map((one) => `${one.label} 1:${one.size} 2:${one.share} 3:${+one.wet} ${4 + one.colour}:1\n`).join('');
  const fitted = async (texts) => {
    const [training, test] = texts.map((text, k) => space.write(`part${k}`, text));
    return (await solve(await loadData(training, { test }), { settings: { tol: 1e-9 } })).metrics;
  };
  const expected = await fitted(PARTS.map(libsvm));
  expect(expected.accuracy).toBeLessThan(100);
  await fc.assert(
    fc.asyncProperty(fc.tuple(dialects, dialects), async (pair) => {
      const { objective, accuracy } = await fitted(PARTS.map((records, k) => written(records, pair[k])));
      expect([objective, accuracy]).toEqual([expect.closeTo(expected.objective, 7), expected.accuracy]);
    }),
    { numRuns: 80 },
  );
});

const near = (value) => expect.closeTo(value, 9);
// The margin of x = 1 against x = 3 gives f(x) = x - 2.
const LINE = ['0 1:1', '1 1:3', '0 1:0', '1 1:4'];

test.each([[LINE], [LINE.toReversed()]])('the positive class of %j is the larger, and is named', async (rows) => {
  const data = await loadData(new Workspace().write('line', rows.join('\n')));
  const fit = await solve(data, { settings: { kernel: 'linear' } });
  expect([fit.bias, fit.metrics.bias, fit.classes, fit.predict([[0], [9]])]).toEqual([
    near(-2),
    near(-2),
    [1, 0],
    [0, 1],
  ]);
  expect(fit.notes.join()).toMatch(/the positive class is "1"/);
  const first = Number(rows[0][0]);
  expect((await solve(data, { settings: { kernel: 'linear', numerics: 'libsvm' } })).bias).toBeCloseTo(
    first ? -2 : 2,
    9,
  );
  const squares = await Promise.all(
    [undefined, 1].map((positive) => solve(data, { problem: 'ls-svm', positive, settings: { tol: 1e-9 } })),
  );
  expect([...squares[0].multipliers]).toEqual([...squares[1].multipliers].map((value) => expect.closeTo(value, 6)));
});

test('an experiment turns the bias too, though another data set shares the stored result', async () => {
  const space = new Workspace();
  space.write('line.txt', LINE.join('\n'));
  const datasets = '[./line.txt, { name: zero, source: ./line.txt, positive: 0 }]';
  const file = space.write(
    'e.yaml',
    `title: t\nproblem: c-svc\ndatasets: ${datasets}\nsettings: { kernel: linear }\nsolvers: [smo2]\n`,
  );
  const { cells, notes } = await run(file, { results: space.path('results'), jobs: 1 });
  expect(cells.map(({ metrics }) => metrics.bias)).toEqual([near(-2), near(2)]);
  expect(notes.join()).toMatch(/the positive class is "1"/);
});

test('predict matches a table to the training file', async () => {
  const space = new Workspace();
  const fit = await solve(await loadData(space.write('a.csv', 'x,c,y\n1,p,u\n1,q,v\n2,p,u\n2,q,v\n')));
  expect(fit.predict(await loadData(space.write('b.csv', 'c,x,y\nq,1,v\nq,2,v\n')))).toEqual(['v', 'v']);
});

test('a file comes before the catalogue, and a folder does not', () => {
  const space = new Workspace();
  const notes = [];
  const file = space.write('heart', '1 1:1\n');
  space.write('a1a/inside', '');
  const sources = ['heart', 'a1a'].map((name) => resolveSource(name, space.path('.'), (note) => notes.push(note)));
  expect([sources, notes]).toEqual([[{ file }, { catalogue: 'a1a' }], [expect.stringContaining('./heart is read')]]);
});

test('the library honours an option or refuses it', async () => {
  const file = new Workspace().write('d.csv', 'a,b,label\n1,2,0\n3,4,1\n');
  const data = await loadData(file, { ignore: ['a'] });
  expect(data).toEqual({ rows: 2, features: 1, notes: [expect.stringContaining('the label is column "label"')] });
  await expect(solve(data, { C: 10 })).rejects.toThrow(/unknown option "C".*under "settings"/);
  await expect(solve(data, { settings: { tol: '0.1' } })).rejects.toThrow(/remove the quotation marks/);
  await expect(solve(data, { settings: { kernel: 'poly' } })).rejects.toThrow(/did you mean "polynomial"/);
  await expect(loadData(file, { missing: 'median' })).rejects.toThrow(/missing must be one of "drop"/);
  await expect(loadData(file, { positive: 1 })).rejects.toThrow(/an option of solve/);
  await expect(loadData('heart', { label: 2 })).rejects.toThrow(/--label .* does not apply/);
  await expect(run('league', { profil: 'quick' })).rejects.toThrow(/did you mean "profile"/);
  expect(() => dataFromRows([1, 2], [0, 1])).toThrow(/each an array/);
});
