import { type Family, family } from '../../core/problem.ts';
import { gramMatrix } from '../../core/reference/dense.ts';
import { minimiseQuadratic } from '../../core/reference/quadratic.ts';
import { kernelOf } from '../../kernel/kernel-settings.ts';
import { dualConformance } from '../dual/conformance.ts';
import { DUAL_PARAMETERS } from '../dual/instance.ts';
import { plattSmoFixedB } from '../solvers/heuristic/platt-smo-fixed-b.ts';
import { fixedThresholdSvc } from './problem.ts';

export const fixedThresholdFamily: Family = family(fixedThresholdSvc, [plattSmoFixedB], {
  cases: dualConformance('binary').cases,
  optimum(dataset, settings) {
    const y = dataset.labels;
    const K = gramMatrix(kernelOf(settings, dataset), dataset.matrix);
    const Q = K.map((row, i) => row.map((entry, t) => y[i] * y[t] * entry));
    return minimiseQuadratic({ Q, s: K.map(() => 1), lower: 0, upper: settings.of(DUAL_PARAMETERS).C }).objective;
  },
});
