import type { Measurements } from '../core/metrics.ts';
import type { FitInput, Judgement } from '../core/problem.ts';
import { FEASIBILITY_SLACK } from '../core/tolerance.ts';
import type { Objective } from './objective.ts';
import type { FeatureSink, Oracle } from './oracle.ts';

/** At the optimum a coordinate of u can sit on the threshold, and rounding then leaves a trace of a weight. */
const LEAST_WEIGHT = 1e-5;
/** A chain can have exponentially many violated outputs. */
const MOST_VIOLATORS = 2000;

class Product implements FeatureSink {
  value = 0;
  private readonly w: Float64Array;

  constructor(w: Float64Array) {
    this.w = w;
  }

  add(index: number, value: number): void {
    this.value += this.w[index] * value;
  }
}

/** Measures a dual point with oracle calls of its own. */
export class Judge {
  private readonly oracle: Oracle;
  private readonly input: FitInput;
  private readonly objective: Objective;
  private readonly w: Float64Array;

  constructor(oracle: Oracle, input: FitInput, objective: Objective, w: Float64Array) {
    this.oracle = oracle;
    this.input = input;
    this.objective = objective;
    this.w = w;
  }

  /** Sparsity and test scores alone, which need no pass over the training set. */
  glance(u: Float64Array): Measurements {
    return { 'nonzero-weights': this.threshold(u).nonzero, ...this.testScores() };
  }

  judge(u: Float64Array, gain: number): Judgement {
    const { c, rho1, rho2, tol, summed } = this.objective;
    const { nonzero, absolutes, squares } = this.threshold(u);
    const { slack, truncated } = summed ? this.summedSlack() : { slack: this.largestSlack(), truncated: 0 };
    const primal = rho1 * absolutes + (rho2 * squares) / 2 + c * slack;
    const dual = gain - (rho2 * squares) / 2;
    const gap = primal - dual;
    if (truncated === 0 && gap < -FEASIBILITY_SLACK * Math.max(1, primal, gain))
      throw new Error(`the dual ${dual} exceeds the primal ${primal}, so the multipliers break a constraint`);
    const perExample = Math.max(0, gap) / (c * this.input.train.length);
    const judged = {
      objective: 0 - dual,
      'primal-objective': primal,
      'dual-objective': dual,
      'kkt-gap': perExample,
      'duality-gap': primal > 0 ? (100 * Math.max(0, gap)) / primal : 0,
      'nonzero-weights': nonzero,
      ...(summed && { 'truncated-examples': truncated }),
    };
    // A user's oracle names its scores, and must not replace what was judged.
    return {
      optimal: truncated === 0 && perExample <= tol,
      measurements: { ...judged, ...this.testScores(), ...judged },
    };
  }

  /** Sets w from u. */
  private threshold(u: Float64Array): { nonzero: number; absolutes: number; squares: number } {
    const { w } = this;
    const { rho1, rho2 } = this.objective;
    let [nonzero, absolutes, squares] = [0, 0, 0];
    w.fill(0);
    for (let j = 0; j < w.length; j++) {
      const excess = Math.abs(u[j]) - rho1;
      if (excess <= 0) continue;
      const size = excess / rho2;
      w[j] = u[j] < 0 ? -size : size;
      if (size > LEAST_WEIGHT) nonzero++;
      absolutes += size;
      squares += size * size;
    }
    return { nonzero, absolutes, squares };
  }

  private testScores(): Measurements {
    const { oracle, input, w } = this;
    return input.test.length > 0 ? oracle.score(input.test, (row) => oracle.argmax(row, w, 0)) : {};
  }

  private largestSlack(): number {
    const { oracle, w } = this;
    const { lossScale } = this.objective;
    const margins = new Product(w);
    let loss = 0;
    for (const row of this.input.train) {
      const y = oracle.argmax(row, w, lossScale);
      loss += oracle.loss(row, y);
      oracle.difference(row, y, margins);
    }
    return lossScale * loss - margins.value;
  }

  private summedSlack(): { slack: number; truncated: number } {
    let [slack, truncated] = [0, 0];
    for (const row of this.input.train) {
      const found = this.oracle.violations?.(row, this.w, this.objective.lossScale, MOST_VIOLATORS);
      for (const violation of found ?? []) slack += violation;
      if (!found || found.length >= MOST_VIOLATORS) truncated++;
    }
    return { slack, truncated };
  }
}
