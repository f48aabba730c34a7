import { InputError, quote } from '../../support/errors.ts';
import { listed } from '../../support/format.ts';
import { unknownName } from '../../support/suggest.ts';
import { type Dataset, type Examples, labelAt, labelFor, noted } from '../dataset.ts';
import { option } from '../formats/table.ts';
import { parseDecimal } from '../formats/text.ts';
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

/** Refuses labels that the files spell differently, and notes what is doubtful. */
export function asClasses(dataset: Dataset): Dataset {
  const { refusal, warnings = [] } = dataset.remarks ?? {};
  if (refusal) throw new InputError(refusal);
  return noted(dataset, warnings);
}

/** The code of the class that a user names. YAML turns True into true, so a truth value matches in any case. */
export function classNamed(name: string, examples: Examples, wanted: string | number): number {
  const codes = [...new Set(examples.labels)];
  const names = codes.map((code) => `${labelFor(examples, code)}`);
  const given = `${wanted}`.normalize();
  const means = (other: string): boolean =>
    /^(true|false)$/i.test(given) ? other.toLowerCase() === given.toLowerCase() : other === `${parseDecimal(given)}`;
  const found = names.includes(given) ? names.indexOf(given) : names.findIndex(means);
  if (found < 0) throw new InputError(`${name}: ${unknownName('class', given, names)}`);
  return codes[found];
}

/** So 1 is positive against 0, yes against no, True against False, and + against -. */
function sortsLater(one: string | number, other: string | number): boolean {
  if (typeof one === 'number' && typeof other === 'number') return one > other;
  const [a, b] = [one, other].map((label) => `${label}`.replace(/^\+/, '~'));
  return a.toLowerCase() === b.toLowerCase() ? a > b : a.toLowerCase() > b.toLowerCase();
}

function signed(dataset: Dataset, positive: number): Dataset {
  return {
    ...dataset,
    words: undefined,
    labels: sharedFloats(dataset.labels.map((code) => (code === positive ? 1 : -1))),
  };
}

/**
 * Labels become +1 and -1. `positive` stands against all the rest. Without it there must be two classes. Solvers then
 * see the first row's as +1, unless they are already +1 and -1, so that counts are LIBSVM's. In a user's data the
 * class that sorts later is the positive one all the same, and results are turned to match.
 */
function withBinaryLabels(name: string, dataset: Dataset, positive?: string | number): Dataset {
  const { labels, words, trainingRows, remarks } = dataset;
  const nameOf = (code: number): string | number => labelFor(dataset, code);
  const quoted = (code: number): string => quote(`${nameOf(code)}`);
  const classes = [...new Set(labels)];
  const other = remarks?.otherLabel;
  const otherwise = other === undefined ? '' : `; if this is not the label column, try ${option('label', other)}`;
  if (new Set(labels.subarray(0, trainingRows)).size < 2)
    throw new InputError(
      `${name}: every training row has the label ${labelAt(dataset, 0)}; classification needs two classes${otherwise}`,
    );
  if (positive !== undefined) {
    const chosen = classNamed(name, dataset, positive);
    if (!labels.subarray(0, trainingRows).includes(chosen))
      throw new InputError(`${name}: no training row has the positive class ${quoted(chosen)}; choose another`);
    const rest = classes.filter((code) => code !== chosen).map(quoted);
    const note = `${name}: the class ${quoted(chosen)} stands against ${listed(rest)}`;
    return signed(noted(dataset, remarks && rest.length > 1 ? [note] : []), chosen);
  }
  if (classes.length > 2) {
    const some = `${classes.slice(0, 6).map(nameOf).join(', ')}${classes.length > 6 ? ', …' : ''}`;
    const remedy = 'name the class that stands against the rest with --positive, or with "positive:" in an experiment';
    throw new InputError(
      `${name}: there are ${classes.length} labels (${some}) and this problem takes two; ${remedy}${otherwise}`,
    );
  }
  if (!words && isSigned(labels)) return signed(dataset, 1);
  const [first, second] = classes;
  if (!remarks) return signed(dataset, first);
  const isTurned = sortsLater(nameOf(second), nameOf(first));
  const named = isTurned ? `${quoted(second)}, or with LIBSVM's numerics the first row's` : quoted(first);
  return { ...signed(noted(dataset, [`${name}: the positive class is ${named}`]), first), isTurned };
}

function withRealLabels(name: string, dataset: Dataset): Dataset {
  const { words, labels } = dataset;
  if (!words) return dataset;
  const fractions = words.map((word) => parseDecimal(word.replace(/\s*%$/, 'e-2')));
  const word = words.find((one, code) => fractions[code] === undefined || !/%$|^0$/.test(one));
  if (word === undefined) {
    const targets = sharedFloats(labels.map((code) => fractions[code] ?? 0));
    return noted({ ...dataset, words: undefined, labels: targets }, [`${name}: a target of 50% is read as 0.5`]);
  }
  const shown = words.find((one) => parseDecimal(one) === undefined) ?? word;
  throw new InputError(
    `${name}: regression needs numeric targets, but one is ${quote(shown)}; correct it, or choose another column with ${option('label')}`,
  );
}

export function withLabels(name: string, dataset: Dataset, kind: LabelKind, positive?: string | number): Dataset {
  if (positive !== undefined && (kind === 'real' || kind === 'classes'))
    throw new InputError(
      `${name}: ${option('positive')} does not apply to ${kind === 'real' ? 'regression' : 'a task that keeps every class'}; remove it`,
    );
  if (kind === 'real') return withRealLabels(name, dataset);
  if (kind === 'classes' || (kind === 'structured' && positive === undefined)) return asClasses(dataset);
  const known = new Set(dataset.labels.subarray(0, dataset.trainingRows));
  if (kind === 'either' && positive === undefined && !dataset.words && known.size > 2)
    return noted(dataset, [
      `${name}: more than two numeric labels, so this is regression; --positive makes it classification`,
    ]);
  const unseen = dataset.remarks?.warnings.at(-1);
  if (unseen && positive === undefined && known.size === 2 && dataset.labels.some((label) => !known.has(label)))
    throw new InputError(
      dataset.remarks?.refusal ??
        `${unseen.replace('warning: ', '')}; correct it, or name one class with ${option('positive')}`,
    );
  return withBinaryLabels(name, asClasses(dataset), positive);
}
