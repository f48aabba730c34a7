import type { Arena } from '../../../engine/wasm/heap.ts';
import type { Settings } from '../../core/settings.ts';
import { tiesOf, usesLibsvmNumerics } from '../../kernel/kernel-settings.ts';
import { Dual, type DualProblem } from './dual.ts';

/** A dual at a = 0, for a problem that is not the plain SVM. A variable whose y is 0 is never selected. */
export function openDual(
  form: Pick<DualProblem, 'kernel' | 'y' | 'z' | 'C' | 'tol'>,
  settings: Settings,
  arena: Arena,
): Dual {
  const libsvmSteps = usesLibsvmNumerics(settings);
  return new Dual({ ...form, ties: tiesOf(settings), libsvmSteps, arena });
}
