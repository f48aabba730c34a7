import { InputError } from '../support/errors.ts';
import type { Examples } from './dataset.ts';
import { readLibsvm } from './libsvm-format.ts';
import { lineChunks } from './text.ts';

async function firstLines(path: string): Promise<string> {
  let text = '';
  for await (const chunk of lineChunks(path)) {
    text += chunk.toString();
    if (text.split('\n', 21).length > 20) break;
  }
  return text;
}

function isTable(path: string, sample: string): boolean {
  if (/^[ \t]*[^\s,;#]+[ \t]+(qid|\d+):\S+([ \t]+\d+:|[ \t]*$|[ \t]*#)/m.test(sample)) return false;
  return /\.[ct]sv(\.gz)?$/i.test(path) || /^[^#\n]*[,;\t|]/m.test(sample);
}

/** Reads a file in LIBSVM format or CSV, told apart by content. `label` chooses a table's label column. */
export async function readExamples(path: string, label?: string | number): Promise<Examples> {
  const sample = await firstLines(path);
  const examples = isTable(path, sample)
    ? await (await import('./csv-format.ts')).readCsv(path, sample, label)
    : await readLibsvm(path);
  if (examples.matrix.rows === 0)
    throw new InputError(`${path}: holds no rows of data; check that this is the right file`);
  if (examples.matrix.columns === 0)
    throw new InputError(`${path}: holds labels but no features; check that this is the right file`);
  return examples;
}
