// If a solves the SVM with linear slacks and rho is its sum, then 2a/rho gives the nearest points of the hulls reduced
// by mu = 2C/rho (López, Barbero and Dorronsoro 2008, appendix). So the mu that belongs to C is known only afterwards.

import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import { Settings } from '../core/settings.ts';
import { RUN_PARAMETERS, Run } from '../core/solver-run.ts';
import { openDual } from '../svm/dual/open-dual.ts';
import { smoFromTwoPoints } from '../svm/solvers/pairs/smo-l1.ts';

/** Runs smo-l1 to the fit's own tolerance. `kernel` must not be the one whose counts are reported. */
export function muForPenalty(kernel: KernelMatrix, y: Float64Array, settings: Settings, arena: Arena): number {
  const C = settings.number('C');
  const inherited = ['tol', 'relTol', 'timeLimit'].filter((name) => settings.has(name));
  const run = new Run(
    new Settings(RUN_PARAMETERS, Object.fromEntries(inherited.map((name) => [name, settings.number(name)]))),
  );
  const a = smoFromTwoPoints(openDual({ kernel, y, z: y, C }, settings, arena), run);
  if (run.ending?.endsWith('limit'))
    throw new Error(`the SVM that gives mu ended at its ${run.ending}; set mu, or loosen the tolerance`);
  return (2 * C) / a.reduce((sum, value) => sum + value, 0);
}
