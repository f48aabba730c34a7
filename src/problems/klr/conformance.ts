import type { Conformance } from '../core/problem.ts';
import { dot, gramMatrix } from '../core/reference/dense.ts';
import { awkwardDatasets } from '../core/reference/small-data.ts';
import type { Values } from '../core/settings.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { KLR_PARAMETERS } from './problem.ts';

const VARIANTS: readonly Values[] = [
  { C: 10, gamma: 0.5 },
  { C: 0.5, kernel: 'linear' },
  { C: 20, gamma: 1, lambda: 4, floor: 0.5 },
];
const QUADRATIC: Values = { C: 0.5, kernel: 'polynomial', degree: 2, coef0: 1 };
const MOST_SWEEPS = 20_000;

export const klrConformance: Conformance = {
  cases: (seed, solver) =>
    [...awkwardDatasets('binary', seed)].flatMap(([name, dataset]) =>
      (solver.name === 'two-gaussians-bayes' ? [QUADRATIC] : VARIANTS).map((variant) => ({
        name,
        dataset,
        settings: { ...variant, tol: 1e-6 },
      })),
    ),
  /** Goes round all pairs, and bisects each one's slope. */
  optimum(dataset, settings) {
    const K = gramMatrix(kernelOf(settings, dataset), dataset.matrix);
    const y = [...dataset.labels];
    const { C, lambda = 0, floor: givenFloor } = settings.of(KLR_PARAMETERS);
    const floor = Math.max(givenFloor, 1e-12);
    const w = y.map((label) => (label * C) / 2 / y.filter((other) => other === label).length);
    const slope = (t: number): number => dot(K[t], w) + y[t] * (Math.log((y[t] * w[t]) / (C - y[t] * w[t])) - lambda);
    const ends = (t: number): number[] => (y[t] > 0 ? [floor, C - floor] : [floor - C, -floor]);
    for (let sweep = 0, moved = C; sweep < MOST_SWEEPS && moved > 1e-7 * C; sweep++) {
      moved = 0;
      for (let i = 0; i < y.length; i++) {
        for (let j = 0; j < i; j++) {
          const [old, sum] = [w[i], w[i] + w[j]];
          let [low, high] = [Math.max(ends(i)[0], sum - ends(j)[1]), Math.min(ends(i)[1], sum - ends(j)[0])];
          for (let halving = 0; halving < 36; halving++) {
            w[i] = (low + high) / 2;
            w[j] = sum - w[i];
            if (slope(i) > slope(j)) high = w[i];
            else low = w[i];
          }
          moved = Math.max(moved, Math.abs(w[i] - old));
        }
      }
    }
    return w.reduce((sum, value, t) => {
      const a = y[t] * value;
      return sum + (value * dot(K[t], w)) / 2 + a * Math.log(a / C) + (C - a) * Math.log(1 - a / C) - lambda * a;
    }, 0);
  },
};
