import { InputError } from '../../support/errors.ts';
import { LINE_COST, lineChunks } from '../formats/text.ts';
import type { DataSpec } from '../load.ts';
import { readColumns } from './columns-format.ts';
import type { Tokens } from './corpus.ts';
import { readCrfsuite } from './crfsuite-format.ts';
import { readLetters } from './letters-format.ts';
import { type CorpusFormat, corpusFormatOf } from './recognise.ts';
import { readSvmHmm } from './svmhmm-format.ts';
import { readTagged } from './tagged-format.ts';
import { readTreebank } from './treebank-format.ts';

const READERS: Readonly<Record<CorpusFormat, (path: string, sample: string) => Promise<Tokens>>> = {
  columns: readColumns,
  crfsuite: readCrfsuite,
  letters: readLetters,
  'svm-hmm': readSvmHmm,
  tagged: readTagged,
  trees: readTreebank,
};

/** Only a sample with an enormous line is longer. It is cut between words. */
const LONGEST_SAMPLE: number = 2 ** 19;
const TABLE_NAME = /\.(csv|arff)(\.gz)?$/i;

async function sampleOf(path: string): Promise<string> {
  for await (const chunk of lineChunks(path, LINE_COST.bytes)) {
    const end = chunk.length > LONGEST_SAMPLE ? chunk.lastIndexOf(' ', LONGEST_SAMPLE) : chunk.length;
    return chunk.toString('utf8', 0, end > 0 ? end : LONGEST_SAMPLE);
  }
  return '';
}

function formatOf(path: string, sample: string): CorpusFormat | undefined {
  if (TABLE_NAME.test(path)) return undefined;
  const format = corpusFormatOf(sample);
  if (/\.(conll[-_]?[ux]?|conllup)(\.gz)?$/i.test(path)) return format === 'crfsuite' ? format : 'columns';
  return /\.crfsuite(\.txt)?(\.gz)?$/i.test(path) ? 'crfsuite' : format;
}

/** A short test file may not show that it has sentences, and is then read as its training file is. */
async function trainingFormat(path: string, { source }: Pick<DataSpec, 'source'>): Promise<CorpusFormat | undefined> {
  if (!('file' in source) || source.file === path || TABLE_NAME.test(path)) return undefined;
  const format = formatOf(source.file, await sampleOf(source.file));
  return format === 'columns' || format === 'crfsuite' ? format : undefined;
}

/** Reads sequences or trees, told apart by content. Undefined if the file holds neither. */
export async function readIfCorpus(path: string, spec?: Pick<DataSpec, 'source'>): Promise<Tokens | undefined> {
  const sample = await sampleOf(path);
  const format = formatOf(path, sample) ?? (spec && (await trainingFormat(path, spec)));
  const tokens = format && (await READERS[format](path, sample));
  if (tokens?.matrix.rows === 0) throw new InputError(`${path}: holds no tokens; check that this is the right file`);
  return tokens;
}

export async function readCorpus(path: string): Promise<Tokens> {
  const tokens = await readIfCorpus(path);
  if (tokens) return tokens;
  throw new InputError(
    `${path}: expected CoNLL columns, CRFsuite data, word/tag text, OCR letters, SVM-hmm lines or bracketed trees; replace the file`,
  );
}
