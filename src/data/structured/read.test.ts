import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { InputError } from '../../support/errors.ts';
import { Workspace } from '../../testing/workspace.ts';
import { editionOf } from '../catalogue/edition.ts';
import { contentHash } from '../dataset.ts';
import { loadDataset } from '../load.ts';
import { readCorpus } from './read.ts';

const SAMPLES = {
  columns: 'The DT B-NP\ncafé NN I-NP\n\nIt PRP B-NP\nshut VBD B-VP\n, , O\n',
  conllu: '# text = Él va\n1\tÉl\tél\tPRON\t_\t_\t2\tnsubj\t_\t_\n2\tva\tir\tVERB\t_\t_\t0\troot\t_\t_\n',
  crfsuite: 'B-NP\tw=The\t__BOS__\nI-NP\tw=café\tlength:4\n\nO\tw=\\:\n',
  tagged: 'ca01\tThe/at Café/nn-tl 1/2/cd\nca01\tIt/pps shut/fw-vbd\n',
  letters: '1\to\t2\t1\t1\t0\t0\t1\t1\n2\tx\t-1\t1\t2\t0\t1\t0\t0\n3\to\t-1\t2\t1\t1\t0\t1\t0\n',
  svmhmm: '# a comment\n1 qid:1 1:1 3:0.5 # The\n2 qid:1 2:1\n1 qid:2 3:2\n',
  trees: '( (S (NP-SBJ-1 (DT The) (NN café))\n  (VP (VBD shut) (NP (-NONE- *T*)))))\n(S (VP (VB Go)))\n',
};

const load = (content, spec = {}, name = 'data.txt') =>
  loadDataset({ source: { file: new Workspace().write(name, content) }, labels: 'structured', ...spec }, {});

async function sequences(content, spec) {
  const { starts, tags, names, tokens } = (await load(content, spec)).structure;
  return { starts: [...starts], tags: [...tags].map((tag) => names[tag]).join(' '), rows: denseRows(tokens) };
}

/** Each token's features as 0s and 1s. */
const features = async (content, spec) => (await sequences(content, spec)).rows.map((row) => row.join(''));

describe('reads', () => {
  test('CoNLL columns', async () => {
    expect(await sequences(`-DOCSTART- -X- O\n\n${SAMPLES.columns}\n\n`)).toMatchObject({
      starts: [0, 2, 5],
      tags: 'B-NP I-NP B-NP B-VP O',
    });
  });

  test('tagged text, without the marks of the Brown corpus', async () => {
    expect(await sequences(SAMPLES.tagged)).toMatchObject({ starts: [0, 3, 5], tags: 'at nn cd pps vbd' });
    expect(await sequences('ca01 \t The/AT Café/NN-TL\n')).toMatchObject({ tags: 'AT NN' });
  });

  test('OCR letters, whose folds are trained on one at a time', async () => {
    const { partitions } = await load(SAMPLES.letters);
    expect(await features(SAMPLES.letters)).toEqual(['011', '100', '010']);
    expect(partitions.map(({ train, test }) => `${train} ${test}`)).toEqual(['0 1', '1 0']);
    expect(await sequences(SAMPLES.letters, { partition: 2 })).toMatchObject({ starts: [0, 1, 3], tags: 'o o x' });
  });

  test('SVM-hmm lines', async () => {
    const { starts, tags, rows } = await sequences(SAMPLES.svmhmm);
    expect([starts, tags, rows.join(' ')]).toEqual([[0, 2, 3], '1 2 1', '1,0,0.5 0,1,0 0,0,2']);
  });

  test.each(['tagged', 'trees'])('%s with comments', async (format) => {
    const commented = `# From the train split\n${SAMPLES[format]}# The end\n`;
    expect(contentHash(await load(commented))).toBe(contentHash(await load(SAMPLES[format])));
  });

  test('trees, without function labels, empty elements or the outer bracket', async () => {
    const { corpus } = await readCorpus(new Workspace().write('trees', `*x* A banner (c) *x*\n${SAMPLES.trees}`));
    const show = ({ label, children }) => (children.length > 0 ? `${label}(${children.map(show)})` : label);
    expect(corpus.trees.map(show)).toEqual(['S(NP(DT,NN),VP(VBD))', 'S(VP(VB))']);
    expect((await load(SAMPLES.trees, { longest: 2 })).trainingRows).toBe(1);
  });

  test.each([
    ['LIBSVM', '1 1:1 2:3\n\n2 1:2\n3 2:1\n'],
    ['a table with tabs', 'a\tb\tclass\n1\t2\tx\n\n3\t4\ty\n5\t6\tz\n'],
    ['CSV', 'a, b, class\n1, 2, x\n\n3, 4, y\n5, 6, z\n'],
  ])('%s with an empty line as plain rows', async (_format, text) => {
    expect(await load(text)).toMatchObject({ trainingRows: 3, features: 2 });
    expect((await load(text)).structure).toBeUndefined();
  });

  test.each(Object.entries(SAMPLES))('%s however the file was saved', async (_format, text) => {
    const saved = [
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
      gzipSync(text.trimEnd()),
      `\n${text.replaceAll('\n', ' \n')}`,
    ];
    const expected = contentHash(await load(text));
    for (const content of saved) expect(contentHash(await load(content))).toBe(expected);
  });
});

