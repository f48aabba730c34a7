// Functional gain SMO: second-order SMO with i = argmax |G|.
// Bo, Jiao and Wang, "Working set selection using functional gain for LS-SVM", 2007, as Yu, Ma and Li (2022) give it.
// Their (15) and (16) print argmin for argmax.
import type { Solver } from '../../core/problem.ts';
import { pairStep } from '../steps.ts';
import type { System } from '../system.ts';
import { secondOrderLoop, smo2 } from './smo2.ts';

export function largestGradient(system: System): number {
  return system.farthestFrom(0);
}

export const fgsmo: Solver<System> = {
  ...smo2,
  name: 'fgsmo',
  about: 'Functional gain SMO',
  iterationCost: { each: 7 / 6, source: 'midway between 3n and 4n operations (Yu, Ma and Li 2022)' },
  solve: (system, run) => secondOrderLoop(system, run, largestGradient, pairStep),
};
