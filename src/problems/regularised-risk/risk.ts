// The regularised risk of Schölkopf and Smola, "Learning with Kernels", 2002, section 10.6:
//   R = mean of c(y, f) + lambda (w'Kw + b^2) / 2,   where f = K w + b.
// The offset is penalised, as the Lagrangian SVM needs, so all methods here share one strictly convex objective.
import { inner } from '../../engine/kernel/kernel-algebra.ts';
import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import { InputError } from '../../support/errors.ts';
import type { Loss } from './losses.ts';

export interface Risk {
  readonly kernel: KernelMatrix;
  readonly y: Float64Array;
  readonly loss: Loss;
  readonly lambda: number;
  readonly tol: number;
  /** w, and after it b. It starts at 0; a solver changes it in place and returns it. */
  readonly model: Float64Array;
}

export function riskOf({ y, loss, lambda }: Risk, model: Float64Array, Kw: Float64Array): number {
  const b = model[y.length];
  const total = y.reduce((sum, label, t) => sum + loss.value(label, Kw[t] + b), 0);
  return total / y.length + (lambda * (inner(Kw, model) + b * b)) / 2;
}

/** The gradient in function space, as a model: lambda w + q, then lambda b + sum q, where q = c' / m. */
export function gradientOf({ y, loss, lambda }: Risk, model: Float64Array, Kw: Float64Array): Float64Array {
  const m = y.length;
  const gradient = model.map((value) => lambda * value);
  for (let t = 0; t < m; t++) {
    const q = loss.slope(y[t], Kw[t] + model[m]) / m;
    gradient[t] += q;
    gradient[m] += q;
  }
  return gradient;
}

/** The norm of a model's function, given K times its coefficients. An indefinite K must not make it pass for 0. */
export function normOf(model: Float64Array, Kw: Float64Array): number {
  return Math.sqrt(Math.abs(inner(Kw, model)) + model[Kw.length] * model[Kw.length]);
}

export function requireClasses({ y }: Pick<Risk, 'y'>, user: string): void {
  if (y.some((label) => Math.abs(label) !== 1))
    throw new InputError(`${user} needs two classes, and the labels are numbers; choose a method for regression`);
}
