// Where the P-SVM's descriptors come from.

import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Check } from '../../engine/vectors/check.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import { requireRoom } from '../core/memory.ts';
import type { Measurements } from '../core/metrics.ts';
import type { FitInput } from '../core/problem.ts';
import type { Settings } from '../core/settings.ts';
import { expand } from '../kernel/expansion.ts';
import { kernelCounts, openKernel } from '../kernel/kernel-settings.ts';
import { Descriptors } from './descriptors.ts';

const NO_COUNTS: Measurements = { 'kernel-evaluations': 0, 'kernel-rows': 0, 'cache-hits': 0 };

export interface Mode {
  readonly K: Descriptors;
  readonly kernel?: KernelMatrix;
  counts(): Measurements;
  /** For each test row, the sum of weight times raw descriptor. */
  testSums(weights: Float64Array): Float64Array;
}

/** Descriptor p of an example is its kernel value with training point p. Normalising them takes every row once. */
export function kernelMode(input: FitInput, settings: Settings, arena: Arena, check: Check): Mode {
  const { train, test, memory } = input;
  requireRoom(memory, train.length * train.length, `a matrix of ${train.length} x ${train.length}`);
  const kernel = openKernel(input, train, settings, arena);
  return {
    K: new Descriptors(
      train.length,
      train.length,
      arena,
      (example, row) => kernel.loops.addRow(row.byteOffset, kernel.row(example), row.length, 1),
      check,
    ),
    kernel,
    counts: () => kernelCounts(kernel),
    testSums: (weights) => expand(kernel, weights, test).test.values,
  };
}

/** The features are the descriptors. */
export function dyadicMode({ dataset, train, test, memory }: FitInput, arena: Arena, check: Check): Mode {
  const { starts, indices, values, columns } = dataset.matrix;
  requireRoom(memory, train.length * columns, `a matrix of ${train.length} x ${columns}`);
  return {
    K: new Descriptors(
      train.length,
      columns,
      arena,
      (example, row) => {
        for (let k = starts[train[example]]; k < starts[train[example] + 1]; k++) row[indices[k]] = values[k];
      },
      check,
    ),
    counts: () => NO_COUNTS,
    testSums: (weights) =>
      Float64Array.from(test, (row) => {
        let sum = 0;
        for (let k = starts[row]; k < starts[row + 1]; k++) sum += weights[indices[k]] * values[k];
        return sum;
      }),
  };
}

/** No descriptors, for a fit whose time ran out while they were made. Its model is the mean target. */
export function emptyMode({ train, test }: FitInput, arena: Arena): Mode {
  const nothing = (): void => undefined;
  return {
    K: new Descriptors(train.length, 0, arena, nothing, nothing),
    counts: () => NO_COUNTS,
    testSums: () => new Float64Array(test.length),
  };
}
