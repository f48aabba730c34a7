// Applies templates to text.
import { ENTRY_BYTES, type Matrix, sharedIntegers } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { intern } from './corpus.ts';
import type { Template, Term } from './templates.ts';

export interface Text {
  /** Each sequence's first token, and then the number of tokens. */
  readonly starts: Int32Array;
  /** For each column that the templates name, and each token, a place in `vocabulary`. */
  readonly columns: Readonly<Record<string, Int32Array>>;
  readonly vocabulary: readonly string[];
}

/** A number below `count` for each token, or NONE. */
interface Coded {
  readonly codes: Int32Array;
  readonly count: number;
}

const NONE = -1;
/** The codes of a template's terms, and the map of their pairs. */
const TEMPLATE_BYTES_PER_TOKEN = 40;

/** Each place beyond either end of a sequence has a value of its own. */
function termValues({ starts, columns, vocabulary }: Text, { column, offset, view }: Term): Coded {
  const values = new Map<string, number>();
  const reach = Math.abs(offset);
  const ofWord = Int32Array.from(vocabulary, (word) => {
    const value = view(word);
    return value === undefined ? NONE : reach + intern(values, value);
  });
  const words = columns[column];
  const codes = new Int32Array(words.length);
  for (let sequence = 1; sequence < starts.length; sequence++) {
    const [first, end] = [starts[sequence - 1], starts[sequence]];
    for (let token = first; token < end; token++) {
      const at = token + offset;
      codes[token] = at < first ? first - at - 1 : at >= end ? at - end : ofWord[words[at]];
    }
  }
  return { codes, count: reach + values.size };
}

function conjoin(left: Coded, right: Coded): Coded {
  const pairs = new Map<number, number>();
  const codes = left.codes.map((code, token) =>
    code === NONE || right.codes[token] === NONE ? NONE : intern(pairs, code * right.count + right.codes[token]),
  );
  return { codes, count: pairs.size };
}

/** Numbers the values that are frequent enough among the first `trainingTokens`, and drops the rest. */
function frequent({ codes, count }: Coded, trainingTokens: number, cutoff: number): Coded {
  const times = new Int32Array(count);
  for (let token = 0; token < trainingTokens; token++) if (codes[token] !== NONE) times[codes[token]]++;
  let kept = 0;
  const numbers = times.map((seen) => (seen >= cutoff ? kept++ : NONE));
  for (let token = 0; token < codes.length; token++) if (codes[token] !== NONE) codes[token] = numbers[codes[token]];
  return { codes, count: kept };
}

/** A row of binary features for each token. */
export function applyTemplates(
  text: Text,
  templates: readonly Template[],
  trainingTokens: number,
  cutoff: number,
): Matrix {
  const rows = text.starts[text.starts.length - 1];
  const makeRoom = (bytes: number): void => requireMemory(bytes, 'making its features', 'use fewer rows or templates');
  const found = templates.map((terms) => {
    makeRoom(TEMPLATE_BYTES_PER_TOKEN * rows);
    return frequent(terms.map((term) => termValues(text, term)).reduce(conjoin), trainingTokens, cutoff);
  });
  const starts = new Int32Array(rows + 1);
  for (const { codes } of found) for (let row = 0; row < rows; row++) if (codes[row] !== NONE) starts[row + 1]++;
  for (let row = 0; row < rows; row++) starts[row + 1] += starts[row];
  makeRoom(ENTRY_BYTES * starts[rows]);
  const indices = new Int32Array(new SharedArrayBuffer(4 * starts[rows]));
  const next = starts.slice();
  let columns = 0;
  for (const { codes, count } of found) {
    for (let row = 0; row < rows; row++) if (codes[row] !== NONE) indices[next[row]++] = columns + codes[row];
    columns += count;
  }
  const values = new Float64Array(new SharedArrayBuffer(8 * indices.length)).fill(1);
  return { rows, columns, starts: sharedIntegers(starts), indices, values };
}
