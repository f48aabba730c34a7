import type { Conformance } from '../../core/problem.ts';
import { gramMatrix } from '../../core/reference/dense.ts';
import { minimiseQuadratic } from '../../core/reference/quadratic.ts';
import { awkwardDatasets } from '../../core/reference/small-data.ts';
import type { Values } from '../../core/settings.ts';
import { kernelOf } from '../../kernel/kernel-settings.ts';
import { penaltyOf } from '../c-svc/penalty.ts';
import { TUBE } from '../epsilon-svr/problem.ts';
import { DUAL_PARAMETERS } from './instance.ts';

const VARIANTS: readonly Values[] = [
  { C: 10, gamma: 0.5 },
  { C: 0.5, kernel: 'linear' },
  { C: 2, kernel: 'polynomial', degree: 2, coef0: 1, gamma: 0.25 },
  { C: 1, gamma: 1, numerics: 'libsvm' },
];

export function dualConformance(labels: 'binary' | 'real'): Conformance {
  return {
    cases: (seed) =>
      [...awkwardDatasets(labels, seed)].flatMap(([name, dataset]) =>
        VARIANTS.map((variant) => ({ name, dataset, settings: { ...variant, tol: 1e-6 } })),
      ),
    optimum(dataset, settings) {
      const K = gramMatrix(kernelOf(settings, dataset), dataset.matrix);
      const targets = [...dataset.labels];
      const signs = labels === 'binary' ? targets : [1, -1].flatMap((sign) => targets.map(() => sign));
      const Q = signs.map((yi, i) => signs.map((yt, t) => yi * yt * K[i % K.length][t % K.length]));
      const { epsilon } = settings.of(TUBE);
      const s = signs.map((sign, t) => (labels === 'binary' ? 1 : sign * targets[t % K.length] - epsilon));
      const [C, isSquared] = [settings.of(DUAL_PARAMETERS).C, penaltyOf(settings) === 'l2'];
      if (isSquared) for (const [t, row] of Q.entries()) row[t] += 1 / C;
      return minimiseQuadratic({ Q, s, signs, lower: 0, upper: isSquared ? Number.POSITIVE_INFINITY : C }).objective;
    },
  };
}
