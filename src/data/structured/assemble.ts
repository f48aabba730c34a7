// From files of tokens to a Dataset whose rows are sequences or trees.
import { range, unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { assemble, type Dataset, type Examples, labelAt, selectRows } from '../dataset.ts';
import type { DataSpec } from '../load.ts';
import { type Matrix, sharedFloats, sharedIntegers } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { intern, isCorpus, type Tokens } from './corpus.ts';
import { deriveTrees } from './derivations.ts';
import { applyTemplates } from './features.ts';
import type { Sequences, Structure } from './structure.ts';
import { PRESETS, parseTemplates } from './templates.ts';

/** Some sequences of a file. */
interface Portion {
  readonly file: Tokens;
  readonly rows: Int32Array;
}

/** The lists of tokens and tags, while they are gathered. */
const BYTES_PER_TOKEN = 64;

type Options = Omit<DataSpec, 'source'>;

function lengthOf({ corpus: { starts } }: Tokens, row: number): number {
  return starts[row + 1] - starts[row];
}

function tokensOf({ file, rows }: Portion): Int32Array {
  const tokens: number[] = [];
  const { starts } = file.corpus;
  for (const row of rows) for (let token = starts[row]; token < starts[row + 1]; token++) tokens.push(token);
  return Int32Array.from(tokens);
}

/** As in Taskar, Guestrin and Koller 2003, each fold is trained on, and the others are tested. */
function foldPartitions({ file, rows }: Portion): Dataset['partitions'] {
  const { folds } = file.corpus;
  const where = (test: (fold?: number) => boolean): Int32Array =>
    sharedIntegers(range(rows.length).filter((k) => test(folds?.[rows[k]])));
  return (
    folds &&
    unique(Array.from(rows, (row) => folds[row]))
      .sort((a, b) => a - b)
      .map((own) => ({ train: where((fold) => fold === own), test: where((fold) => fold !== own) }))
  );
}

function portionsOf(name: string, files: readonly Tokens[], { longest, partition, rows }: Options): Portion[] {
  let [training, ...test] = files.map((file): Portion => {
    const all = range(file.corpus.starts.length - 1);
    return { file, rows: all.filter((row) => lengthOf(file, row) <= (longest ?? Number.POSITIVE_INFINITY)) };
  });
  if (training.rows.length === 0) throw new InputError(`${name}: every sequence is too long; raise "longest"`);
  if (partition !== undefined) {
    const { file, rows: all } = training;
    const partitions = foldPartitions(training) ?? [];
    if (partition > partitions.length)
      throw new InputError(`${name}: it comes with ${partitions.length} partitions; choose one of those`);
    const chosen = partitions[partition - 1];
    [training, ...test] = [chosen.train, chosen.test].map((places) => ({ file, rows: places.map((k) => all[k]) }));
  }
  return [{ ...training, rows: training.rows.subarray(0, rows) }, ...test];
}

function textFeatures(
  name: string,
  portions: readonly Portion[],
  starts: Int32Array,
  options: Options,
  notes: string[],
): Matrix {
  const width = portions[0].file.matrix.columns;
  const { templates: given = width > 1 ? 'chunking' : 'tagging' } = options;
  const templates = parseTemplates(given);
  const cutoff = options.cutoff ?? (typeof given === 'string' ? PRESETS[given].cutoff : 1);
  if (!options.templates) notes.push(`${name}: features are the ${given} templates with a cut-off of ${cutoff}`);
  const needed = 1 + Math.max(...templates.flat().map(({ column }) => column));
  if (needed > width)
    throw new InputError(`${name}: the templates use ${needed} columns before the label, and it has ${width}`);
  const vocabulary = new Map<string, number>();
  const columns = Array.from({ length: width }, () => new Int32Array(starts[starts.length - 1]));
  let next = 0;
  for (const portion of portions) {
    const { matrix, corpus } = portion.file;
    const codes = (corpus.vocabulary ?? []).map((word) => intern(vocabulary, word));
    for (const token of tokensOf(portion)) {
      for (let column = 0; column < width; column++)
        columns[column][next] = codes[matrix.values[token * width + column] - 1];
      next++;
    }
  }
  const text = { starts, columns, vocabulary: [...vocabulary.keys()] };
  return applyTemplates(text, templates, starts[portions[0].rows.length], cutoff);
}

function givenFeatures(portions: readonly Portion[]): Matrix {
  const [training, test] = portions.map(
    (portion): Examples => ({ ...selectRows(portion.file, tokensOf(portion)), zeroBased: portion.file.zeroBased }),
  );
  return assemble(training, test).matrix;
}

function sequencesOf(name: string, portions: readonly Portion[], options: Options, notes: string[]): Sequences {
  const ends = [0];
  for (const { file, rows } of portions) for (const row of rows) ends.push(ends[ends.length - 1] + lengthOf(file, row));
  const starts = sharedIntegers(ends);
  const names = new Map<string, number>();
  const tags: number[] = [];
  const [classes] = portions.map((portion) => {
    for (const token of tokensOf(portion)) tags.push(intern(names, `${labelAt(portion.file, token)}`));
    return names.size;
  });
  const tokens = portions[0].file.corpus.vocabulary
    ? textFeatures(name, portions, starts, options, notes)
    : givenFeatures(portions);
  return { kind: 'sequences', starts, tokens, tags: sharedIntegers(tags), names: [...names.keys()], classes };
}

function formatOf({ corpus, matrix }: Examples): string {
  if (!corpus) return 'plain rows';
  if (corpus.trees) return 'trees';
  return corpus.vocabulary ? `text of ${matrix.columns + 1} columns` : 'sequences of feature vectors';
}

function checkOptions(name: string, [training, test]: readonly Examples[], options: Options): void {
  const format = formatOf(training);
  if (test && formatOf(test) !== format)
    throw new InputError(`${name}: it holds ${format} and its test file ${formatOf(test)}; give both one format`);
  if (training.corpus && options.labels !== 'structured')
    throw new InputError(`${name}: it holds ${format}; use the problem "structural", without a split by pairs`);
  const unfit: (keyof Options)[] = training.corpus ? ['positive', 'classes', 'distinct', 'scale'] : ['longest'];
  if (!format.startsWith('text')) unfit.push('templates', 'cutoff');
  const key = unfit.find((option) => options[option] !== undefined);
  if (key) throw new InputError(`${name}: "${key}" does not apply to ${format}; remove it`);
}

/** `files` are the training file and perhaps a test file. Undefined if they hold plain rows. */
export function assembleStructured(name: string, files: readonly Examples[], options: Options): Dataset | undefined {
  checkOptions(name, files, options);
  if (!files.every(isCorpus)) return undefined;
  const portions = portionsOf(name, files, options);
  requireMemory(BYTES_PER_TOKEN * files.reduce((tokens, { matrix }) => tokens + matrix.rows, 0));
  const notes = files.flatMap((file) => file.notes ?? []);
  const structure: Structure = files[0].corpus.trees
    ? deriveTrees(portions.flatMap(({ file, rows }) => [...rows].flatMap((row) => file.corpus.trees?.[row] ?? [])))
    : sequencesOf(name, portions, options, notes);
  const rows = structure.starts.length - 1;
  const features = structure.kind === 'trees' ? structure.rules.length : structure.tokens.columns;
  const empty = { indices: sharedIntegers([]), values: sharedFloats([]) };
  return {
    matrix: { rows, columns: 0, starts: sharedIntegers(new Int32Array(rows + 1)), ...empty },
    labels: sharedFloats(new Float64Array(rows)),
    partitions: options.partition === undefined ? foldPartitions(portions[0]) : undefined,
    trainingRows: portions[0].rows.length,
    features,
    notes,
    otherEdition: files.some((file) => file.otherEdition) || undefined,
    structure,
  };
}
