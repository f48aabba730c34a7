import type { Run } from '../../core/solver-run.ts';
import type { Constraint, Margins } from '../margins.ts';
import { reportSets, Simplex } from './example-dual.ts';

/** Joachims, Finley and Yu drop a constraint that was inactive in this many solves. */
export const PATIENCE = 50;
/** A solve that rounding keeps from its tolerance is taken up again after the next cut. */
const MOST_STEPS = 100_000;

/** The 1-slack dual. A cut is a sum over the examples, and the empty cut stands for a slack of at least 0. */
export class CuttingPlanes {
  private readonly task: Margins;
  private readonly cuts: Simplex;
  /** The cuts' mean violation by their multipliers. With it, P - D <= c * excess however inexact the solve was. */
  private slack = 0;
  private leastExcess: number = Number.POSITIVE_INFINITY;
  private mostCuts = 1;

  constructor(task: Margins) {
    this.task = task;
    this.cuts = new Simplex(task);
  }

  /**
   * Takes the cut that the task has summed, and returns by how much its violation exceeds the slack. If that is more
   * than `least`, the cut is added and the dual is solved again, to a tenth of the least excess of any cut so far.
   */
  offer(least: number): number {
    const { task, cuts } = this;
    const cut: Constraint = task.takeCut();
    const violation = task.violation(cut, task.u);
    const excess = violation - this.slack;
    if (excess <= least) {
      task.vectors.release(cut);
      return excess;
    }
    cuts.add(cut, violation);
    this.mostCuts = Math.max(this.mostCuts, cuts.members.length);
    this.leastExcess = Math.min(this.leastExcess, excess);
    cuts.optimise({ tol: this.leastExcess / 10, mostSteps: MOST_STEPS });
    cuts.prune(PATIENCE);
    cuts.measure(task.u);
    this.slack = cuts.members.reduce((sum, { alpha }, k) => sum + alpha * cuts.g[k], 0) / task.objective.c;
    return excess;
  }

  finish(run: Run): Float64Array {
    reportSets(run, [this.cuts.members]);
    run.report('largest-working-set', this.mostCuts);
    return this.task.finish(run);
  }
}
