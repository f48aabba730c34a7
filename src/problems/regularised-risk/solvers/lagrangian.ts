// The Lagrangian SVM of Mangasarian and Musicant: Algorithm 10.5 of Schölkopf and Smola, "Learning with Kernels", 2002.
// With r = lambda m and Q = yy'(K + 1) + r I, it minimises 1/2 a'Qa - sum a over a >= 0.
// Departures: (10.106) is the dual of half the squared hinge loss, and the offset is added, as b = y'a. The book stops
// on the step in a; this stops on the step in Q a, which bounds the gradient of the risk.

import { denseKernel, inner } from '../../../engine/kernel/kernel-algebra.ts';
import { cholesky } from '../../../engine/vectors/cholesky.ts';
import { InputError } from '../../../support/errors.ts';
import { Deadline } from '../../core/deadline.ts';
import { FACTORISATION_MATRICES, requireMatrices } from '../../core/memory.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Risk } from '../risk.ts';

const PARAMETERS = {
  relaxation: { about: 'The multiple of lambda m in the update; it converges below 2', default: 1.9, above: 0 },
} as const satisfies Parameters;

export const lagrangian: Solver<Risk> = {
  name: 'lagrangian-svm',
  about: 'The Lagrangian SVM: a fixed-point iteration for the squared hinge loss',
  monotone: false,
  parameters: PARAMETERS,
  metrics: { contraction: { kind: 'ratio', about: 'The largest ratio of a step in Q a to the step before it' } },
  solve({ kernel, y, loss, lambda, tol, model }, run, { memory }) {
    if (loss.name !== 'squared-hinge')
      throw new InputError(
        `lagrangian-svm minimises the squared-hinge loss, not the ${loss.name} loss; use two classes and that loss, or another solver`,
      );
    const m = y.length;
    const r = lambda * m;
    const pull = run.settings.of(PARAMETERS).relaxation * r;
    requireMatrices(memory, FACTORISATION_MATRICES, m);
    const deadline = new Deadline(run);
    const Q = deadline.attempt(() => {
      const rows = denseKernel(kernel, deadline.check);
      for (const [s, row] of rows.entries()) for (let t = 0; t < m; t++) row[t] = y[s] * y[t] * (row[t] + 1);
      return cholesky(rows, r, undefined, deadline.check);
    });
    if (!Q) return model;
    const enough = tol * Math.min(1, pull / r) * Math.sqrt(m / (1 + kernel.largestDiagonal));
    let Qa: Float64Array = y.map(() => 1);
    let [last, contraction] = [Number.POSITIVE_INFINITY, 0];
    for (;;) {
      const a = Q.solve(Qa);
      const next = Qa.map((value, t) => Math.max(0, value - 1 - pull * a[t]) + 1);
      model.set(a.map((value, t) => y[t] * value));
      model[m] = inner(y, a);
      const change = next.map((value, t) => value - Qa[t]);
      const step = Math.sqrt(inner(change, change));
      contraction = Math.max(contraction, step / last);
      run.report('contraction', contraction);
      if (!(step < last)) run.end('stalled');
      if (step < enough || !run.next()) return model;
      [Qa, last] = [next, step];
    }
  },
};
