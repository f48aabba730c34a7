// What the three parallel solvers of Wei, Li and Guo, "Improved parallel algorithms for sequential minimal optimization
// of classification problems", have in common: steps 2 to 4 of Algorithm 1. The p ways are taken in turn on one thread,
// so the iterates depend on p and q and never on the machine. The paper's margin delta at the bounds is 0.

import { Ranking } from '../../../../engine/vectors/ranking.ts';
import { Deadline } from '../../../core/deadline.ts';
import type { Metrics } from '../../../core/metrics.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { IterationCost } from '../../../core/work.ts';
import { type Dual, TAU } from '../../dual/dual.ts';

export const WAY_PARAMETERS = {
  p: { about: 'Parallel ways: the most pairs that one iteration moves', default: 2, least: 1, integer: true },
  q: { about: 'Partners that each way lists; half of p, rounded up, if not given', least: 1, integer: true },
  idleWithinTol: { about: "A way idles while its leader's own gap, v[i] - min v, is below tol", default: false },
} as const satisfies Parameters;

export const WAY_COST: IterationCost = {
  each: 0,
  plus: { 'partner-searches': 2 / 3, 'pair-steps': 1 / 3 },
  source: 'the algorithm, with all ways on one thread: 2n products for each search and n for each step',
};

export const WAY_METRICS: Metrics = {
  'partner-searches': { kind: 'count', about: "Searches for a way's partners, over all iterations" },
  'pair-steps': { kind: 'count', about: 'Pairs moved, over all iterations' },
};

/** A variable of Up with its partners, best first, and the curvature along each of those pairs. */
export interface Way {
  readonly i: number;
  readonly partners: readonly number[];
  readonly curvatures: readonly number[];
}

export class Ways {
  readonly q: number;
  readonly p: number;
  private readonly leastGap: number;
  private readonly dual: Dual;
  private readonly ranking: Ranking;
  private readonly run: Run;
  readonly deadline: Deadline;

  constructor(dual: Dual, run: Run) {
    const { p, q = Math.ceil(p / 2), idleWithinTol } = run.settings.of(WAY_PARAMETERS);
    run.count('partner-searches', 0);
    this.run = run;
    this.deadline = new Deadline(run);
    this.dual = dual;
    this.p = p;
    this.q = q;
    this.leastGap = idleWithinTol ? dual.problem.tol : 0;
    this.ranking = new Ranking(dual.v, dual.kernel, dual.problem.arena);
  }

  /** The first variable of each way. */
  leaders(): Int32Array {
    return this.ranking.variables.slice(0, this.ranking.up(this.p));
  }

  open(i: number, most: number = this.q): Way {
    const { dual, ranking } = this;
    const partners: number[] = [];
    const curvatures: number[] = [];
    const gap = dual.v.values[i] - dual.v.min;
    if (gap > 0 && gap >= this.leastGap && !this.deadline.hasPassed()) {
      const Ki = dual.row(i);
      this.run.count('partner-searches');
      const listed = ranking.partners(most, i, Ki, dual.diagonal(i));
      for (let k = 0; k < listed; k++) {
        const j = ranking.variables[k];
        const eta = dual.diagonal(i) + dual.diagonal(j) - 2 * dual.at(Ki, j);
        partners.push(j);
        curvatures.push(eta > 0 ? eta : TAU);
      }
    }
    return { i, partners, curvatures };
  }
}
