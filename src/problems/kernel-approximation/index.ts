import { type Family, family } from '../problem.ts';
import { awkwardDatasets } from '../reference/small-data.ts';
import type { Values } from '../settings.ts';
import { pca } from './pca.ts';
import { kernelApproximation } from './problem.ts';
import { sgma, sgmaRandom } from './sgma.ts';

const VARIANTS: readonly Values[] = [{ gamma: 0.5 }, { kernel: 'linear' }];

export const kernelApproximationFamily: Family = family(kernelApproximation, [sgma, sgmaRandom, pca], {
  cases: (seed) =>
    [...awkwardDatasets('binary', seed)].flatMap(([name, dataset]) =>
      VARIANTS.map((variant) => ({ name, dataset, settings: { ...variant, tol: 1e-9 } })),
    ),
  // With no limit on the rank, nothing is left over.
  optimum: () => 0,
});
