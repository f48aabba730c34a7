import { InputError } from '../../support/errors.ts';
import { isMissing, LINE_COST, lineChunks, parseDecimal } from '../formats/text.ts';
import { readColumns } from './columns-format.ts';
import type { Tokens } from './corpus.ts';
import { readLetters } from './letters-format.ts';
import { readSvmHmm } from './svmhmm-format.ts';
import { readTagged, TEXT_NAME } from './tagged-format.ts';
import { readTreebank } from './treebank-format.ts';

type Reader = (path: string) => Promise<Tokens>;

/** Only a sample with an enormous line is longer. It is cut between words. */
const LONGEST_SAMPLE: number = 2 ** 19;

/** Below a possible header, nothing but the last column holds a word. */
function isNumericTable(text: string): boolean {
  const attributes = (line: string): string[] => line.trim().split(/\s+/).slice(0, -1);
  return text
    .split('\n')
    .slice(1)
    .flatMap(attributes)
    .every((field) => parseDecimal(field) !== undefined || isMissing(field));
}

function readerFor(path: string, sample: string): Reader | undefined {
  if (/\.conll(\.gz)?$/i.test(path)) return readColumns;
  if (/\.(csv|arff)(\.gz)?$/i.test(path)) return undefined;
  const text = sample.replace(/^\*x\*.*/gm, '').trim();
  const first = /^[^#\n].*/m.exec(text)?.[0].trim() ?? '';
  if (/^(\(\s*)?\([^\s()]+\s*\([^\s()]+\s/.test(text)) return readTreebank;
  if (/^\S+\s+qid:/i.test(first)) return readSvmHmm;
  if (/^\d+\s+[a-z]\s+-?\d+(\s+\d+){3}(\s+[01])+$/i.test(first)) return readLetters;
  if (/^\S+\/\S+(\s+\S+\/\S+)*$/.test(first.replace(TEXT_NAME, ''))) return readTagged;
  const isOther = /^[^\S\n]*@relation\s/im.test(text) || /^\S+\s+\d+:\S/.test(first) || /\S[,;].*\S[,;]/.test(first);
  const hasSentences = /\S\s+\S/.test(first) && /\n[ \t]*\n/.test(text);
  return hasSentences && !isOther && !isNumericTable(text) ? readColumns : undefined;
}

/** Reads sequences or trees, told apart by content. Undefined if the file holds neither. */
export async function readIfCorpus(path: string): Promise<Tokens | undefined> {
  let sample = '';
  for await (const chunk of lineChunks(path, LINE_COST.bytes)) {
    const end = chunk.length > LONGEST_SAMPLE ? chunk.lastIndexOf(' ', LONGEST_SAMPLE) : chunk.length;
    sample = chunk.toString('utf8', 0, end > 0 ? end : LONGEST_SAMPLE);
    break;
  }
  const tokens = await readerFor(path, sample)?.(path);
  if (tokens?.matrix.rows === 0) throw new InputError(`${path}: holds no tokens; check that this is the right file`);
  return tokens;
}

export async function readCorpus(path: string): Promise<Tokens> {
  const tokens = await readIfCorpus(path);
  if (tokens) return tokens;
  throw new InputError(
    `${path}: expected CoNLL columns, word/tag text, OCR letters, SVM-hmm lines or bracketed trees; replace the file`,
  );
}
