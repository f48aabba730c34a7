import { describe, expect, test } from 'vitest';
import { readTable } from '../../testing/tables.ts';

const POINTS = [
  [-0.83, -0.8],
  [1.97, -3.11],
  [-0.1, -1.58],
  [2.27, -1.36],
  [0.95, -0.35],
  [1.78, -1.7],
];
const LABELS = [0, 1, 0, 1, 0, 1];
const lines = (line) => POINTS.map(([a, b], k) => `${line(a, b, LABELS[k], k)}\n`).join('');
const ROWS = lines((a, b, y) => [a, b, y]);
const CSV = `x1,x2,label\n${ROWS}`;
const SPACED = ROWS.replaceAll(',', ' ');
const FIRST = lines((a, b, y) => [y, a, b]);

describe('the table is found', () => {
  test.each([
    ['a title with a comma', `Measurements, spring\n${CSV}`, /line 1 is above the table/],
    ['a title as wide as the table', `Site 4, spring, raw\n${CSV}`, /line 1 is above/],
    ['a padded title with a year', `Measurements,2024,\n,,\n${CSV}`, /line 1 is above/],
    ['a lone year', `2024\n${CSV}`, /line 1 is above/],
    ['keys and values', `Operator,A. Person\nSamples,6\n\n${CSV}`, /lines 1 to 2 are above/],
    ['numbers as wide as the table', `2024,3,15\n${CSV}`, /line 1 is above/],
    ['group headings', `Inputs,,Target\n${CSV}`, /"label"/],
    ['more notes than rows', `${'A note; with, several | signs\n'.repeat(60)}${CSV}`, /lines 1 to 60/],
    ['a title over no header', `Measurements, spring\n${ROWS}`, /column 3/],
    ["scikit-learn's counts", `6,2,neg,pos\n${ROWS}`, /line 1 is above/],
    ["scikit-learn's counts, as wide as the table", `6,2,neg\n${ROWS}`, /column 3/],
    ["numpy's header", `# made today\n# label,x1,x2\n${FIRST}`, /column "label"/],
    ["numpy's header with spaces", `# label x1 x2\n${FIRST.replaceAll(',', ' ')}`, /column "label"/],
    ['a header of numbers', `class,400,410\n${FIRST}`, /line 1 is read as the header/],
    ['units', `x1,x2,outcome\nmm,kg,-\n${ROWS}`, /"outcome".*line 2 is left out as units/s],
    ['units in brackets', `x1,x2,outcome\n[mm],(kg),[class]\n${ROWS}`, /"outcome"/],
    [
      "Orange's three lines",
      `kind\tx1\tx2\nd\tcontinuous\tcontinuous\nclass\t\t\n${FIRST.replaceAll(',', '\t')}`,
      /"kind"/,
    ],
    ['a total', `${CSV}6.04,-8.9,Total\n`, /line 8 is left out as totals/],
    ['a total and a source', `${CSV}Total,-8.9,3\n\nSource: a survey\n`, /lines 8 to 10 are left out/],
    ['a margin', CSV.replace(/^(?=.)/gm, ',,'), /"label"/],
    [
      "MATLAB's -ascii",
      lines(
        (...row) =>
          `  ${row
            .slice(0, 3)
            .map((x) => x.toExponential(7))
            .join('  ')}`,
      ),
      /column 3/,
    ],
    ["Fortran's exponents", lines((a, b, y) => `${a.toExponential(3).replace('e', 'D')} ${b} ${y}`), /column 3/],
    ["R's write.table", `"x1" "x2" "y"\n${lines((a, b, y, k) => `"row ${k}" ${a} ${b} ${y}`)}`, /unnamed first/],
    ["R's rows of a subset", `x1\tx2\ty\n${lines((a, b, y, k) => [9 - k, a, b, y].join('\t'))}`, /unnamed first/],
    ['spaces with decimal commas', SPACED.replaceAll('.', ','), /column 3/],
    ['tabs among spaces', lines((a, b, y) => `${a}   ${b}\t${y}`), /column 3/],
    ['a doubled tab', lines((a, b, y, k) => `${a}\t${k % 3 ? '' : '\t'}${b}\t${y}`), /column 3/],
    [
      'prose over spaces',
      `Some three words\nand then a few more of them\n\nx1 x2 label\n-- -- -----\n${SPACED}`,
      /"label"/,
    ],
    [
      'a Markdown table',
      CSV.replace('\n', '\n---,---,---\n').replace(/^.+/gm, (row) => `| ${row.replaceAll(',', ' | ')} |`),
      /"label"/,
    ],
    ['typeset minus signs', CSV.replaceAll('-0', '−0').replaceAll('-', '–'), /"label"/],
    ['a bar inside a cell', `x1,x2,note,label\n${lines((a, b, y, k) => [a, b, `"a|b${k}"`, y])}`, /free text: "note"/],
    ['a time in the title', `Saved 12:30\n${CSV}`, /line 1 is above/],
  ])('%s', async (_title, text, note) => {
    const { rows, labels, notes } = await readTable(text);
    expect([rows, labels]).toEqual([POINTS, LABELS]);
    expect(notes).toMatch(note);
  });

  test.each([
    [{ header: 1 }, `5,3,1\n${ROWS}`],
    [{ header: 2, skip: 4 }, `"open\nx1,x2,label\n1,1,1\n2,2,0\n${ROWS}`],
    [{ skip: 2 }, `1,2,0\n3,4,1\n${ROWS}`],
    [{ skip: 1 }, `1,2,0\n${CSV}`],
    [{ skip: 30_000 }, `${'a long preamble\n'.repeat(30_000)}${CSV}`],
    [{ header: 0 }, `# label,x1,x2\n${ROWS}`],
  ])('where %j says', async (options, text) => {
    expect(await readTable(text, options)).toMatchObject({ rows: POINTS, labels: LABELS });
  });

  test('wavelengths over words are a header', async () => {
    const { rows, notes } = await readTable(`400,410,kind\n${lines((a, b, y) => [a, b, y ? 'raw' : 'ripe'])}`);
    expect([rows, notes]).toEqual([POINTS, expect.stringContaining('"kind"')]);
  });

  test('rows that count up, a class named average, and a lone y are data', async () => {
    expect((await readTable('1,2,y\n3,4,n\n5,6,n\n7,8,n\n9,10,n\n')).rows).toHaveLength(5);
    expect((await readTable('x,class\n1,good\n2,good\n3,average\n4,average\n')).rows).toHaveLength(4);
    expect((await readTable('x,class\n1,good\n3,average\n2,good\n')).rows).toHaveLength(3);
  });

  test('a table of words alone has a header only if its first row is new', async () => {
    const words = 'red,round,yes\nred,long,no\nblue,round,no\nblue,long,yes\n';
    for (const text of [words, `colour,shape,ripe\n${words}`])
      expect((await readTable(text)).rows.join(' ')).toBe('1,1 1,0 0,1 0,0');
  });
});

