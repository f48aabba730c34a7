// What sequences and trees refuse: options that do not apply to them, and a test file that does not fit.
import { InputError, quote } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import type { DataSpec } from '../load.ts';
import { areChunkTags, parseChunkTag } from './chunk-tags.ts';
import { type Tokens, tagsOf } from './corpus.ts';

export type Options = Omit<DataSpec, 'source'>;

const FOR_PLAIN_ROWS: readonly (keyof Options)[] = [
  'positive',
  'classes',
  'distinct',
  'scale',
  'missing',
  'oneHot',
  'dictionary',
];
const MOST_LISTED = 6;

function formatOf({ corpus, matrix }: Examples): string {
  if (!corpus) return 'plain rows';
  if (corpus.trees) return 'trees';
  if (corpus.attributes) return 'CRFsuite data';
  if (!corpus.vocabulary) return 'sequences of feature vectors';
  return `text of ${matrix.columns + 1} columns${corpus.columns?.isNumbered ? ' with numbered tokens' : ''}`;
}

function testName({ test }: Options): string {
  return `its test file${test && 'file' in test ? ` ${test.file}` : ''}`;
}

function unfitOptions({ corpus }: Examples, { label }: Options): (keyof Options)[] {
  if (!corpus) return ['longest', 'templates', 'cutoff'];
  const unfit = [...FOR_PLAIN_ROWS];
  if (corpus.trees || !corpus.vocabulary) unfit.push('templates', 'cutoff');
  if (!corpus.columns) unfit.push('ignore');
  if (!corpus.columns && !(corpus.attributes && `${label}` === '1')) unfit.push('label');
  return unfit;
}

export function checkOptions(name: string, [training, test]: readonly Examples[], options: Options): void {
  const format = formatOf(training);
  const areMatchedByName = [training, test].every((file) => file?.corpus?.columns?.headings);
  if (test && !areMatchedByName && formatOf(test) !== format)
    throw new InputError(
      `${name}: it holds ${format} and ${testName(options)} ${formatOf(test)}; give both one format`,
    );
  if (training.corpus && options.labels !== 'structured')
    throw new InputError(`${name}: it holds ${format}; use the problem "structural", without a split by pairs`);
  const key = unfitOptions(training, options).find(
    (option) => options[option] !== undefined && options[option] !== false,
  );
  const what =
    training.corpus?.vocabulary && !training.corpus.columns && !training.corpus.trees ? 'word/tag text' : format;
  if (key) throw new InputError(`${name}: "${key}" does not apply to ${what}; remove it`);
  if (training.corpus && test && options.partition !== undefined)
    throw new InputError(`${name}: a partition has its own test rows; remove "partition" or "test"`);
}

function listed(tags: readonly string[]): string {
  const rest = tags.length - MOST_LISTED;
  return `${tags.slice(0, MOST_LISTED).map(quote).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

/** Refuses a test file that shares no tag with the training file, and otherwise gives notes on what affects its scores. */
export function checkTags(name: string, files: readonly Tokens[], options: Options): string[] {
  const [known, tested = known] = files.map(tagsOf);
  const unseen = [...tested].filter((tag) => !known.has(tag));
  if (unseen.length === tested.size)
    throw new InputError(
      `${name}: its tags are ${listed([...known])}, and those of ${testName(options)} ${listed(unseen)}; give both the same tags in the same column`,
    );
  const notes: string[] = [];
  if (unseen.length > 0)
    notes.push(`${name}: ${testName(options)} has tags that it lacks, and that are never predicted: ${listed(unseen)}`);
  const all = [...known, ...unseen];
  const odd = all.filter((tag) => !parseChunkTag(tag));
  if (odd.length > 0 && 2 * odd.length < all.length && areChunkTags(all.filter(parseChunkTag)))
    notes.push(`${name}: there is no chunk-f1, because these tags mark no chunk: ${listed(odd)}`);
  return notes;
}
