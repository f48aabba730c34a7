import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusFormatOf, looksLikeSequences } from './recognise.ts';

test.each([
  ['columns', 'part of one sentence with chunks', 'Confidence NN B-NP\nin IN B-PP\nthe DT B-NP\npound NN I-NP\n'],
  ['columns', 'part of one sentence with parts of speech', 'The DT\ndog NN\nbarks VBZ\n'],
  ['columns', 'a document', '-DOCSTART- O\n\nYes O\n'],
  ['columns', 'tags of its own', 'der art x\nHund subst y\n\ndie art x\nKatze subst y\n'],
  ['columns', 'a small alphabet', 'A helix\nG coil\nA coil\n\nG helix\nA helix\nG coil\n'],
  ['columns', 'a column of numbers', 'a 0110 x\nb 10 y\n\nc 111 x\nd 10 y\n\ne 0 x\n'],
  ['columns', 'labels with =', 'dogs\tNumber=Plur\ncats\tNumber=Plur\ncat\tNumber=Sing\n\nrat\tNumber=Sing\n'],
  ['columns', 'labels with commas', 'dom S,m,sg\nstoit V,3,sg\n\nkot S,m,sg\nspit V,3,sg\n'],
  ['columns', 'labels with slashes', 'the\tNP/N\ndog\tN\nran\tS\n\na\tNP/N\ncat\tN\n'],
  ['columns', 'named features before the label', 'Ann w=ann cap=1 B-PER\nran w=ran cap=0 O\n'],
  ['crfsuite', 'parts of speech', 'DT\tw[0]=The\tpos=a\nNN\tw[0]=dog\tpos=b\n'],
  ['crfsuite', 'numbered labels', '1\tf=a\tg:0.5\n2\tf=b\tg:1\n\n1\tf=c\tg:2\n'],
  ['crfsuite', 'plain attributes', 'B-NP\tThe\tcap\nI-NP\tdog\n\nO\tran\tverb\tpast\n'],
  ['crfsuite', 'spaces', 'B-NP w=The\nI-NP w=dog\n'],
  ['tagged', 'a comma first', '1,000/cd dogs/nns\n\nYes/uh ,/, sir/nn\n'],
  ['trees', 'a comment', '# one tree\n(S (NN a))\n'],
])('%s: %s', (format, _kind, text) => {
  expect([corpusFormatOf(text), looksLikeSequences(text)]).toEqual([format, true]);
});

test.each([
  ['nothing', '\n# only this\n'],
  ['LIBSVM', 'B-cell 1:1 2:3\n\nT-cell 1:2\nB-cell 2:1\n\nT-cell\n'],
  ['LIBSVM with queries', '1 qid:1 1:1\n2 qid:2 1:3\n'],
  ['MATLAB', '   1.0000000e+00   2.5000000e-01   1\n   2.0000000e+00   1.5000000e-01   2\n\n'],
  ['R', '"colour" "size" "class"\n"1" "dark red" 1.5 "a"\n"2" "blue" 2.5 "b"\n"3" "red" NA "a"\n'],
  ['R without quotes', 'colour class\n1 red a\n2 blue b\n3 green a\n\n'],
  ['a title as wide as the table', 'Car data set\n\nhigh small bad\nlow big good\nmed small good\n\n'],
  ['a header above an empty line', 'colour class\n\nred a\nblue b\ngreen a\n'],
  ['a footer', 'red a\nblue b\ngreen a\n\nSource: UCI\n'],
  ['classes apart', 'ant small x\nbee small x\n\ncat big y\ndog big y\n\neel long z\n'],
  ['an empty line after each row', 'red small a\n\nblue big b\n\ngreen big a\n'],
  ['names and measurements', 'MCM1 0.58 0.61 MIT\nADT2 0.43 0.67 NUC\n\nAAR2 0.6 0.6 MIT\nAATM 0.5 0.4 CYT\n'],
  ['the classes B and M', 'round\t1\tB\nrough\t2\tM\nflat\t3\tB\n'],
  ['CSV with dates', '1/2/2020,3,yes\n1/3/2020,4,no\n'],
  ['CSV with a slash in its header', 'km/h,class\n3,yes\n4,no\n'],
  ['CSV with spaces', 'New York,3,yes\nSan Jose,4,no\n\nLos Altos,3,yes\nEl Paso,4,no\n'],
  ['CSV with padding', 'red, big, yes\nblue, small, no\n\ngreen, big, yes\npink, big, no\n'],
  ['texts and their classes', 'a fine film\tgood\nso dull\tbad\n\nnot for me\tbad\nsee it\tgood\n'],
])('%s is no sequence', (_kind, text) => {
  expect(looksLikeSequences(text)).toBe(false);
});

test('no table of categories and numbers is a sequence, whatever surrounds it', () => {
  const kinds = [fc.constantFrom('red', 'blue', 'dark-green'), fc.integer(), fc.integer().map((number) => number / 8)];
  const rows = fc
    .array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 9 })
    .chain((columns) => fc.array(fc.tuple(...columns, fc.constantFrom('yes', 'no', 'O', 1)), { minLength: 3 }));
  const above = fc.constantFrom('', 'My data\n\n', 'The first table\n\n', '# note\n\n');
  const separator = fc.constantFrom(' ', '   ', '\t', ',', ', ', ';', '|');
  const property = fc.property(above, rows, separator, fc.constantFrom('', '\n', '\n\n'), (title, table, sign, end) => {
    expect(corpusFormatOf(`${title}${table.map((row) => `${row.join(sign)}\n`).join('')}${end}`)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
