import { kernelOf } from '../../kernel-settings.ts';
import { type Family, family } from '../../problem.ts';
import { gramMatrix } from '../../reference/dense.ts';
import { minimiseQuadratic } from '../../reference/quadratic.ts';
import { dualConformance } from '../../svm-dual/conformance.ts';
import { plattSmoFixedB } from './platt-smo-fixed-b.ts';
import { fixedThresholdSvc } from './problem.ts';

export const fixedThresholdFamily: Family = family(fixedThresholdSvc, [plattSmoFixedB], {
  cases: dualConformance('binary').cases,
  optimum(dataset, settings) {
    const y = dataset.labels;
    const K = gramMatrix(kernelOf(settings, dataset), dataset.matrix);
    const Q = K.map((row, i) => row.map((entry, t) => y[i] * y[t] * entry));
    return minimiseQuadratic({ Q, s: K.map(() => 1), lower: 0, upper: settings.number('C') }).objective;
  },
});
