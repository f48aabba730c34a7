import { errorAt, quote } from '../../support/errors.ts';
import { LabelList } from '../dataset.ts';
import { eachWholeLine, parseDecimal } from '../formats/text.ts';
import { MatrixBuilder } from '../matrix.ts';
import { addUnsorted, intern, type Tokens } from './corpus.ts';
import { endsSentence, splitAtBlanks, unpadded } from './token-lines.ts';

function unescaped(text: string): string {
  return text.replace(/\\([:\\])/g, '$1');
}

/** The name ends at the first colon that no backslash escapes. */
function nameAndWeight(field: string): [string, string] {
  for (let at = 0; at < field.length; at++)
    if (field[at] === '\\') at++;
    else if (field[at] === ':') return [unescaped(field.slice(0, at)), field.slice(at + 1)];
  return [unescaped(field), ''];
}

/** CRFsuite: a label and any number of `attribute` or `attribute:weight`, and an empty line after each sequence. */
export async function readCrfsuite(path: string, sample: string): Promise<Tokens> {
  const hasTabs = /\S\t+\S/.test(sample);
  const builder = new MatrixBuilder();
  const labels = new LabelList();
  const attributes = new Map<string, number>();
  const starts = [0];
  const endSequence = (): void => {
    if (starts.at(-1) !== builder.rows) starts.push(builder.rows);
  };
  await eachWholeLine(path, (text, line) => {
    if (endsSentence(text)) return endSequence();
    const [label, ...fields] = hasTabs ? text.split('\t').map(unpadded) : splitAtBlanks(text);
    // # is also a tag of the Penn Treebank.
    if (label.startsWith('#') && !(label === '#' && /^\S*=/.test(fields[0] ?? ''))) return;
    if (label === '' || /[ =]/.test(label))
      throw errorAt(
        path,
        line,
        `the line starts with ${quote(label)}; put a label first, and a tab before each attribute`,
      );
    if (label.startsWith('@weight'))
      throw errorAt(path, line, 'sequences cannot be weighted; remove the lines with @weight');
    const row = new Map<number, number>();
    for (const field of fields.filter((one) => one !== '')) {
      const [name, given] = nameAndWeight(field);
      const weight = given === '' ? 1 : parseDecimal(given);
      if (weight === undefined)
        throw errorAt(path, line, `${quote(field)} has no number after its colon; write \\: for a colon in a name`);
      const column = intern(attributes, name);
      row.set(column, (row.get(column) ?? 0) + weight);
    }
    addUnsorted(builder, row);
    labels.add(unescaped(label));
  });
  endSequence();
  return {
    matrix: builder.finish(attributes.size),
    ...labels.finish(),
    corpus: { starts, attributes: [...attributes.keys()] },
    notes: [`${path}: read as CRFsuite data, with the label first and a feature for each attribute`],
  };
}
