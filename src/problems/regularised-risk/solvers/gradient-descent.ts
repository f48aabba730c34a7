// Gradient descent in function space or in coefficient space.
// Schölkopf and Smola, "Learning with Kernels", 2002, section 10.6.1; (10.94) to (10.98) lack the factor 1 / m.
// The book advises a line search and gives none. This one doubles the last rate, then halves it until Armijo's test
// passes. On a loss with a kink it can stall short of the minimum.
import { addScaled, inner, kernelTimes } from '../../../engine/kernel/kernel-algebra.ts';
import { Deadline } from '../../core/deadline.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import { gradientOf, normOf, type Risk, riskOf } from '../risk.ts';

const ARMIJO = 0.3;
const MOST_HALVINGS = 100;

function stepped(x: Float64Array, rate: number, direction: Float64Array): Float64Array {
  const result = x.slice();
  addScaled(result, -rate, direction);
  return result;
}

const PARAMETERS = {
  space: { about: 'The space whose gradient is followed', choices: ['function', 'coefficient'], default: 'function' },
} as const satisfies Parameters;

function descend(risk: Risk, run: Run, { check }: Deadline): void {
  const { kernel, y, model, tol } = risk;
  const m = y.length;
  const inFunctionSpace = run.settings.of(PARAMETERS).space === 'function';
  const Kw = new Float64Array(m);
  for (let rate = 1; ; rate *= 2) {
    const g = gradientOf(risk, model, Kw);
    const Kg = kernelTimes(kernel, g, check);
    if (normOf(g, Kg) < tol || !run.next()) return;
    const d = inFunctionSpace ? g : Float64Array.from([...Kg, g[m]]);
    const Kd = inFunctionSpace ? Kg : kernelTimes(kernel, d, check);
    const [here, slope] = [riskOf(risk, model, Kw), inner(Kg, d) + g[m] * d[m]];
    const descends = (): boolean =>
      riskOf(risk, stepped(model, rate, d), stepped(Kw, rate, Kd)) < here - ARMIJO * rate * slope;
    let halvings = 0;
    for (; halvings < MOST_HALVINGS && !descends(); halvings++) rate /= 2;
    if (halvings === MOST_HALVINGS) return;
    addScaled(model, -rate, d);
    addScaled(Kw, -rate, Kd);
  }
}

export const gradientDescent: Solver<Risk> = {
  name: 'gradient-descent',
  about: 'Gradient descent with a backtracking line search',
  monotone: true,
  mayNotConverge: true,
  parameters: PARAMETERS,
  solve(risk, run) {
    const deadline = new Deadline(run);
    deadline.attempt(() => descend(risk, run, deadline));
    return risk.model;
  },
};
