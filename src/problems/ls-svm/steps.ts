import type { Row } from '../../engine/kernel/kernel-matrix.ts';
import { exactStep, type System } from './system.ts';

/** Minimises D along e_i - e_j, given row i. */
export function pairStep(system: System, i: number, Ki: Row, j: number): void {
  const { alpha, v, ridge } = system;
  const slope = v.values[i] - v.values[j];
  const delta = exactStep(slope, system.curvature(i, Ki, j));
  alpha[i] += delta;
  alpha[j] -= delta;
  system.objective -= (delta * slope) / 2;
  v.values[i] -= delta * ridge;
  v.values[j] += delta * ridge;
  v.subtractDifference(delta, Ki, system.kernel.row(j));
}

/** The change of alpha_k that minimises D, bounds aside. */
export function coordinateOptimum(system: System, k: number): number {
  return exactStep(system.v.values[k] - system.bias, system.diagonal(k));
}

/** The rise of D if alpha_k changed by `t`. */
export function coordinateCost(system: System, k: number, t: number): number {
  return t * ((t * system.diagonal(k)) / 2 - (system.v.values[k] - system.bias));
}

/** alpha_k += t */
export function coordinateStep(system: System, k: number, t: number): void {
  const Kk = system.kernel.row(k);
  system.objective += coordinateCost(system, k, t);
  system.alpha[k] += t;
  system.total += t;
  system.refreshSides(k);
  system.v.values[k] -= t * system.ridge;
  system.v.subtractPair(t, Kk, 0, Kk);
}
