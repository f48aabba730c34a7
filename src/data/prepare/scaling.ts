import { range, remember } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import type { Dataset } from '../dataset.ts';
import { ENTRY_BYTES, type Matrix, MatrixBuilder, sharedFloats } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { type UsedColumns, usedColumns } from './used-columns.ts';

/**
 * To a range by each column's extremes; to mean 0 and deviation 1 (divisor n, or for a sample n - 1); to Euclidean
 * length 1, without centring; or by a fixed divisor.
 */
export type Scaling =
  readonly [number, number] | 'standard' | 'sample-standard' | 'unit-norm' | { readonly divideBy: number };

export interface Scalings {
  readonly features?: Scaling;
  readonly target?: Scaling;
}

/** The vectors of `fit`. */
const BYTES_PER_COLUMN = 64;

type ColumnMap = (value: number, column: number) => number;

/** Visits every entry of the chosen rows, then each column's unstored zeros at once. */
function visit(matrix: Matrix, rows: Int32Array, take: (column: number, value: number, times: number) => void): void {
  const { starts, indices, values } = matrix;
  const stored = new Int32Array(matrix.columns);
  for (const row of rows) {
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      stored[indices[k]]++;
      take(indices[k], values[k], 1);
    }
  }
  for (const [column, count] of stored.entries()) if (count < rows.length) take(column, 0, rows.length - count);
}

function toUnitNorm(matrix: Matrix, rows: Int32Array): ColumnMap {
  const squares = new Float64Array(matrix.columns);
  visit(matrix, rows, (column, value) => {
    squares[column] += value * value;
  });
  const norms = squares.map(Math.sqrt);
  return (value, column) => (norms[column] === 0 ? 0 : value / norms[column]);
}

/** A column that is constant on `rows` maps to 0, unless the scaling only divides. */
function fit(matrix: Matrix, rows: Int32Array, scaling: Scaling): ColumnMap {
  if (typeof scaling === 'object' && 'divideBy' in scaling) return (value) => value / scaling.divideBy;
  if (scaling === 'unit-norm') return toUnitNorm(matrix, rows);
  const least = new Float64Array(matrix.columns).fill(Number.POSITIVE_INFINITY);
  const most = new Float64Array(matrix.columns).fill(Number.NEGATIVE_INFINITY);
  const sums = new Float64Array(matrix.columns);
  visit(matrix, rows, (column, value) => {
    least[column] = Math.min(least[column], value);
    most[column] = Math.max(most[column], value);
    sums[column] += value;
  });
  if (typeof scaling !== 'string') {
    const [lower, upper] = scaling;
    return (value, column) =>
      least[column] === most[column]
        ? 0
        : lower + (upper - lower) * ((value - least[column]) / (most[column] - least[column]));
  }
  const means = sums.map((sum) => sum / rows.length);
  const squares = new Float64Array(matrix.columns);
  visit(matrix, rows, (column, value, times) => {
    squares[column] += times * (value - means[column]) * (value - means[column]);
  });
  const deviations = squares.map((sum) => Math.sqrt(sum / (rows.length - (scaling === 'standard' ? 0 : 1))));
  return (value, column) => (least[column] === most[column] ? 0 : (value - means[column]) / deviations[column]);
}

/** A scaling, fitted to the columns in use. An empty column stays empty under any. */
interface Plan extends UsedColumns {
  readonly map: ColumnMap;
  /** The columns whose zeros become something else. */
  readonly filled: Int32Array;
  /** The most that the scaled matrix stores. */
  readonly entries: number;
}

function plan(whole: Matrix, rows: Int32Array, scaling: Scaling): Plan {
  const { matrix, original } = usedColumns(whole);
  requireMemory(BYTES_PER_COLUMN * matrix.columns, 'scaling it');
  const map = fit(matrix, rows, scaling);
  const filled = range(matrix.columns).filter((column) => map(0, column) !== 0);
  const entries = Math.min(matrix.rows * matrix.columns, matrix.values.length + matrix.rows * filled.length);
  return { matrix, original, map, filled, entries };
}

const sizes = new WeakMap<Matrix, Map<string, number>>();

/** About how many entries the matrix has once it is scaled, on any fold. */
export function scaledEntries(matrix: Matrix, scaling: Scaling): number {
  const byScaling = remember(sizes, matrix, () => new Map<string, number>());
  return remember(byScaling, JSON.stringify(scaling), () => plan(matrix, range(matrix.rows), scaling).entries);
}

/** Fits the scaling on `rows` and applies it to every row. */
function scaleMatrix(whole: Matrix, rows: Int32Array, scaling: Scaling): Matrix {
  const { matrix, original, map, filled, entries } = plan(whole, rows, scaling);
  const { starts, indices, values } = matrix;
  requireMemory(ENTRY_BYTES * entries, 'scaling it', 'choose a scaling that keeps zeros');
  const builder = new MatrixBuilder(entries);
  for (let row = 0; row < matrix.rows; row++) {
    const end = starts[row + 1];
    // Merges the row's entries with the filled columns.
    for (let k = starts[row], next = 0; k < end || next < filled.length; ) {
      const isStored = k < end && (next === filled.length || indices[k] <= filled[next]);
      const column = isStored ? indices[k] : filled[next];
      if (next < filled.length && filled[next] === column) next++;
      builder.add(original ? original[column] : column, map(isStored ? values[k++] : 0, column));
    }
    builder.endRow();
  }
  return builder.finish(whole.columns);
}

function scaleTargets(targets: Float64Array, rows: Int32Array, scaling: Scaling): Float64Array {
  const builder = new MatrixBuilder(targets.length);
  for (const target of targets) {
    builder.add(0, target);
    builder.endRow();
  }
  const map = fit(builder.finish(1), rows, scaling);
  return sharedFloats(targets.map((target) => map(target, 0)));
}

export function applyScalings(dataset: Dataset, rows: Int32Array, { features, target }: Scalings): Dataset {
  if (dataset.structure) throw new InputError('"scale" does not apply to sequences or trees; remove it');
  return {
    ...dataset,
    matrix: features ? scaleMatrix(dataset.matrix, rows, features) : dataset.matrix,
    labels: target ? scaleTargets(dataset.labels, rows, target) : dataset.labels,
  };
}
