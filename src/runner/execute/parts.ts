import type { Dataset } from '../../data/dataset.ts';
import { drawAgain } from '../../data/load.ts';
import { loadedKind } from '../../data/prepare/labels.ts';
import { applyScalings } from '../../data/prepare/scaling.ts';
import { holdOut, isDrawn, type Part, partsOf } from '../../data/prepare/splits.ts';
import { seededRandom, shuffleInPlace } from '../../data/random.ts';
import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import type { Cell } from '../../experiment/cell.ts';
import type { FitInput } from '../../problems/core/problem.ts';
import { range } from '../../support/collections.ts';

/** Applies the settings `trainingRows` and `validation`. */
function narrowed(part: Part, { settings, data }: Cell, dataset: Dataset): Part {
  const { trainingRows = part.train.length, validation } = settings;
  if (Number(trainingRows) > part.train.length)
    throw new Error(`trainingRows is ${trainingRows}, and there are ${part.train.length}`);
  const train = part.train.subarray(0, Number(trainingRows));
  if (!validation) return { ...part, train };
  const kept = train.length - Math.ceil(Number(validation) * train.length);
  return { ...part, ...holdOut(dataset, train, kept, seededRandom(1), loadedKind(data.labels, dataset) !== 'real') };
}

/** Applies the setting `innerFolds`. */
function innerParts(part: Part, { settings, data }: Cell, dataset: Dataset): Part[] {
  const { train } = part;
  const folds = Number(settings.innerFolds ?? 1);
  if (folds === 1) return [part];
  if (folds > train.length) throw new Error(`innerFolds is ${folds}, and there are ${train.length} training rows`);
  const labels = Float64Array.from(train, (row) => dataset.labels[row]);
  const rowsAt = (places: Int32Array): Int32Array => places.map((place) => train[place]);
  const stratified = loadedKind(data.labels, dataset) !== 'real';
  return partsOf({ ...dataset, labels, trainingRows: train.length }, { folds, seed: 1 }, stratified).map((inner) => ({
    ...part,
    train: rowsAt(inner.train),
    test: rowsAt(inner.test),
  }));
}

/** The part's order, then the setting `rowOrder`. They come last, so that they change neither the rows chosen nor their scaling. */
function inOrder({ train, order }: Part, { settings: { rowOrder } }: Cell): Int32Array {
  const seeds = [order, Number(rowOrder) || undefined].filter((seed) => seed !== undefined);
  return seeds.reduce((rows, seed) => shuffleInPlace(rows.slice(), seededRandom(seed)), train);
}

/** The fits that make up a cell. */
export function* inputsOf(cell: Cell, whole: Dataset, memory: RowMemory): Generator<FitInput> {
  const { split, scaleInParts, settings, data } = cell;
  const sharesRows = (split || settings.innerFolds || settings.rowOrder) && !scaleInParts && !isDrawn(split);
  const pool = sharesRows ? range(whole.trainingRows) : undefined;
  const parts = partsOf(whole, split, loadedKind(data.labels, whole) !== 'real');
  const only = settings.part === undefined ? undefined : Number(settings.part);
  if (only !== undefined && only > parts.length)
    throw new Error(`there is no part ${only}: the split has ${parts.length}`);
  for (const chosen of only === undefined ? parts : [parts[only - 1]]) {
    const drawn = chosen.draw ? drawAgain(data, chosen.draw) : whole;
    for (const part of innerParts(narrowed(chosen, cell, drawn), cell, drawn)) {
      const { train, test, positive } = part;
      const scaled = scaleInParts ? applyScalings(drawn, train, scaleInParts) : drawn;
      const dataset =
        positive === undefined
          ? scaled
          : { ...scaled, labels: whole.labels.map((label) => (label === positive ? 1 : -1)) };
      yield { dataset, train: inOrder(part, cell), test, pool, memory };
    }
  }
}