describe('templates', () => {
  const text = 'a/x Bb/y a/x\nab/y a/x\n';

  test.each([
    [['word[0]'], 1, ['100', '010', '100', '001', '100']],
    [['word[0]'], 2, ['1', '0', '1', '0', '1']],
    // Each place beyond the sentence has a value of its own.
    [['word[-2]'], 1, ['010', '100', '001', '010', '100']],
    [['suffix1(word[0]) suffix1(word[1])'], 2, ['00', '10', '01', '10', '01']],
    [['prefixes(word[0])'], 1, ['1000', '0110', '1000', '1001', '1000']],
    [['shape(word[0])', 'length(word[0])'], 1, ['1010', '0101', '1010', '1001', '1010']],
  ])('%j with a cut-off of %d', async (templates, cutoff, expected) => {
    expect(await features(text, { templates, cutoff })).toEqual(expected);
  });

  test('take no feature and no tag from the test file', async () => {
    const spec = { templates: ['word[0]'], test: { file: new Workspace().write('test.txt', 'new/z a/x\n') } };
    expect((await features(text, spec)).slice(5)).toEqual(['000', '100']);
    expect((await load(text, spec)).structure).toMatchObject({ classes: 2, names: ['x', 'y', 'z'] });
  });
});

test('another word or another sentence break is another edition', async () => {
  const texts = ['a/x b/y\n', 'a/x c/y\n', 'a/x\nb/y\n'];
  const editions = texts.map(async (text) => editionOf(await readCorpus(new Workspace().write('text', text))));
  expect(new Set(await Promise.all(editions)).size).toBe(3);
});

