import { errorAt, InputError, quote } from '../../support/errors.ts';
import { LabelList } from '../dataset.ts';
import { eachLine } from '../formats/text.ts';
import { MatrixBuilder } from '../matrix.ts';
import type { Tokens } from './corpus.ts';

const [LETTER, NEXT, FOLD, FIRST_PIXEL] = [1, 2, 5, 6];

/** Taskar's OCR letters: id, letter, next id (-1 ends a word), word, position, fold, and then the pixels. */
export async function readLetters(path: string): Promise<Tokens> {
  const builder = new MatrixBuilder();
  const letters = new LabelList();
  const starts = [0];
  const folds: number[] = [];
  let width = 0;
  await eachLine(path, (text, line) => {
    if (text === '') return;
    const fields = text.split(/[ \t]+/);
    width ||= fields.length;
    if (fields.length !== width)
      throw errorAt(path, line, `expected ${width} columns but found ${fields.length}; complete the line`);
    if (!/^-?\d+$/.test(fields[NEXT]) || !/^\d+$/.test(fields[FOLD]))
      throw errorAt(path, line, 'the next id and the fold, in columns 3 and 6, must be whole numbers; correct them');
    for (let column = FIRST_PIXEL; column < width; column++) {
      const pixel = fields[column];
      if (pixel === '1') builder.add(column - FIRST_PIXEL, 1);
      else if (pixel !== '0') throw errorAt(path, line, `column ${column + 1} is ${quote(pixel)}; a pixel is 0 or 1`);
    }
    builder.endRow();
    letters.add(fields[LETTER]);
    if (fields[NEXT] !== '-1') return;
    starts.push(builder.rows);
    folds.push(Number(fields[FOLD]));
  });
  if (starts.at(-1) !== builder.rows)
    throw new InputError(`${path}: the last word is cut short; its last letter must have the next id -1`);
  return { matrix: builder.finish(width - FIRST_PIXEL), ...letters.finish(), corpus: { starts, folds } };
}
