import { errorAt } from '../../support/errors.ts';
import { readLibsvm } from '../formats/libsvm-format.ts';
import { eachLine } from '../formats/text.ts';
import type { Tokens } from './corpus.ts';

/** SVM-hmm: LIBSVM lines with `qid:N` after the label, where N numbers the token's sequence. */
export async function readSvmHmm(path: string): Promise<Tokens> {
  const examples = await readLibsvm(path);
  const starts: number[] = [];
  const seen = new Set<number>();
  let [tokens, current] = [0, -1];
  await eachLine(path, (text, line) => {
    if (text === '' || text.startsWith('#')) return;
    const sequence = Number(/^\S+\s+qid:(\d+)/i.exec(text)?.[1]);
    if (Number.isNaN(sequence)) throw errorAt(path, line, "no qid:N follows the label; add the sequence's number");
    if (sequence !== current) {
      if (seen.has(sequence))
        throw errorAt(path, line, `qid:${sequence} comes back after another; keep each sequence's lines together`);
      seen.add(sequence);
      starts.push(tokens);
      current = sequence;
    }
    tokens++;
  });
  return { ...examples, corpus: { starts: [...starts, tokens] } };
}
