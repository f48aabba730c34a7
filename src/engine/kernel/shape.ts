// What the engine finds out about a data matrix once, to choose its layouts.
import type { Matrix } from '../../data/matrix.ts';
import { usedColumns } from '../../data/prepare/used-columns.ts';
import { remember } from '../../support/collections.ts';
import { padded } from '../wasm/heap.ts';
import { findTwoValued, type TwoValued } from './two-valued.ts';
import { areSmallIntegers, type DotRule, gridStep } from './whole-steps.ts';

export type CellType = 'float64' | 'float32' | 'int16' | 'uint8';

export interface Shape {
  /** The same rows, perhaps without empty columns. */
  readonly compact: Matrix;
  readonly norms: Float64Array;
  /** The most entries in a row. */
  readonly longestRow: number;
  readonly twoValued: TwoValued | undefined;
  /** The narrowest type that holds the values; undefined if they are too few to be laid out with their zeros. */
  readonly cells: CellType | undefined;
  /** What 1 stands for in integer cells. Any other step than 1 changes bits. */
  readonly step: number;
}

/** The least share of non-zeros at which panels are quicker than columns. */
const DENSE_SHARE = { float: 0.25, integer: 0.18 };
/** A squared length bounds every partial sum of a dot product. */
const MOST_INTEGER_SUM: number = 2 ** 31 - 1;

interface Lengths {
  readonly norms: Float64Array;
  readonly longestRow: number;
  readonly least: number;
  readonly most: number;
}

/** Leaves the least and the largest value in `ends`. Nothing follows the loop, so V8 keeps what it compiles in mid-run. */
function measureRows({ rows, starts, values }: Matrix, norms: Float64Array, ends: Float64Array): void {
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) {
      const value = values[k];
      sum += value * value;
      if (value < ends[0]) ends[0] = value;
      if (value > ends[1]) ends[1] = value;
    }
    norms[row] = sum;
  }
}

function lengthsOf(matrix: Matrix): Lengths {
  const { rows, starts } = matrix;
  const [norms, ends] = [new Float64Array(rows), new Float64Array(2)];
  measureRows(matrix, norms, ends);
  let longestRow = 0;
  for (let row = 0; row < rows; row++) {
    if (!Number.isFinite(4 * norms[row]))
      throw new Error(`kernel overflow: row ${row + 1} is too long for float64; scale the data`);
    longestRow = Math.max(longestRow, starts[row + 1] - starts[row]);
  }
  return { norms, longestRow, least: ends[0], most: ends[1] };
}

/** `value` as a number of steps, given their inverse. It is at most 32767 of them from 0. */
export function inSteps(value: number, perUnit: number): number {
  return ((value * perUnit + 32768.5) | 0) - 32768;
}

function normsInSteps({ rows, starts, values }: Matrix, perUnit: number): Float64Array {
  const norms = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) {
      const steps = inSteps(values[k], perUnit);
      sum += steps * steps;
    }
    norms[row] = sum;
  }
  return norms;
}

function asIntegers(matrix: Matrix, lengths: Lengths, rule: DotRule): Partial<Shape> | undefined {
  const { least, most } = lengths;
  const largest = Math.max(most, -least);
  const areWhole = areSmallIntegers(matrix.values, largest);
  const step = areWhole ? 1 : rule === 'grid' && gridStep(matrix.values, largest);
  if (!step) return undefined;
  const sums = areWhole ? lengths.norms : normsInSteps(matrix, 1 / step);
  if (sums.some((sum) => sum > MOST_INTEGER_SUM)) return undefined;
  const cells = least === 0 && most / step < 255.5 ? 'uint8' : 'int16';
  return { cells, step, norms: sums.map((sum) => sum * (step * step)) };
}

function areFloat32(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (values[k] !== Math.fround(values[k])) return false;
  return true;
}

function findShape(matrix: Matrix, rule: DotRule): Shape {
  const lengths = lengthsOf(matrix);
  const compact = usedColumns(matrix).matrix;
  // A panel has at least a block of points.
  const share = matrix.values.length / (Math.max(matrix.rows, padded(1)) * compact.columns);
  const { norms, longestRow } = lengths;
  const plain = { compact, norms, longestRow, twoValued: findTwoValued(compact), cells: undefined, step: 1 };
  const integers = share >= DENSE_SHARE.integer && asIntegers(compact, lengths, rule);
  if (integers) return { ...plain, ...integers };
  return share >= DENSE_SHARE.float ? { ...plain, cells: areFloat32(matrix.values) ? 'float32' : 'float64' } : plain;
}

const shapes: Readonly<Record<DotRule, WeakMap<Matrix, Shape>>> = { float64: new WeakMap(), grid: new WeakMap() };

export function shapeOf(matrix: Matrix, rule: DotRule): Shape {
  return remember(shapes[rule], matrix, () => findShape(matrix, rule));
}
