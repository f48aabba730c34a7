import type { Conformance } from '../core/problem.ts';
import { denseRows, dot, gramMatrix } from '../core/reference/dense.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { awkwardDatasets } from '../core/reference/small-data.ts';
import type { Values } from '../core/settings.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { P_SVM_PARAMETERS } from './problem.ts';

const VARIANTS: readonly Values[] = [
  { C: 100, epsilon: 0.02, gamma: 1 },
  { C: 0.3, epsilon: 0.05, kernel: 'sigmoid', gamma: 0.5 },
  { C: 1, epsilon: 0.01, dyadic: true },
];

function normalised(column: readonly number[]): number[] {
  const mean = column.reduce((sum, value) => sum + value, 0) / column.length;
  const centred = column.map((value) => value - mean);
  return centred.map((value) => value / Math.hypot(...centred));
}

export const pSvmConformance: Conformance = {
  cases: (seed) =>
    [...awkwardDatasets('real', seed)].flatMap(([name, dataset]) =>
      VARIANTS.map((variant) => ({ name, dataset, settings: { ...variant, tol: 1e-6 } })),
    ),
  /** The smooth form (7), with a variable for each sign. */
  optimum(dataset, settings) {
    const { matrix, labels } = dataset;
    const { C, epsilon, dyadic } = settings.of(P_SVM_PARAMETERS);
    const raw = dyadic ? denseRows(matrix) : gramMatrix(kernelOf(settings, dataset), matrix);
    const columns = [1, -1].flatMap((sign) => raw[0].map((_, p) => normalised(raw.map((row) => sign * row[p]))));
    return minimiseQuadratic({
      Q: columns.map((column) => columns.map((other) => dot(column, other))),
      s: columns.map((column) => dot(column, [...labels]) - epsilon),
      lower: 0,
      upper: C,
    }).objective;
  },
};
