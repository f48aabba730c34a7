import { errorAt } from '../../support/errors.ts';
import { eachLine } from '../formats/text.ts';
import { TextBuilder, type Tokens } from './corpus.ts';

/** CoNLL columns: a token on each line with its label last, and an empty line after each sentence. */
export async function readColumns(path: string): Promise<Tokens> {
  const builder = new TextBuilder();
  let width: number | undefined;
  await eachLine(path, (text, line) => {
    if (text === '' || text.startsWith('-DOCSTART-')) return builder.endSequence();
    const fields = text.split(/[ \t]+/);
    width ??= Math.max(2, fields.length);
    if (fields.length !== width)
      throw errorAt(path, line, `expected ${width} columns but found ${fields.length}; give every token the same ones`);
    builder.addToken(fields.slice(0, -1), fields[width - 1]);
  });
  return builder.finish();
}
