// Which column of a text is the label, which the word, and which the part of speech.
import { range } from '../../support/collections.ts';
import { errorAt, InputError, quote } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';
import { labelAt } from '../dataset.ts';
import { areChunkTags } from './chunk-tags.ts';
import { CONLLU_HEADINGS, WORD_HEADING } from './column-layout.ts';
import { type Columns, TextBuilder, type Tokens } from './corpus.ts';

interface ColumnOptions {
  readonly label?: string | number;
  readonly ignore?: readonly (string | number)[];
}

/** Columns are counted from 0. */
interface Roles {
  readonly label: number;
  readonly word: number;
  readonly pos?: number;
  /** Every column that a template may use. */
  readonly inputs: readonly number[];
}

export interface Texts {
  readonly files: readonly Tokens[];
  /** For `word`, `pos`, `column1` and so on, the column of each file's matrix. */
  readonly terms: ReadonlyMap<string, number>;
}

/** The names of CoNLL-X, and of the first version of CoNLL-U. */
const OLDER_HEADINGS: ReadonlyMap<string, string> = new Map([
  ['CPOSTAG', 'UPOS'],
  ['UPOSTAG', 'UPOS'],
  ['POSTAG', 'XPOS'],
  ['XPOSTAG', 'XPOS'],
]);
const POS_HEADING = /^[ux]?pos([-_]?tags?)?$/i;
/** CoNLL's sign for a field with no value. */
const EMPTY = '_';

function cellAt(file: Tokens, token: number, column: number): string {
  const { matrix, corpus } = file;
  if (column === matrix.columns) return `${labelAt(file, token)}`;
  return corpus.vocabulary?.[matrix.values[token * matrix.columns + column] - 1] ?? '';
}

function valuesIn(file: Tokens, column: number): string[] {
  const values = new Set<string>();
  for (let token = 0; token < file.matrix.rows; token++) values.add(cellAt(file, token, column));
  return [...values];
}

function placeOf(heading: string, headings: readonly string[] = []): number {
  const standard = (name: string): string => OLDER_HEADINGS.get(name.toUpperCase()) ?? name.toUpperCase();
  return headings.findIndex((other) => standard(other) === standard(heading));
}

function findColumn({ file, headings }: Columns, width: number, option: string, given: string | number): number {
  const column = /^\d+$/.test(`${given}`) ? Number(given) - 1 : placeOf(`${given}`, headings);
  if (column >= 0 && column < width) return column;
  if (headings && Number.isNaN(Number(given)))
    throw new InputError(`${file}: ${unknownName('column', `${given}`, headings)}`);
  throw new InputError(
    `${file}: there is no column ${quote(`${given}`)}; give "${option}" a number from 1 to ${width}`,
  );
}

function defaultLabel(file: Tokens, { headings }: Columns, kept: readonly number[]): number {
  const [first, last] = [kept[0], kept[kept.length - 1]];
  const upos = placeOf('UPOS', headings);
  if (headings && kept.includes(upos) && CONLLU_HEADINGS.includes(headings[last])) return upos;
  return !areChunkTags(valuesIn(file, last)) && areChunkTags(valuesIn(file, first)) ? first : last;
}

function rolesOf(file: Tokens, columns: Columns, options: ColumnOptions): Roles {
  const { headings = [], isNumbered } = columns;
  const width = file.matrix.columns + 1;
  const ignored = (options.ignore ?? []).map((given) => findColumn(columns, width, 'ignore', given));
  const kept = [...range(width)].filter((column) => !ignored.includes(column));
  const texts = kept.filter((column) => column > 0 || !isNumbered);
  const chosen = options.label === undefined ? undefined : findColumn(columns, width, 'label', options.label);
  if (chosen !== undefined && ignored.includes(chosen))
    throw new InputError(`${columns.file}: column ${chosen + 1} is the label; take it out of "ignore"`);
  if (texts.length < 2) throw new InputError(`${columns.file}: a token needs a word and a label; ignore fewer columns`);
  const label = chosen ?? defaultLabel(file, columns, texts);
  const others = texts.filter((column) => column !== label);
  const word = others.find((column) => WORD_HEADING.test(headings[column] ?? '')) ?? others[0];
  // What follows the label is a later stage of annotation, which a tagger would not be given.
  const given = others.filter((column) => column > word && (column < label || label < word));
  const isPos = (column: number): boolean => POS_HEADING.test(headings[column] ?? '');
  const isConllu = headings.length > 0 && headings.slice(0, 3).join() === CONLLU_HEADINGS.slice(0, 3).join();
  const pos = isPos(label) ? undefined : (given.find(isPos) ?? (isConllu ? undefined : given[0]));
  return { label, word, pos, inputs: kept.filter((column) => column !== label) };
}

