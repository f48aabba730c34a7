// What a fit needs beside its kernel rows. The figures by column are measured peaks, rounded up.
import type { Dataset } from '../../data/dataset.ts';
import { sourceLabel } from '../../data/load.ts';
import { ENTRY_BYTES } from '../../data/matrix.ts';
import { scaledEntries } from '../../data/prepare/scaling.ts';
import { isDrawn } from '../../data/prepare/splits.ts';
import { factorBytes } from '../../engine/vectors/updated-factor.ts';
import { padded } from '../../engine/wasm/heap.ts';
import type { Cell } from '../../experiment/cell.ts';
import { FACE_LIMIT } from '../../problems/svm/solvers/active-set/newton-rounds.ts';
import { remember } from '../../support/collections.ts';

/** The solver's vectors and the caches' lists. */
const BYTES_PER_POINT = 400;
/** The engine and scaling keep this for each column, of which they see no more than there are entries. */
const BYTES_PER_USED_COLUMN = 64;

/** A cell with its data, as a `Job` has them. */
export interface Load {
  readonly cell: Cell;
  readonly data: { readonly dataset: Dataset };
}

export interface Need {
  readonly bytes: number;
  /** Who needs them, for a message. */
  readonly subject: string;
  /** A way to need fewer. */
  readonly otherwise?: string;
}

const classCounts = new WeakMap<Dataset, number>();

function weightsPerColumn(dataset: Dataset): number {
  const { structure, labels, trainingRows } = dataset;
  if (structure) return structure.kind === 'sequences' ? structure.classes : 1;
  return remember(classCounts, dataset, () => new Set(labels.subarray(0, trainingRows)).size);
}

/** For the methods that keep something for every column, empty or not. */
function bytesPerColumn({ problem, solver, solverFile, settings }: Cell, dataset: Dataset): number {
  const rows = Number(settings.trainingRows ?? dataset.trainingRows);
  // The other solvers make two points of each column.
  if (problem === 'lasso') return solver === 'glmnet' ? 100 : 600;
  // Only its own oracle knows how many weights a user's structure has.
  if (problem === 'structural' && !solverFile)
    return (solver.startsWith('sapm') ? 64 : 44) * (settings.signed ? 1 : weightsPerColumn(dataset));
  if (settings.dyadic) return 8 * rows + 200;
  return settings.sparse === false ? ENTRY_BYTES * rows + 16 : 0;
}

/** A pool's layout and that of the active points, each up to three times the stored values. */
function layoutBytes({ matrix: { rows, columns, values } }: Dataset, entries: number): number {
  const byColumn = BYTES_PER_USED_COLUMN * Math.min(columns, values.length);
  return 2 * Math.min(8 * padded(rows) * columns, 40 * entries) + BYTES_PER_POINT * rows + byColumn;
}

/** The active set's factor, if the cell may need one. */
function faceBytes({ solver, settings }: Cell, { trainingRows }: Dataset): number {
  if (solver !== 'auto' && solver !== 'active-set') return 0;
  // Regression has two variables for each row.
  return factorBytes(Math.min(2 * trainingRows, Number(settings.mostFree ?? FACE_LIMIT.mostFree.default)));
}

function needOf({ cell, data }: Load): Need {
  const { matrix, features } = data.dataset;
  const scaling = cell.scaleInParts?.features;
  const entries = scaling ? scaledEntries(matrix, scaling) : matrix.values.length;
  // The last part's own copy is still there while the next is made.
  const byEntry = layoutBytes(data.dataset, entries) + (scaling || isDrawn(cell.split) ? 2 * ENTRY_BYTES * entries : 0);
  const columns = Math.max(matrix.columns, features);
  const byColumn = columns * bytesPerColumn(cell, data.dataset);
  const byFace = faceBytes(cell, data.dataset);
  const [bytes, name] = [byEntry + byColumn + byFace, sourceLabel(cell.data.source) || 'this data'];
  if (byFace > byEntry) return { bytes, subject: `${cell.solver} on ${name}`, otherwise: 'lower the setting mostFree' };
  if (byColumn > byEntry)
    return {
      bytes,
      subject: `${cell.solver} on the ${columns} features of ${name}`,
      otherwise: 'use fewer features, numbered without gaps',
    };
  const fills = entries > 2 * matrix.values.length;
  return { bytes, subject: name, otherwise: fills ? 'choose a scaling that keeps zeros' : undefined };
}

export function largestNeed(loads: readonly Load[]): Need {
  return loads.map(needOf).reduce((most, need) => (need.bytes > most.bytes ? need : most), { bytes: 0, subject: '' });
}
