import type { Dataset } from '../../data/dataset.ts';
import type { Conformance } from '../core/problem.ts';
import { dot, gramMatrix } from '../core/reference/dense.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { awkwardDatasets } from '../core/reference/small-data.ts';
import type { Settings, Values } from '../core/settings.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { BIAS_PENALTY } from './forms.ts';
import { LS_SVM_PARAMETERS } from './problem.ts';

export interface Optimum {
  readonly alpha: readonly number[];
  readonly bias: number;
  readonly objective: number;
}

/** Gauss-Jordan elimination with partial pivoting. Each row ends with its right-hand side. */
function eliminate(rows: number[][]): number[] {
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, t) => (t > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? t : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    rows[k] = rows[k].map((value) => value / rows[k][k]);
    for (const [t, row] of rows.entries())
      if (t !== k) rows[t] = row.map((value, column) => value - row[k] * rows[k][column]);
  }
  return rows.map((row) => row[rows.length]);
}

/** Solves the form's linear system directly, or with bounds its quadratic programme by projected gradients. */
export function directOptimum(dataset: Dataset, settings: Settings): Optimum {
  const { form, C } = settings.of(LS_SVM_PARAMETERS);
  const y = [...dataset.labels];
  const shift = form === 'relaxed' || form === 'squared-hinge' ? 1 / settings.of(BIAS_PENALTY).A : 0;
  const Q = gramMatrix(kernelOf(settings, dataset), dataset.matrix).map((row, i) =>
    row.map((value, t) => value + shift + (i === t ? 1 / C : 0)),
  );
  const ones = y.map(() => 1);
  const finish = (alpha: number[], bias: number = shift * dot(ones, alpha)): Optimum => ({
    alpha,
    bias,
    objective: dot(
      alpha,
      Q.map((row, t) => dot(row, alpha) / 2 - y[t]),
    ),
  });
  if (form === 'squared-hinge') {
    const signed = Q.map((row, i) => row.map((value, t) => y[i] * y[t] * value));
    const { x } = minimiseQuadratic({ Q: signed, s: ones, lower: 0, upper: Number.POSITIVE_INFINITY });
    return finish(x.map((lambda, t) => y[t] * lambda));
  }
  if (form !== 'biased') return finish(eliminate(Q.map((row, t) => [...row, y[t]])));
  const bordered = eliminate([...Q.map((row, t) => [...row, 1, y[t]]), [...ones, 0, 0]]);
  return finish(bordered.slice(0, -1), bordered[y.length]);
}

const KERNELS: readonly Values[] = [
  { C: 20, gamma: 0.5 },
  { C: 0.5, kernel: 'linear' },
  { C: 2, kernel: 'polynomial', degree: 3, coef0: 1, gamma: 0.1 },
  { C: 1, gamma: 1, numerics: 'libsvm' },
];

export const lsSvmConformance: Conformance = {
  cases(seed, { parameters = {} }) {
    const kinds = parameters.form?.default === 'squared-hinge' ? (['binary'] as const) : (['binary', 'real'] as const);
    // A penalty method takes a number of steps in proportion to 1 / tol.
    const accuracy = parameters.rho ? { tol: 1e-3, tolerance: 1e-4 } : { tol: 1e-6, tolerance: 1e-6 };
    return kinds.flatMap((kind) =>
      [...awkwardDatasets(kind, seed)].flatMap(([name, dataset]) =>
        KERNELS.map((kernel) => ({
          name: `${name}, ${kind} labels`,
          dataset,
          settings: { ...kernel, tol: accuracy.tol },
          tolerance: accuracy.tolerance,
        })),
      ),
    );
  },
  optimum: (dataset, settings) => directOptimum(dataset, settings).objective,
};
