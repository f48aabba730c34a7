// At the limit of float64 a solver's steps can go on changing last bits for ever, so no single step shows the halt.
import type { Run } from './solver-run.ts';

export interface Descent {
  /** Read only now and then, so it may take a pass over the variables. */
  objective(): number;
  /** Iterations before the first look. */
  readonly patience?: number;
  /** For a method that can cycle of its own accord: a gap above this is not the work of rounding. */
  noise?(): number;
}

const PATIENCE = 1000;
const STUCK_SHARE = 0.99;

/**
 * Looks back each time the iterations have doubled. The run has stalled if, since the last look, the least gap has hardly
 * fallen and the mean iteration changed the objective by less than its last bit.
 */
export class Progress {
  private readonly run: Run;
  private readonly descent: Descent;
  private iterations = 0;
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
    if (isStuck && leastGap <= (descent.noise?.() ?? leastGap)) this.run.end('stalled');
    this.last = { leastGap, objective };
    this.nextLook = 2 * iterations;
  }
}
