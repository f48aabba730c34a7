import { InputError } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { readLibsvm } from './libsvm-format.ts';
import type { TableOptions } from './table.ts';
import { LINE_COST, lineChunks } from './text.ts';

/** Three lines are enough of a file whose lines are longer than this together. */
const LONG_SAMPLE: number = 2 ** 24;

async function firstLines(path: string): Promise<string> {
  let text = '';
  for await (const chunk of lineChunks(path, LINE_COST.bytes)) {
    text += chunk.toString();
    if (text.split('\n', 21).length > (text.length > LONG_SAMPLE ? 3 : 20)) break;
  }
  return text;
}

function isTable(path: string, sample: string): boolean {
  if (/^[ \t]*[^\s,;#]+[ \t]+(qid|\d+):\S+([ \t]+\d+:|[ \t]*$|[ \t]*#)/m.test(sample)) return false;
  return /\.[ct]sv(\.gz)?$/i.test(path) || /^[^#\n]*[,;\t|]/m.test(sample);
}

async function readByFormat(path: string, options: TableOptions): Promise<Examples> {
  const sample = await firstLines(path);
  if (/^[^\S\n]*@(relation|attribute)\s/im.test(sample) || /\.arff(\.gz)?$/i.test(path))
    return (await import('./arff-format.ts')).readArff(path, options);
  return isTable(path, sample) ? (await import('./csv-format.ts')).readCsv(path, sample, options) : readLibsvm(path);
}

/** Reads a file in LIBSVM format, CSV or ARFF, told apart by content. */
export async function readExamples(path: string, options: TableOptions = {}): Promise<Examples> {
  const examples = await readByFormat(path, options);
  if (examples.matrix.rows === 0)
    throw new InputError(`${path}: holds no rows of data; check that this is the right file`);
  if (examples.matrix.columns === 0)
    throw new InputError(`${path}: holds labels but no features; check that this is the right file`);
  return examples;
}
