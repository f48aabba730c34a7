import type { Conformance } from '../core/problem.ts';
import { gramMatrix } from '../core/reference/dense.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { dualConformance } from '../svm/dual/conformance.ts';
import { HULL_PARAMETERS } from './hulls.ts';

/** The optimum of two hulls comes from the SVM's, so these checks test the equivalence of the two as well. */
export const nearestPointConformance: Conformance = {
  cases: (seed, solver) =>
    dualConformance('binary')
      .cases(seed, solver)
      .map((one) => ({ ...one, settings: { ...one.settings, tol: 1e-8 } })),
  optimum(dataset, settings) {
    const { geometry, C } = settings.of(HULL_PARAMETERS);
    const y = [...dataset.labels];
    const ones = y.map(() => 1);
    const ridge = geometry === 'reduced-hulls' ? 0 : 1 / C;
    const constant = geometry === 'minimum-norm' ? 1 : 0;
    const Q = gramMatrix(kernelOf(settings, dataset), dataset.matrix).map((row, i) =>
      row.map((value, t) => y[i] * y[t] * (value + constant) + (i === t ? ridge : 0)),
    );
    if (geometry === 'minimum-norm')
      return minimiseQuadratic({ Q, s: y.map(() => 0), signs: ones, total: 1, lower: 0, upper: 1 }).objective;
    const upper = ridge > 0 ? Number.POSITIVE_INFINITY : C;
    const { x, objective } = minimiseQuadratic({ Q, s: ones, signs: y, lower: 0, upper });
    const rho = x.reduce((sum, value) => sum + value, 0);
    return (objective + rho) * (2 / rho) ** 2;
  },
};
