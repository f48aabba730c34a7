import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { InputError } from '../../support/errors.ts';
import { Workspace } from '../../testing/workspace.ts';
import { contentHash } from '../dataset.ts';
import { loadDataset } from '../load.ts';
import { readCorpus } from './read.ts';

/** Spaces become tabs, and ~ a space. */
const tabbed = (text) => text.replaceAll(' ', '\t').replaceAll('~', ' ');

const NAMES = 'Ann NNP B-PER\nLee NNP I-PER\nleft VBD O\n\nRome NNP B-LOC\nleft VBD O\n';
const NAME_TAGS = 'B-PER I-PER O | B-LOC O';
const CONLLU = tabbed(`#~newdoc
#~text~=~a~b~c~d~e~f~g
1-2 Don't _ _ _ _ _ _ _ _
1 Do do AUX VB _ 0 root _ _
2 n't not PART RB Polarity=Neg 1 advmod _ SpaceAfter=No
2.1 go go VERB VB _ _ _ 1:conj _

1 # # SYM NN _ 0 root _ _
2 _ _ SYM NFP _ 1 punct _ _
3 10~000 10~000 NUM CD _ 1 nummod _ _
`);
const CRFSUITE = tabbed('B w=a\\:b n:0.5 __BOS__\nI w=\\\\:2 n:1 n:2\nO\n\nB n:-1e1 w=a\\:b __BOS__\n');

function load(text, { test, name = 'train.txt', ...spec } = {}) {
  const space = new Workspace();
  const tested = test && { file: space.write('test.txt', test) };
  return loadDataset({ source: { file: space.write(name, text) }, test: tested, labels: 'structured', ...spec }, {});
}

async function tagsOf(text, spec) {
  const { starts, tags, names } = (await load(text, spec)).structure;
  const sentence = (end, row) => [...tags.subarray(starts[row], end)].map((tag) => names[tag]).join(' ');
  return [...starts.subarray(1)].map(sentence).join(' | ');
}

const hashOf = async (text, spec) => contentHash(await load(text, spec));

/** Each feature's values, in an order that does not depend on how the features are numbered. */
async function featuresOf(text, spec) {
  const rows = denseRows((await load(text, spec)).structure.tokens);
  return rows[0].map((_, column) => rows.map((row) => row[column]).join('')).sort();
}

const notesOf = async (text, spec) => (await load(text, spec)).notes.join('\n');

describe('CoNLL-U', () => {
  const words = tabbed("Do AUX\nn't PART\n\n# SYM\n_ SYM\n10~000 NUM\n");

  test('is FORM and UPOS, without ranges, empty nodes or comments', async () => {
    expect(await tagsOf(CONLLU)).toBe('AUX PART | SYM SYM NUM');
    expect(await featuresOf(CONLLU)).toEqual(await featuresOf(words, { name: 'words.conll' }));
    expect(await notesOf(CONLLU)).toMatch(
      /skipped 2 comments, 1 multiword range, 1 empty node\n.*the label is column 4 \(UPOS\), the word column 2 \(FORM\)/,
    );
  });

  test.each(['XPOS', 'xpos', 'POSTAG', 5, '5'])('takes the label %j', async (label) => {
    expect(await tagsOf(CONLLU, { label })).toBe('VB RB | NN NFP CD');
  });

  test('gives UPOS as the part of speech to a later label', async () => {
    const columns = tabbed("Do AUX root\nn't PART advmod\n\n# SYM root\n_ SYM punct\n10~000 NUM nummod\n");
    expect(await featuresOf(CONLLU, { label: 'DEPREL', cutoff: 1 })).toEqual(
      await featuresOf(columns, { name: 'columns.conll', cutoff: 1 }),
    );
  });

  test('has CoNLL-X and CoNLL-U Plus for relatives', async () => {
    expect(await tagsOf('1 Hun hun Pron PP _ 2 su\n2 gik gå V VA _ 0 ROOT\n')).toBe('Pron V');
    const plus = `# global.columns = ID FORM UPOS NE\n${tabbed('1 Ann PROPN B-PER\n2 left VERB O\n')}`;
    expect([await tagsOf(plus), await tagsOf(plus, { label: 'upos' })]).toEqual(['B-PER O', 'PROPN VERB']);
  });
});

