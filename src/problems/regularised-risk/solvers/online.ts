// Online learning: Algorithm 10.6 of Schölkopf and Smola, "Learning with Kernels", 2002, section 10.6.3.
// An iteration is one example, in the order of the rows: shrink the old coefficients, then add a term for it.
// Departures: (10.132) and (10.134) move rho the wrong way, and (10.139) and (10.140) lack the rate. The book's nu
// rules fix lambda = 1; here it stays a setting.
import { inner } from '../../../engine/kernel/kernel-algebra.ts';
import { range } from '../../../support/collections.ts';
import { InputError } from '../../../support/errors.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { expand } from '../../kernel/expansion.ts';
import { type Risk, requireClasses } from '../risk.ts';

interface Rule {
  readonly name: string;
  readonly about: string;
  readonly needsClasses?: boolean;
  readonly withoutOffset?: boolean;
  /** For a nu rule: 1 if an update widens the level (a tube), and -1 if it narrows it (a margin). */
  readonly adapts?: 1 | -1;
  /** The new coefficient, over the rate. */
  push(y: number, f: number, level: number, risk: Risk): number;
}

const RULES: readonly Rule[] = [
  {
    name: 'online',
    about: "Stochastic gradient descent on the problem's loss",
    push: (y, f, _, { loss }) => -loss.slope(y, f),
  },
  // With the book's strict inequality, the perceptron would never leave f = 0.
  {
    name: 'online-perceptron',
    about: 'The kernel perceptron',
    needsClasses: true,
    push: (y, f) => (y * f <= 0 ? y : 0),
  },
  {
    name: 'online-nu-svc',
    about: 'Online classification whose margin adapts to a share nu of margin errors',
    needsClasses: true,
    adapts: -1,
    push: (y, f, rho) => (y * f < rho ? y : 0),
  },
  {
    name: 'online-novelty',
    about: 'Online novelty detection, which ignores the labels and flags a share nu of the examples',
    withoutOffset: true,
    adapts: -1,
    push: (_y, f, rho) => (f < rho ? 1 : 0),
  },
  {
    name: 'online-nu-svr',
    about: 'Online regression whose tube adapts to leave a share nu of the examples outside',
    adapts: 1,
    push: (y, f, epsilon) => (Math.abs(y - f) > epsilon ? Math.sign(y - f) : 0),
  },
];

const PARAMETERS = {
  rate: { about: 'Learning rate; times lambda it must be below 1', default: 0.1, above: 0 },
  passes: { about: 'Passes over the training rows', default: 1, least: 1, integer: true },
  window: { about: 'Keep only the terms of this many latest examples', least: 1, integer: true },
} as const satisfies Parameters;
const NU = {
  nu: { about: 'The share of examples that should cause an update', default: 0.1, above: 0, most: 1 },
} as const satisfies Parameters;

function online({ name, about, needsClasses, withoutOffset, adapts, push }: Rule): Solver<Risk> {
  return {
    name,
    about,
    monotone: false,
    mayNotConverge: true,
    hasOtherObjective: true,
    parameters: { ...PARAMETERS, ...(adapts && NU) },
    metrics: {
      'update-fraction': { kind: 'ratio', about: 'Share of the examples that added a term' },
      level: { kind: 'loss', isNeutral: true, about: 'The margin or tube width that a nu rule ended with' },
      'truncation-error': { kind: 'solver-error', about: 'The norm of what the window has cut from the function' },
    },
    solve(risk, run) {
      const { kernel, y, lambda, model } = risk;
      const m = y.length;
      const { rate, passes, window = Number.POSITIVE_INFINITY } = run.settings.of(PARAMETERS);
      const { nu } = run.settings.of(NU);
      const decay = 1 - rate * lambda;
      if (needsClasses) requireClasses(risk, name);
      if (decay <= 0) throw new InputError(`rate times lambda is ${rate * lambda}; lower one until it is below 1`);
      const cut = new Float64Array(m);
      const terms: { readonly step: number; weight: number }[] = [];
      let [level, updates] = [0, 0];
      for (let step = 0; step < passes * m && run.next(); step++) {
        const t = step % m;
        const sources = Int32Array.from(terms.map((term) => term.step % m));
        const [sum] = kernel.product(sources, Float64Array.from(terms.map((term) => term.weight)), Int32Array.of(t));
        const weight = rate * push(y[t], sum + model[m], level, risk);
        for (const term of terms) term.weight *= decay;
        for (let s = 0; s < m; s++) cut[s] *= decay;
        if (weight !== 0) terms.push({ step, weight });
        if (terms.length > 0 && terms[0].step <= step - window) cut[terms[0].step % m] += terms.splice(0, 1)[0].weight;
        model.fill(0, 0, m);
        for (const term of terms) model[term.step % m] += term.weight;
        if (!withoutOffset) model[m] += weight;
        if (adapts) level += adapts * rate * (Number(weight !== 0) - nu);
        updates += Number(weight !== 0);
      }
      const cutSums = run.offClock(() => expand(kernel, cut, range(0)).train.values);
      run.report('truncation-error', Math.sqrt(Math.max(0, inner(cut, cutSums))));
      run.report('update-fraction', updates / Math.max(1, run.iterations));
      if (adapts) run.report('level', level);
      run.end('stopped');
      return model;
    },
  };
}

export const ONLINE_SOLVERS: readonly Solver<Risk>[] = RULES.map(online);
