// At the limit of float64 a solver's steps can go on changing last bits for ever, so no single step shows the halt.

import type { Run } from './solver-run.ts';
import { ROUNDING_SLACK } from './tolerance.ts';

export interface Descent {
  /** Read only now and then, so it may take a pass over the variables. */
  objective(): number;
  /** Iterations before the first look. */
  readonly patience?: number;
  /** A gap above this is not the work of rounding. */
  noise?(): number;
}

const PATIENCE = 1000;
const STUCK_SHARE = 0.99;
/**
 * Without a bound on the noise, a gap passes for rounding only below this share of the objective, and after several
 * looks. Real descent has plateaus: klr-smo spends 100,000 iterations on one, at a gap of 5e-4, and then converges.
 */
const [GUESSED_NOISE, GUESSED_LOOKS] = [ROUNDING_SLACK, 4];

/**
 * Looks back each time the iterations have doubled. The run has stalled if, since the last look, the least gap has hardly
 * fallen and the mean iteration changed the objective by less than its last bit.
 */
export class Progress {
  private readonly run: Run;
  private readonly descent: Descent;
  private iterations = 0;
  private stuckLooks = 0;
  private nextLook: number;
  private leastGap: number = Number.POSITIVE_INFINITY;
  private last = { leastGap: Number.NaN, objective: Number.NaN };

  constructor(run: Run, descent: Descent) {
    this.run = run;
    this.descent = descent;
    this.nextLook = descent.patience ?? PATIENCE;
  }

  /** Takes the place of `run.next`. Without a gap, the objective alone decides. */
  next(gap = 0): boolean {
    if (gap < this.leastGap) this.leastGap = gap;
    if (++this.iterations === this.nextLook) this.look();
    return this.run.next();
  }

  private look(): void {
    const { descent, leastGap, last, iterations } = this;
    const objective = descent.objective();
    const lastBits = (iterations / 2) * Number.EPSILON * Math.abs(objective);
    const isFlat = !Number.isFinite(objective) || Math.abs(objective - last.objective) <= lastBits;
    const isStuck = isFlat && leastGap >= STUCK_SHARE * last.leastGap;
    this.stuckLooks = isStuck ? this.stuckLooks + 1 : 0;
    const isRounding = (): boolean =>
      descent.noise
        ? leastGap <= descent.noise()
        : this.stuckLooks >= GUESSED_LOOKS && !(leastGap > GUESSED_NOISE * Math.max(1, Math.abs(objective)));
    if (isStuck && isRounding()) this.run.end('stalled');
    this.last = { leastGap, objective };
    this.nextLook = 2 * iterations;
  }
}
