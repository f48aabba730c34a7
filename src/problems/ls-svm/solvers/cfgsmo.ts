// Conjugate functional gain SMO: FGSMO's pair direction h, made conjugate to the previous direction s.
// Yu, Ma and Li, "A fast conjugate functional gain sequential minimal optimization training algorithm for LS-SVM
// model", 2022, Algorithm 4. Departures:
// - G starts at -y. From the printed G = 0 the loop never runs.
// - h = e_j - e_i. With the prose's e_i - e_j, G converges all the same, and the result is -alpha.
// - tau and rho are found before t is updated, so that one pass updates t and G and selects the next i.
// - If rounding leaves no curvature along the new direction, the step is a plain FGSMO step.
import type { Row } from '../../../engine/kernel/kernel-matrix.ts';
import type { Solver } from '../../core/problem.ts';
import { exactStep, type System } from '../system.ts';
import { DeferredDirection } from './deferred-direction.ts';
import { fgsmo, largestGradient } from './fgsmo.ts';
import { secondOrderLoop } from './smo2.ts';

/** Below this share of eta, tau is mostly cancellation. */
const LEAST_CURVATURE = 1e-10;

export const cfgsmo: Solver<System> = {
  ...fgsmo,
  name: 'cfgsmo',
  about: 'Conjugate functional gain SMO',
  iterationCost: { each: 3 / 2, source: 'midway between 4n and 5n operations (Yu, Ma and Li 2022)' },
  solve(system, run) {
    const { v, ridge, kernel } = system;
    const s = new DeferredDirection(system.alpha);
    system.deferred = s;
    // t = Qs and tau = s'Qs
    const t = system.problem.arena.floats(v.values.length);
    let tau = 1;

    function conjugateStep(_system: System, i: number, Ki: Row, j: number): void {
      const eta = system.curvature(i, Ki, j);
      let r = (t[i] - t[j]) / tau;
      if (eta - r * r * tau < LEAST_CURVATURE * eta) r = 0;
      tau = eta - r * r * tau;
      const slope = v.values[j] - v.values[i];
      const rho = exactStep(slope, tau);
      s.turnAndStep(r, i, j, rho);
      system.objective -= (rho * slope) / 2;
      v.values[j] -= rho * ridge;
      v.values[i] += rho * ridge;
      v.subtractConjugate(rho, t, r, kernel.row(j), Ki);
      t[j] += ridge;
      t[i] -= ridge;
    }

    return secondOrderLoop(system, run, largestGradient, conjugateStep);
  },
};