test.each([
  [`${SAMPLES.columns}no tag\n`, {}, /data.txt:7: expected 3 columns but found 2/],
  [`${SAMPLES.tagged}ca02\tbare word/nn\n`, {}, /data.txt:3: expected word\/tag.*"bare"/],
  [SAMPLES.letters.replace('0\t1\t0\n', '0\t7\t0\n'), {}, /data.txt:3: column 8 is "7"; a pixel is 0 or 1/],
  [SAMPLES.letters.replace('3\to\t-1', '3\to\t4'), {}, /the last word is cut short/],
  [`${SAMPLES.letters}4\to\t-1\n`, {}, /data.txt:4: expected 9 columns/],
  [`${SAMPLES.svmhmm}2 qid:1 1:1\n`, {}, /data.txt:5: qid:1 comes back after another/],
  [`${SAMPLES.svmhmm}2 1:1\n`, {}, /data.txt:5: no qid:N follows the label/],
  [`${SAMPLES.trees}(S (NN a)\n`, {}, /data.txt:4: the tree that starts here never ends/],
  [`${SAMPLES.trees})\n`, {}, /data.txt:4: "\)" is out of place/],
  [`${SAMPLES.trees}(S (NN))\n`, {}, /data.txt:4: this bracket holds no word/],
  [`${SAMPLES.trees}${'(S '.repeat(1e4)}(NN a)${')'.repeat(1e4)}`, {}, /data.txt:4: more than 1000 brackets/],
  [SAMPLES.columns, { templates: 'chunks' }, /chunking/],
  [SAMPLES.columns, { templates: ['word(0)'] }, /is no template term/],
  [SAMPLES.columns, { templates: ['stem(word[0])'] }, /function "stem"/],
  [SAMPLES.columns, { templates: [] }, /no templates/],
  [SAMPLES.tagged, { templates: ['pos[0]'] }, /the templates use pos, and beside the label it has only column1, word/],
  [SAMPLES.columns, { longest: 1 }, /every sequence is too long/],
  [SAMPLES.columns, { partition: 1 }, /comes with 0 partitions/],
  [SAMPLES.columns, { positive: 'O' }, /"positive" does not apply to text of 3 columns/],
  [SAMPLES.columns, { append: { catalogue: 'heart' } }, /"append" does not apply/],
  [SAMPLES.columns, { test: { catalogue: 'heart' } }, /its test file plain rows/],
  [SAMPLES.tagged, { label: 1 }, /"label" does not apply to word\/tag text/],
  [SAMPLES.trees, { label: 1 }, /"label" does not apply to trees/],
  [SAMPLES.svmhmm, { ignore: [2] }, /"ignore" does not apply/],
  [SAMPLES.letters, { partition: 1, test: { generator: 'chains', rows: 1, seed: 1 } }, /remove "partition" or "test"/],
  [SAMPLES.letters, { cutoff: 2 }, /"cutoff" does not apply to sequences of feature vectors/],
  ['', { source: { generator: 'chains', rows: 3, seed: 1 }, labels: 'binary' }, /use the problem "structural"/],
])('refuses bad input %#', async (content, spec, message) => {
  const error = await load(content, spec).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

test.each(Object.entries(SAMPLES))('%s refuses the options of plain rows', async (_format, text) => {
  const options = {
    missing: 'drop',
    oneHot: true,
    positive: 'O',
    classes: ['O'],
    distinct: true,
    scale: { features: 'standard', fitOn: 'all' },
    dictionary: { perClass: 1, seed: 1 },
  };
  for (const [name, value] of Object.entries(options))
    await expect(load(text, { [name]: value })).rejects.toThrow(new RegExp(`"${name}" .*; remove it`));
});

test.each(Object.entries(SAMPLES))(
  'damaged %s is read consistently, or refused as bad input',
  async (_format, text) => {
    const space = new Workspace();
    const insertion = fc.string({ unit: fc.constantFrom(...'()/:-#01aq \t\r\n\0é'), maxLength: 3 });
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), insertion), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(edits, async (list) => {
        const damaged = list.reduce((now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut), text);
        const source = { file: space.write('data.txt', damaged) };
        const outcome = await loadDataset({ source, labels: 'structured' }, {}).catch((error) => error);
        if (outcome instanceof Error) return outcome instanceof InputError;
        const { starts, tags, derivations, tokens } = outcome.structure ?? {};
        if (!starts) return outcome.labels.length === outcome.matrix.rows;
        expect(starts.every((start, row) => row === 0 || start > starts[row - 1])).toBe(true);
        expect([starts.at(-1), starts.length - 1]).toEqual([(tags ?? derivations).length, outcome.trainingRows]);
        expect(tokens?.rows).toBe(tags?.length);
        return true;
      }),
      { numRuns: 80 },
    );
  },
);
