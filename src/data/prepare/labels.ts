import { InputError } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';
import { type Dataset, labelAt } from '../dataset.ts';
import { sharedFloats } from '../matrix.ts';

/**
 * What a problem needs of the labels: +1 and -1, any numbers, whichever of these fits, any number of classes, or also
 * sequences and trees.
 */
export type LabelKind = 'binary' | 'real' | 'either' | 'classes' | 'structured';

export function isSigned(labels: Float64Array): boolean {
  return labels.every((label) => Math.abs(label) === 1);
}

/** What `either` turned out to be, once the data is loaded. */
export function loadedKind(kind: LabelKind, { labels }: Dataset): LabelKind {
  if (kind !== 'either') return kind;
  return isSigned(labels) ? 'binary' : 'real';
}

/**
 * Labels become +1 and -1. `positive` stands against all the rest. Without it there must be two classes, and as
 * in LIBSVM the first row's is +1, unless they are already +1 and -1.
 */
function withBinaryLabels(name: string, dataset: Dataset, positive?: string | number): Dataset {
  const { labels, words, trainingRows } = dataset;
  const nameOf = (code: number): string => `${words ? words[code] : code}`;
  const classes = [...new Set(labels)];
  const listed = `${classes.slice(0, 6).map(nameOf).join(', ')}${classes.length > 6 ? ', …' : ''}`;
  if (new Set(labels.subarray(0, trainingRows)).size < 2) {
    throw new InputError(
      `${name}: every training row has the label ${labelAt(dataset, 0)}; classification needs two classes`,
    );
  }
  if (positive === undefined && classes.length > 2) {
    const remedy = 'name the class that stands against the rest with --positive, or with "positive:" in an experiment';
    throw new InputError(
      `${name}: there are ${classes.length} labels (${listed}) and this problem takes two; ${remedy}`,
    );
  }
  const signed = !words && classes.every((code) => Math.abs(code) === 1);
  const matches = (code: number): boolean => (words ? words[code] === `${positive}` : code === Number(positive));
  const chosen = positive === undefined ? (signed ? 1 : classes[0]) : classes.find(matches);
  if (chosen === undefined)
    throw new InputError(`${name}: ${unknownName('class', `${positive}`, classes.map(nameOf))}`);
  return { ...dataset, words: undefined, labels: sharedFloats(labels.map((code) => (code === chosen ? 1 : -1))) };
}

function withRealLabels(name: string, dataset: Dataset): Dataset {
  const word = dataset.words?.find((label) => Number.isNaN(Number(label)));
  if (word === undefined) return dataset;
  throw new InputError(
    `${name}: regression needs numeric targets, but one is "${word}"; correct it, or choose another label column`,
  );
}

export function withLabels(name: string, dataset: Dataset, kind: LabelKind, positive?: string | number): Dataset {
  if (kind === 'classes' || (kind === 'structured' && positive === undefined)) return dataset;
  if (kind === 'either' && positive === undefined && !dataset.words && new Set(dataset.labels).size > 2) {
    const note = `${name}: more than two numeric labels, so this is regression; --positive makes it classification`;
    return { ...dataset, notes: [...(dataset.notes ?? []), note] };
  }
  return kind === 'real' ? withRealLabels(name, dataset) : withBinaryLabels(name, dataset, positive);
}
