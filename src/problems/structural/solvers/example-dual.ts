import type { Run } from '../../core/solver-run.ts';
import { type Constraint, type Margins, NO_OUTPUT } from '../margins.ts';
import { type Output, sameOutput } from '../oracle.ts';

export interface Subproblem {
  /** Ends when no pair of violations differs by this much. */
  readonly tol: number;
  readonly mostSteps: number;
  /** Adds ridge/2 |change of alpha|^2. */
  readonly ridge?: number;
}

/** Keeps a step finite where two constraints have the same df. */
const LEAST_CURVATURE = 1e-12;
const STEPS_PER_LOOK = 1024;

/** It had no mass after the last solve, and has gained none since. */
export function isIdle({ idle, alpha }: Constraint): boolean {
  return idle > 0 && alpha === 0;
}

/** Constraints whose multipliers sum to c: one example's outputs, or the cuts. The first is always the true output. */
export class Simplex {
  readonly members: Constraint[];
  /** The members' violations, as of `measure`. */
  readonly g: number[] = [0];
  private readonly task: Margins;
  /** The members' products with one another, as far as they have been needed. */
  private readonly Q: number[][] = [[0]];

  constructor(task: Margins) {
    this.task = task;
    this.members = [
      { address: 0, count: 0, narrow: true, loss: 0, norm: 0, output: NO_OUTPUT, alpha: task.objective.c, idle: 0 },
    ];
  }

  /** The member for the output y of example i, if there is one. */
  placeOf(i: number, y: Output): number {
    return this.task.isTrue(i, y) ? 0 : this.members.findIndex(({ output }) => sameOutput(output, y));
  }

  add(constraint: Constraint, violation: number): void {
    this.members.push(constraint);
    this.g.push(violation);
  }

  /** Computes the violations, and returns the largest. Members that are passed over count as far from violated. */
  measure(w: Float64Array, skipsIdle = false): number {
    const { members, g, task } = this;
    let largest = 0;
    for (let k = 1; k < members.length; k++) {
      g[k] = skipsIdle && isIdle(members[k]) ? Number.NEGATIVE_INFINITY : task.violation(members[k], w);
      if (g[k] > largest) largest = g[k];
    }
    g[0] = 0;
    return largest;
  }

  /** The least violation among the members that have mass to give. */
  leastActive(): number {
    const { members, g } = this;
    let least = Number.POSITIVE_INFINITY;
    for (let k = 0; k < members.length; k++) if (members[k].alpha > 0 && g[k] < least) least = g[k];
    return least;
  }

  /**
   * SMO on these multipliers, with the second-order choice of Fan, Chen and Lin 2005. It starts from `g`, and leaves
   * that out of date. Returns the members whose multiplier changed.
   */
  optimise({ tol, mostSteps, ridge = 0 }: Subproblem): Constraint[] {
    const { members, g, Q, task } = this;
    this.extendProducts();
    const size = members.length;
    const scale = 1 / task.objective.rho2;
    const alpha = members.map((member) => member.alpha);
    const diagonal = members.map(({ norm }) => scale * norm + ridge);
    let p = 0;
    for (let k = 1; k < size; k++) if (g[k] > g[p]) p = k;
    for (let step = 0; step < mostSteps; step++) {
      if (step % STEPS_PER_LOOK === STEPS_PER_LOOK - 1 && task.deadline.hasPassed()) break;
      const rowP = Q[p];
      let q = -1;
      let widest = 0;
      let bestGain = 0;
      let length = 0;
      for (let k = 0; k < size; k++) {
        const slope = g[p] - g[k];
        if (alpha[k] === 0 || slope <= 0) continue;
        if (slope > widest) widest = slope;
        const curvature = Math.max(LEAST_CURVATURE, diagonal[p] + diagonal[k] - 2 * scale * rowP[k]);
        if (slope * slope <= bestGain * curvature) continue;
        length = slope / curvature;
        bestGain = slope * length;
        q = k;
      }
      if (widest < tol || q < 0) break;
      const t = Math.min(alpha[q], length);
      const rowQ = Q[q];
      alpha[p] += t;
      alpha[q] -= t;
      g[p] -= ridge * t;
      g[q] += ridge * t;
      p = 0;
      for (let k = 0; k < size; k++) {
        g[k] -= t * scale * (rowP[k] - rowQ[k]);
        if (g[k] > g[p]) p = k;
      }
    }
    return members.filter((member, k) => {
      const moves = member.alpha !== alpha[k];
      task.setAlpha(member, alpha[k]);
      return moves;
    });
  }

  /** Call after a solve. Drops the members whose multiplier has been 0 after `patience` solves in a row. */
  prune(patience: number): void {
    const { members, g, Q } = this;
    for (let k = members.length - 1; k > 0; k--) {
      const member = members[k];
      member.idle = member.alpha > 0 ? 0 : member.idle + 1;
      if (member.idle < patience) continue;
      this.task.vectors.release(member);
      for (const list of [members, g, Q, ...Q]) list.splice(k, 1);
    }
  }

  private extendProducts(): void {
    const { members, Q } = this;
    for (let k = Q.length; k < members.length; k++) {
      const row = this.task.products(members[k], members.slice(0, k));
      for (let other = 0; other < k; other++) Q[other].push(row[other]);
      row.push(members[k].norm);
      Q.push(row);
    }
  }
}

/** `sets` hold the constraints, apart from the true outputs. */
export function reportSets(run: Run, sets: readonly (readonly Constraint[])[]): void {
  const count = (test: (member: Constraint) => boolean): number =>
    sets.reduce((sum, set) => sum + set.filter(test).length, 0);
  run.report('working-set-size', sets.length + count(({ loss }) => loss > 0));
  run.report(
    'support-vectors',
    count(({ loss, alpha }) => loss > 0 && alpha > 0),
  );
}
