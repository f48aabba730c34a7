// If a solves the SVM with linear slacks and rho is its sum, then 2a/rho gives the nearest points of the hulls reduced
// by mu = 2C/rho (López, Barbero and Dorronsoro 2008, appendix). So the mu that belongs to C is known only afterwards.

import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import { Settings } from '../core/settings.ts';
import { RUN_PARAMETERS, Run } from '../core/solver-run.ts';
import { openDual } from '../svm/dual/open-dual.ts';
import { RELATIVE_GAIN } from '../svm/dual/pair-descent.ts';
import { smoFromTwoPoints } from '../svm/solvers/pairs/smo-l1.ts';
import { HULL_PARAMETERS } from './hulls.ts';

/** Runs smo-l1 to the fit's own tolerance. `kernel` must not be the one whose counts are reported. */
export function muForPenalty(kernel: KernelMatrix, y: Float64Array, settings: Settings, arena: Arena): number {
  const { C, tol } = settings.of(HULL_PARAMETERS);
  const { relTol } = settings.of(RELATIVE_GAIN);
  const { timeLimit } = settings.of(RUN_PARAMETERS);
  const run = new Run(new Settings(RUN_PARAMETERS, { ...(relTol && { relTol }), ...(timeLimit && { timeLimit }) }));
  const a = smoFromTwoPoints(openDual({ kernel, y, z: y, C, tol }, settings, arena), run);
  if (run.ending?.endsWith('limit'))
    throw new Error(`the SVM that gives mu ended at its ${run.ending}; set mu, or loosen the tolerance`);
  return (2 * C) / a.reduce((sum, value) => sum + value, 0);
}