describe('columns', () => {
  test.each([
    ['a comment as wide as a token', NAMES.replace(/^(Ann|Rome)/gm, '# first sentence\n$1')],
    ['metadata', NAMES.replace(/^(Ann|Rome)/gm, '# id = 7\n#\n#begin\n$1')],
    ['comments with tabs', `# id 5f\tdomain=en\n#\tsource\n${tabbed(NAMES)}`],
    ['documents', `-DOCSTART- -X- -X- O\n\n${NAMES.replace('\n\n', '\n-DOCSTART-\n')}`],
    ['a header', `Word POS NER\n${NAMES}`],
    ['numbered tokens', '1 Ann NNP B-PER\n2 Lee NNP I-PER\n3 left VBD O\n\n1 Rome NNP B-LOC\n2 left VBD O\n'],
    ['the label first', NAMES.replace(/^(.+) (\S+)$/gm, '$2 $1')],
    ['tabs mixed with spaces', NAMES.replace('Lee ', 'Lee\t').replace('Rome NNP ', '  Rome \t NNP\t\t')],
  ])('with %s are the plain file', async (_kind, text) => {
    expect(await hashOf(text, { cutoff: 1 })).toBe(await hashOf(NAMES, { cutoff: 1 }));
  });

  test.each(['#', '#tag', '1,000,000', 'a;b;c', '"', '"a,b",', '(', 'and/or', '10:30', 'a=b', '\u00a0', '\u3000', '1'])(
    'may start with the word %j',
    async (word) => {
      expect(await tagsOf(`${word} SYM B-MISC\n${NAMES}`)).toBe(`B-MISC ${NAME_TAGS}`);
    },
  );

  test('keep a token with a space that comes after the sample', async () => {
    const text = tabbed(`${'a O\nb B-X\n\n'.repeat(30000)}New~York B-LOC\n`);
    const { corpus } = await readCorpus(new Workspace().write('long.txt', text));
    expect(corpus.vocabulary).toEqual(['a', 'b', 'New York']);
  });

  test('give any column as the label, and no later one as the part of speech', async () => {
    expect(await tagsOf(NAMES, { label: 2 })).toBe('NNP NNP VBD | NNP VBD');
    expect(await hashOf(NAMES, { label: 2 })).toBe(await hashOf(NAMES.replace(/ \S+$/gm, '')));
    expect(await tagsOf(`word pos ner\n${NAMES}`, { label: 'pos' })).toBe('NNP NNP VBD | NNP VBD');
  });

  test('leave out what is ignored, and keep their numbers in templates', async () => {
    expect(await hashOf(NAMES, { ignore: [2] })).toBe(await hashOf(NAMES.replace(/ \S+ /g, ' ')));
    expect(await tagsOf(NAMES, { ignore: [3] })).toBe('NNP NNP VBD | NNP VBD');
    const { tokens } = (await load(NAMES, { label: 1, templates: ['column2[0]'] })).structure;
    expect(denseRows(tokens).map((row) => row.join(''))).toEqual(['10', '10', '01', '10', '01']);
  });

  test('come back as they were written', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab#_,;"\'=/ \u00a0\u3000'), minLength: 1, maxLength: 4 });
    const unpadded = word.filter((text) => text === ' ' || !/^ | $/.test(text));
    const token = fc.tuple(unpadded, fc.constantFrom('O', 'B-X', 'I-X'));
    const sentences = fc.array(fc.array(token, { minLength: 1, maxLength: 4 }), { maxLength: 4 });
    const space = new Workspace();
    const property = fc.asyncProperty(sentences, fc.constantFrom('', '# id = 1\n'), async (drawn, comment) => {
      const all = [...drawn, [['The', 'O']]];
      const text = all.map((tokens) => `${comment}${tokens.map((fields) => `${fields.join('\t')}\n`).join('')}`);
      const { matrix, labels, words, corpus } = await readCorpus(space.write('any.conll', text.join('\n')));
      const read = [...labels].map((label, row) => [corpus.vocabulary[matrix.values[row] - 1], words[label]]);
      expect(corpus.starts.slice(1).map((end, row) => read.slice(corpus.starts[row], end))).toEqual(all);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('CRFsuite data', () => {
  test('has weights, escapes and rows of any length', async () => {
    expect(await tagsOf(CRFSUITE, { label: 1 })).toBe('B I O | B');
    // The features are w=a:b, n, __BOS__ and w=\.
    expect(denseRows((await load(CRFSUITE)).structure.tokens).map(String)).toEqual([
      '1,0.5,1,0',
      '0,3,0,2',
      '0,0,0,0',
      '1,-10,1,0',
    ]);
  });

  test('has its test attributes matched by name', async () => {
    const { tokens } = (await load(CRFSUITE, { test: tabbed('O new n:4 w=a\\:b\n') })).structure;
    expect(String(denseRows(tokens).at(-1))).toBe('1,4,0,0');
  });

  test('may have the label #, and comments', async () => {
    expect(await tagsOf(tabbed('#~made~by~a~script\n# w=#\nCD w=5\n\nDT w=a\n'))).toBe('# CD | DT');
  });
});

describe('a test file', () => {
  test('of one sentence is read like its training file', async () => {
    expect(await tagsOf('a x\nb y\n\nc y\nd x\n', { test: 'a x\nd y\n' })).toBe('x y | y x | x y');
  });

  test('has its columns matched by heading', async () => {
    const [train, cutoff] = [`word pos ner\n${NAMES}`, 1];
    expect(await hashOf(train, { cutoff, test: 'word ner pos\nAnn B-PER NNP\n' })).toBe(
      await hashOf(NAMES, { cutoff, test: 'Ann NNP B-PER\n' }),
    );
  });

  test('has its tags matched by spelling, and the unseen ones named', async () => {
    const { structure, notes } = await load('a B-É\nb O\n', { test: 'a B-E\u0301\nb B-ORG\n' });
    expect([...structure.tags]).toEqual([0, 1, 0, 2]);
    expect(notes.join('\n')).toMatch(/test.txt has tags that it lacks.*: "B-ORG"$/m);
  });

  test('or a training file with a tag that marks no chunk is said to lose chunk-f1', async () => {
    expect(await notesOf(`My own corpus\n\n${NAMES}`)).toMatch(/no chunk-f1.*: "corpus"/);
    expect(await notesOf(NAMES, { test: 'a DT O\nb NN 0\n' })).toMatch(/no chunk-f1.*: "0"/);
  });
});

test.each([
  [`${NAMES}# O\n`, {}, /train.txt:7: expected 3 columns but found 2/],
  [`${NAMES}New York NNP O\n`, {}, /train.txt:7: .*with tabs between them if a word holds a space/],
  [tabbed(`${NAMES}a~b NN O\nc~d NN O\nNew~York O\n`), {}, /train.txt:9: expected 3 columns but found 2/],
  [NAMES, { label: 4 }, /no column "4"; give "label" a number from 1 to 3/],
  [NAMES, { ignore: ['pos'] }, /no column "pos"; give "ignore" a number/],
  [NAMES, { label: 2, ignore: [2] }, /column 2 is the label/],
  [NAMES, { ignore: [1, 2] }, /needs a word and a label/],
  [NAMES, { ignore: [2], templates: ['column2[0]'] }, /the templates use column2/],
  [NAMES, { test: 'Ann NNP\nleft VBD\n' }, /text of 3 columns and its test file .*test.txt text of 2 columns/],
  [NAMES, { test: 'Ann B-PER NNP\nleft O VBD\n' }, /test.txt "NNP", "VBD"; give both the same tags/],
  [NAMES, { test: 'a DT O\nb NN O\nc NN O\n', longest: 2 }, /every test sequence is too long/],
  [`word pos ner\n${NAMES}`, { test: 'word ner\nAnn B-PER\n' }, /test.txt: it lacks the training file's column "pos"/],
  [CONLLU.replace('\n\n', '\n'), {}, /train.txt:7: "1" is not the token's number; .*an empty line/],
  [CONLLU.replace('\n3', '\n#REF!'), {}, /train.txt:10: "#REF!" is not the token's number/],
  [CONLLU, { label: 'XPS' }, /did you mean "XPOS"/],
  [CONLLU, { label: 'DEPS' }, /train.txt:4: the label, column 9 \(DEPS\), is "_"/],
  [CONLLU, { test: CONLLU.replace('PART', '_') }, /test.txt:5: the label, column 4 \(UPOS\), is "_"/],
  [`${CRFSUITE}O\tw=http://a\n`, {}, /train.txt:6: "w=http:\/\/a" has no number after its colon/],
  [`${CRFSUITE}\tw=a\n`, {}, /train.txt:6: .*put a label first/],
  [`@weight:2\n${CRFSUITE}`, {}, /train.txt:1: sequences cannot be weighted/],
  [CRFSUITE, { label: 2 }, /"label" does not apply to CRFsuite data/],
  [CRFSUITE, { templates: 'tagging' }, /"templates" does not apply to CRFsuite data/],
  [CRFSUITE, { test: NAMES }, /it holds CRFsuite data and its test file .* text of 3 columns/],
])('refuses bad input %#', async (text, spec, message) => {
  const error = await load(text, spec).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
});
