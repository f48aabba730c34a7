// SesquiSMO: 2SMO with margins of at least 1, and hence lambda >= 0. Joshi, Jayadeva, Ramakrishnan and Chandra.
// The paper does not clip the step at 0, which the bound needs. Nor is the inequality redundant, as it says: this is
// the squared-hinge SVM with a penalised bias.
import type { Solver } from '../../core/problem.ts';
import { BIAS_PENALTY, forms } from '../forms.ts';
import { coordinateOptimum } from '../steps.ts';
import type { System } from '../system.ts';
import { descendByViolation, twoSmo } from './2smo.ts';

function clippedStep(system: System, k: number): number {
  const { alpha, y } = system;
  return y[k] * Math.max(y[k] * coordinateOptimum(system, k), -y[k] * alpha[k]);
}

export const sesquiSmo: Solver<System> = {
  ...twoSmo,
  name: 'sesqui-smo',
  about: 'Single-variable SMO for the relaxed squared-hinge SVM; classification only',
  parameters: { ...forms('squared-hinge'), ...BIAS_PENALTY },
  solve: (system, run) => descendByViolation(system, run, clippedStep),
};
