// What `solve` has fitted, in the user's own labels.
import { type Dataset, labelFor, noted } from '../data/dataset.ts';
import { flag } from '../data/formats/table.ts';
import type { Matrix } from '../data/matrix.ts';
import { asClasses, type LabelKind, loadedKind, withLabels } from '../data/prepare/labels.ts';
import { classesOf } from '../data/prepare/splits.ts';
import type { Fit } from '../problems/core/fit.ts';
import { decisionValues, type Model } from '../problems/core/model.ts';
import { elected } from '../runner/execute/vote.ts';
import { range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';

export type Label = number | string;

/** Data with the labels that a problem needs, and the way back. */
export interface Labelled {
  readonly dataset: Dataset;
  readonly kind: LabelKind;
  /** The user's name for each of `codes`. A regression has none. */
  readonly classes?: readonly Label[];
  readonly codes?: readonly number[];
}

export interface Trained extends Labelled {
  /** One, or one for each pair of classes. */
  readonly models: readonly Model[];
}

/** Beyond this, whole-numbered targets are more likely than classes. */
const MOST_CLASSES = 200;

/** `data` has its labels as they were read. Without `positive`, more than two classes train one against one. */
export function labelled(name: string, data: Dataset, wanted: LabelKind, positive?: Label): Labelled {
  const nameOf = (code: number): Label => labelFor(data, code);
  const codes = classesOf(data);
  const classifies = wanted === 'binary' || (wanted === 'either' && data.words !== undefined);
  if (classifies && positive === undefined && codes.length > 2) {
    const arePlenty = codes.length > MOST_CLASSES || codes.length > Math.max(10, data.trainingRows / 2);
    const other = data.remarks?.otherLabel;
    const relabel = other === undefined ? 'choose another --label' : `try ${flag('label', other)}`;
    if (arePlenty || !codes.every(Number.isInteger))
      throw new InputError(
        `${name}: its ${codes.length} labels look like targets, not classes; use --problem epsilon-svr, ${relabel}, or name the class that stands against the rest with --positive`,
      );
    const note = `${codes.length} classes train one against one, and vote. Counts are totals over the pairs.`;
    return { dataset: noted(asClasses(data), [note]), kind: 'classes', codes, classes: codes.map(nameOf) };
  }
  if (data.structure) return { dataset: data, kind: wanted };
  const dataset = withLabels(name, data, wanted, positive);
  if (loadedKind(wanted, dataset) !== 'binary') return { dataset, kind: wanted };
  const [first, second] = [1, -1].map((sign) => nameOf(data.labels[dataset.labels.indexOf(sign)]));
  return {
    dataset,
    kind: wanted,
    codes: [1, -1],
    classes: [first, new Set(data.labels).size > 2 ? `not ${first}` : second],
  };
}

/** Undefined for a problem whose solution is no function of a row's features. */
export function trainedFrom(data: Labelled, fits: readonly Fit[]): Trained | undefined {
  const models = fits.map(({ model }) => model);
  return models.length > 0 && models.every((model) => model !== undefined) ? { ...data, models } : undefined;
}

export function labelOf({ classes, codes = [], dataset }: Labelled, code: number): Label {
  return classes?.[codes.indexOf(code)] ?? labelFor(dataset, code);
}

export function predictions(trained: Trained, matrix: Matrix, rows: Int32Array): Label[] {
  const { codes, models } = trained;
  if (!codes) return [...decisionValues(models[0], matrix, rows)];
  return elected(codes, models, matrix, rows).map((code) => labelOf(trained, code));
}

/** The solution with its training rows in the data's order, which LIBSVM's numerics and `rowOrder` change. */
export function inDataOrder({ solution, points, model }: Fit, { matrix }: Dataset): Float64Array {
  const n = points.length;
  // Weights belong to no row.
  if (!model || model.matrix !== matrix) return solution;
  const places = range(n).sort((a, b) => points[a] - points[b]);
  const whole = solution.length - (solution.length % n);
  return solution.map((value, k) => (k < whole ? solution[k - (k % n) + places[k % n]] : value));
}