/** For each column of the training file, the same one in `file`: by heading if both have them. */
function matchedColumns(training: Tokens, file: Tokens): number[] {
  const [wanted, own] = [training, file].map(({ corpus }) => corpus.columns?.headings);
  if (!wanted || !own) return [...range(training.matrix.columns + 1)];
  const order = wanted.map((heading, column) => (own[column] === heading ? column : placeOf(heading, own)));
  if (!order.includes(-1)) return order;
  const lacking = quote(wanted[order.indexOf(-1)]);
  throw new InputError(`${file.corpus.columns?.file}: it lacks the training file's column ${lacking}; add it`);
}

/** `_` is a value where it means "none", as in FEATS, unless no token has another. */
function requireLabels(file: Tokens, label: number): void {
  const { columns } = file.corpus;
  const values = valuesIn(file, label);
  if (!columns || !values.includes(EMPTY) || (values.length > 1 && columns.headings?.[label] !== 'UPOS')) return;
  const token = range(file.matrix.rows).findIndex((one) => cellAt(file, one, label) === EMPTY);
  throw errorAt(
    columns.file,
    columns.lines[token],
    `the label, ${describe(columns, label)}, is "_"; fill it in, or choose another column with "label" (--label)`,
  );
}

function describe({ headings }: Columns, column: number): string {
  return `column ${column + 1}${headings ? ` (${headings[column]})` : ''}`;
}

function rearranged(file: Tokens, inputs: readonly number[], label: number): Tokens {
  const { matrix, corpus } = file;
  const isAsRead = label === matrix.columns && inputs.length === label && inputs.every((column, k) => column === k);
  if (isAsRead) return file;
  const builder = new TextBuilder();
  for (let token = 0, sequence = 1; token < matrix.rows; token++) {
    builder.addToken(
      inputs.map((column) => cellAt(file, token, column)),
      cellAt(file, token, label),
    );
    if (token + 1 < corpus.starts[sequence]) continue;
    builder.endSequence();
    sequence++;
  }
  return { ...file, ...builder.finish() };
}

/** `files` are texts. The first is the training file, and decides the roles for all. */
export function withRoles(files: readonly Tokens[], options: ColumnOptions, notes: string[]): Texts {
  const [training] = files;
  const { columns } = training.corpus;
  const roles: Roles = columns ? rolesOf(training, columns, options) : { label: 1, word: 0, inputs: [0] };
  const { label, word, pos, inputs } = roles;
  if (columns && (label < training.matrix.columns || word > 0)) {
    const speech = pos === undefined ? '' : `, and the part of speech ${describe(columns, pos)}`;
    notes.push(
      `${columns.file}: the label is ${describe(columns, label)}, the word ${describe(columns, word)}${speech}`,
    );
  }
  const terms = new Map(inputs.map((column, place) => [`column${column + 1}`, place]));
  terms.set('word', inputs.indexOf(word));
  if (pos !== undefined) terms.set('pos', inputs.indexOf(pos));
  const arranged = files.map((file) => {
    const order = matchedColumns(training, file);
    requireLabels(file, order[label]);
    return rearranged(
      file,
      inputs.map((column) => order[column]),
      order[label],
    );
  });
  return { files: arranged, terms };
}
