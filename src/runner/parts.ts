import type { Dataset } from '../data/dataset.ts';
import { loadedKind } from '../data/labels.ts';
import { seededRandom } from '../data/random.ts';
import { applyScalings } from '../data/scaling.ts';
import { holdOut, type Part, partsOf } from '../data/splits.ts';
import type { RowMemory } from '../engine/shared-rows.ts';
import type { Cell } from '../experiment/cell.ts';
import type { FitInput } from '../problems/problem.ts';
import { range } from '../support/collections.ts';

/** Applies the settings `trainingRows` and `validation`. */
function narrowed(part: Part, { settings, data }: Cell, dataset: Dataset): Part {
  const { trainingRows = part.train.length, validation } = settings;
  if (Number(trainingRows) > part.train.length)
    throw new Error(`trainingRows is ${trainingRows}, and there are ${part.train.length}`);
  const train = part.train.subarray(0, Number(trainingRows));
  if (validation === undefined) return { ...part, train };
  const kept = train.length - Math.ceil(Number(validation) * train.length);
  return { ...part, ...holdOut(dataset, train, kept, seededRandom(1), loadedKind(data.labels, dataset) !== 'real') };
}

/** The fits that make up a cell. */
export function* inputsOf(cell: Cell, whole: Dataset, memory: RowMemory): Generator<FitInput> {
  const { split, scaleInParts, settings, data } = cell;
  const pool = split && !scaleInParts ? range(whole.trainingRows) : undefined;
  const parts = partsOf(whole, split, loadedKind(data.labels, whole) !== 'real');
  const only = settings.part === undefined ? undefined : Number(settings.part);
  if (only !== undefined && only > parts.length)
    throw new Error(`there is no part ${only}: the split has ${parts.length}`);
  for (const part of only === undefined ? parts : [parts[only - 1]]) {
    const { train, test, positive } = narrowed(part, cell, whole);
    const scaled = scaleInParts ? applyScalings(whole, train, scaleInParts) : whole;
    const dataset =
      positive === undefined
        ? scaled
        : { ...scaled, labels: whole.labels.map((label) => (label === positive ? 1 : -1)) };
    yield { dataset, train, test, pool, memory };
  }
}