test.each([
  ['a row of sums', `${CSV}6.04,-8.9,3\n`, /warning: d:8: this row is the sum/],
  ['evenly spaced numbers on top', `1,2,3,0\n${lines((a, b, y) => [a, b, a * b, y])}`, /warning: d:1: .*--header 1/],
  ['an id without a name', lines((a, b, y, k) => [842_302 + k ** 3, a, b, y]), /warning: d: column 1 looks like an id/],
  ['a counter', lines((a, b, y, k) => [k + 1, a, b, y]), /warning: d: column 1 looks like an id.*--ignore 1/],
])('%s is named', async (_title, text, note) => {
  expect((await readTable(text)).notes).toMatch(note);
});

test.each([
  ['the header again', `${CSV}${CSV}`, {}, /d:8: this line repeats the header/],
  [
    'the header again, early and reordered',
    `x1,x2,label\n1,2,0\nx2,x1,label\n${ROWS}`,
    {},
    /d:3: .* repeats the header/,
  ],
  ['a gap in the first row', `.,0.5,1\n${ROWS}`, {}, /d:1: column 1 has no value but "\."/],
  ['a slip in the first row', `abc,0.5,1\n${ROWS}`, {}, /d:1: column 1 holds "abc"/],
  ['a slip under the header', `x1,x2,label\nabc,0.5,1\n${ROWS}`, {}, /d:2: "x1" holds "abc"/],
  ['a short first row', `0.5,1\n${ROWS}`, {}, /d:1: this row has 2 cells.*--skip 1/],
  ['a short last row', `${CSV}0.5,1\n`, {}, /d:8: this row has 2 cells/],
  ['decimal commas between commas', CSV.replaceAll('.', ','), {}, /d:2: this row has 5 cells and line 1 names 3/],
  ['a total between rows', `${CSV}Total,1,3\n${ROWS}`, {}, /d:8: "x1" holds "Total"/],
  ['a header that is not there', CSV, { header: 30 }, /d: found no table/],
  ['a header of another width', `Title\n${CSV}`, { header: 1 }, /d:1: this line has 1 cells/],
  ['sentences', 'Ann NNP B-PER\nLee NNP I-PER\nsaw VBD O\n\nBob NNP B-PER\nleft VBD O\n', {}, /--problem structural/],
])('%s is refused', async (_title, text, options, message) => {
  await expect(readTable(text, options)).rejects.toThrow(message);
});
