import { type Family, family } from '../core/problem.ts';
import { awkwardDatasets } from '../core/reference/small-data.ts';
import type { Values } from '../core/settings.ts';
import { kernelApproximation } from './problem.ts';
import { pca } from './solvers/pca.ts';
import { sgma, sgmaRandom } from './solvers/sgma.ts';

const VARIANTS: readonly Values[] = [{ gamma: 0.5 }, { kernel: 'linear' }];

export const kernelApproximationFamily: Family = family(kernelApproximation, [sgma, sgmaRandom, pca], {
  cases: (seed) =>
    [...awkwardDatasets('binary', seed)].flatMap(([name, dataset]) =>
      VARIANTS.map((variant) => ({ name, dataset, settings: { ...variant, tol: 1e-9 } })),
    ),
  // With no limit on the rank, nothing is left over.
  optimum: () => 0,
});
