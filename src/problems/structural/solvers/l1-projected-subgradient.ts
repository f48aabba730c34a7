// Subgradient steps on the slacks, with w projected on an L1 ball after each pass: the baseline of the SAPM paper,
// section V.1. The projection is that of Duchi, Shalev-Shwartz, Singer and Chandra 2008.
// The paper prints no step size and no stopping rule; here the t-th step is eta / sqrt(t), and the passes are fixed.
// The method has no multipliers, so its gain stays 0 and its duality gap says nothing.

import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { STOP_AFTER_ALIAS } from '../../core/stop-after.ts';
import type { Margins } from '../margins.ts';

export function projectOnBall(w: Float64Array, radius: number): void {
  const sizes: number[] = [];
  for (let j = 0; j < w.length; j++) if (w[j] !== 0) sizes.push(Math.abs(w[j]));
  let [sum, shrinkage] = [0, 0];
  for (const [k, size] of Float64Array.from(sizes).sort().reverse().entries()) {
    sum += size;
    if (size > (sum - radius) / (k + 1)) shrinkage = (sum - radius) / (k + 1);
  }
  if (shrinkage <= 0) return;
  for (let j = 0; j < w.length; j++) if (w[j] !== 0) w[j] = Math.sign(w[j]) * Math.max(0, Math.abs(w[j]) - shrinkage);
}

const PARAMETERS = {
  radius: { about: 'The bound on |w|_1', default: 100, above: 0 },
  eta: { about: 'The first step size', default: 1, above: 0 },
  maxPasses: { ...STOP_AFTER_ALIAS, default: 100, least: 1 },
} as const satisfies Parameters;

export const l1ProjectedSubgradient: Solver<Margins> = {
  name: 'l1-projected-subgradient',
  about: 'Subgradient descent on the slacks alone, within an L1 ball',
  monotone: false,
  mayNotConverge: true,
  hasOtherObjective: true,
  parameters: PARAMETERS,
  solve(task, run) {
    const w = task.u;
    const { eta, radius } = run.settings.of(PARAMETERS);
    for (let t = 1; task.nextPass(run); ) {
      for (let i = 0; i < task.n && !task.deadline.hasPassed(); i++, t++) {
        const constraint = task.constraint(i, task.mostViolated(i, w));
        task.vectors.addTo(w, constraint, eta / Math.sqrt(t));
        task.vectors.release(constraint);
      }
      projectOnBall(w, radius);
    }
    return task.finish(run);
  },
};
