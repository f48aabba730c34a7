import type { Loops } from '../wasm/loops.ts';

export const KERNEL_NAMES = ['rbf', 'linear', 'polynomial', 'sigmoid'] as const;

/** rbf: exp(-gamma |x-z|^2). linear: x.z. polynomial: (gamma x.z + coef0)^degree. sigmoid: tanh(gamma x.z + coef0). */
export interface Kernel {
  readonly name: (typeof KERNEL_NAMES)[number];
  readonly gamma: number;
  readonly coef0: number;
  readonly degree: number;
}

/** Turns `count` dot products into row entries. `norms` and `norm` are the squared lengths on the two sides. */
export function applyKernel(
  loops: Loops,
  kernel: Kernel,
  out: number,
  dots: number,
  norms: number,
  count: number,
  norm: number,
): void {
  const { name, gamma, coef0, degree } = kernel;
  loops.kernelValues(out, dots, norms, count, norm, KERNEL_NAMES.indexOf(name), gamma, coef0, degree);
}
