// When SMO should hand over to the active set. SMO is the cheaper way to bring variables to their bounds, and Newton steps
// the cheaper way to settle the free ones. So the switch waits until few steps change a variable's status, and then
// comes if the steps that SMO still needs would cost more than the factor. Costs are rough nanoseconds, from counts
// alone, so every machine takes the same steps. The constants were fitted on the benchmark's fits and its a4a grid.
import { BLOCK } from '../../../../engine/vectors/updated-factor.ts';
import type { Dual } from '../../dual/dual.ts';

const MOST_CHANGES_PER_STEP = 0.125;
/** For each tenfold fall of the gap, SMO takes as many steps as so far, and at least these for each free variable. */
const STEPS_PER_FREE = 2;
const EXPECTED_ROUNDS = 4;
/** Times the cube of the free variables. */
const FACTOR_COST = 0.05;

const [AT_ZERO, FREE, AT_C] = [0, 1, 2];

export function pairStepCost({ size }: Dual): number {
  return 2 * size + 600;
}

export function roundCost({ size, stride }: Dual, free: number): number {
  return 0.2 * (free + BLOCK) * stride + 3 * size + 5 * free * free + 30_000;
}

export class SwitchRule {
  /** Of the active variables, at the last look. */
  free = 0;
  private readonly dual: Dual;
  /** Of all variables, by their numbers before any shrinking. */
  private readonly statuses: Uint8Array;

  constructor(dual: Dual) {
    this.dual = dual;
    this.statuses = new Uint8Array(dual.problem.y.length);
    this.look();
  }

  /** Whether to switch, after `steps` more pair steps and `iterations` in all. */
  isDue(steps: number, iterations: number): boolean {
    if (this.look() > MOST_CHANGES_PER_STEP * steps) return false;
    const { dual, free } = this;
    // Math.log may round differently on another machine.
    const decades = dual.kernel.loops.logarithm(dual.gap / dual.problem.tol) / Math.LN10;
    const stepsLeft = decades * Math.max(iterations, STEPS_PER_FREE * free);
    return stepsLeft * pairStepCost(dual) > FACTOR_COST * free * free * free + EXPECTED_ROUNDS * roundCost(dual, free);
  }

  /** Returns how many variables have changed their status since the last look. */
  private look(): number {
    const { statuses } = this;
    const { a, C, copies, stride, kernel } = this.dual;
    const { active, points } = kernel;
    let changes = 0;
    let free = 0;
    for (let copy = 0; copy < copies; copy++) {
      for (let t = 0; t < active.length; t++) {
        const value = a[copy * stride + t];
        const status = value <= 0 ? AT_ZERO : value < C ? FREE : AT_C;
        const variable = copy * points.length + active[t];
        if (status === FREE) free++;
        if (status !== statuses[variable]) changes++;
        statuses[variable] = status;
      }
    }
    this.free = free;
    return changes;
  }
}
