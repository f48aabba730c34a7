import type { Conformance } from '../core/problem.ts';
import { gramMatrix } from '../core/reference/dense.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { awkwardDatasets } from '../core/reference/small-data.ts';
import type { Values } from '../core/settings.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { RISK_PARAMETERS } from './problem.ts';

const SMOOTH: readonly Values[] = [
  { lambda: 0.05, gamma: 0.5 },
  { lambda: 0.5, kernel: 'linear' },
];
const OTHERS: readonly Values[] = ['hinge', 'squared', 'huber'].map((loss) => ({ loss, lambda: 0.1, gamma: 1 }));

export const riskConformance: Conformance = {
  cases: (seed, { name: solver }) =>
    [...awkwardDatasets('binary', seed)].flatMap(([name, dataset]) =>
      [...SMOOTH, ...(solver === 'lagrangian-svm' ? [] : OTHERS)].map((variant) => ({
        name,
        dataset,
        settings: { ...variant, tol: 1e-5 },
      })),
    ),
  /** Through the dual, in which a loss is a box and a term on the diagonal. Labels are +1 and -1. */
  optimum(dataset, settings) {
    const y = [...dataset.labels];
    const { loss = 'squared-hinge', epsilon, C, lambda = 1 / (C * y.length) } = settings.of(RISK_PARAMETERS);
    const r = lambda * y.length;
    const unbounded = Number.POSITIVE_INFINITY;
    const duals: Record<string, readonly number[]> = {
      'squared-hinge': [0, unbounded, r],
      hinge: [0, 1 / r, 0],
      squared: [-unbounded, unbounded, r],
      huber: [-1 / r, 1 / r, r * epsilon],
    };
    const [lower, upper, ridge] = duals[loss];
    const Q = gramMatrix(kernelOf(settings, dataset), dataset.matrix).map((row, s) =>
      row.map((value, t) => y[s] * y[t] * (value + 1) + (s === t ? ridge : 0)),
    );
    return -lambda * minimiseQuadratic({ Q, s: y.map(() => 1), lower, upper }).objective;
  },
};
