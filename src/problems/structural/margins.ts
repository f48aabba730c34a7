import type { Arena } from '../../engine/wasm/heap.ts';
import type { Deadline } from '../core/deadline.ts';
import type { FitInput } from '../core/problem.ts';
import { Progress } from '../core/progress.ts';
import type { Run } from '../core/solver-run.ts';
import { stopAfterOf } from '../core/stop-after.ts';
import { ROUNDING_SLACK } from '../core/tolerance.ts';
import type { Objective } from './objective.ts';
import type { Oracle, Output } from './oracle.ts';
import { type Packed, PackedVectors } from './packed-vectors.ts';

/** The margin constraint w.df >= loss - slack of one output, or the sum of several, with its multiplier. */
export interface Constraint extends Packed {
  readonly loss: number;
  /** |df|^2 */
  readonly norm: number;
  /** Empty for a sum. */
  readonly output: Output;
  alpha: number;
  /** For how many solves in a row the multiplier has been 0. */
  idle: number;
}

export const NO_OUTPUT: Output = new Int32Array();

/** The loops read up to a block of 8 beyond the last weight. */
const OVERRUN = 8;
/** Relative to the loss, violations this small are rounding. */
const NOISE: number = ROUNDING_SLACK;
const PATIENT_PASSES = 100;

/**
 * What a solver is given: the examples 0 to n - 1 behind a counted oracle, and the dual point that it moves, as
 * u = sum of alpha df and gain = sum of alpha loss. Without an L1 term the weights are u.
 */
export class Margins {
  readonly objective: Objective;
  readonly n: number;
  readonly u: Float64Array;
  readonly arena: Arena;
  readonly vectors: PackedVectors;
  /** A pass can outlast the time limit, so solvers ask at each example. */
  readonly deadline: Deadline;
  /** Every output, where they are few. */
  readonly outputs: readonly Output[] | undefined;
  gain = 0;
  oracleCalls = 0;
  innerProducts = 0;
  /** Called off the clock after each pass. */
  afterPass: ((pass: number) => void) | undefined;
  private readonly oracle: Oracle;
  private readonly rows: Int32Array;
  /** The tolerance that was asked for is below the noise, which has taken its place. */
  private readonly isTolLost: boolean;
  private progress: Progress | undefined;
  private summedLoss = 0;
  private lastWatched = 0;
  private stopAfter: number | undefined;

  constructor(
    oracle: Oracle,
    { train: rows, memory }: FitInput,
    objective: Objective,
    arena: Arena,
    deadline: Deadline,
  ) {
    const tol = Math.max(objective.tol, NOISE * objective.lossScale);
    this.oracle = oracle;
    this.rows = rows;
    this.objective = { ...objective, tol };
    this.isTolLost = tol > objective.tol;
    this.deadline = deadline;
    this.arena = arena;
    this.n = rows.length;
    this.outputs = oracle.outputs;
    this.u = this.newWeights();
    this.vectors = new PackedVectors(oracle.dimension, arena, memory);
  }

  /** Zeros, in the memory that the oracle's loops can read. */
  newWeights(): Float64Array {
    return this.arena.floats(this.oracle.dimension + OVERRUN).subarray(0, this.oracle.dimension);
  }

  /** Takes the place of `run.next`: an iteration is one pass over the examples. */
  nextPass(run: Run): boolean {
    this.watchPass(run);
    this.stopAfter ??= stopAfterOf(run.settings);
    // Whoever sets a number of passes wants them made, as for a method that keeps no dual point.
    if (this.stopAfter < Number.POSITIVE_INFINITY) return run.next();
    this.progress ??= new Progress(run, { objective: () => this.negatedDual(), patience: PATIENT_PASSES });
    return this.progress.next();
  }

  /** One oracle call. */
  mostViolated(i: number, w: Float64Array): Output {
    this.oracleCalls++;
    return this.oracle.argmax(this.rows[i], w, this.objective.lossScale);
  }

  isTrue(i: number, y: Output): boolean {
    return this.oracle.loss(this.rows[i], y) === 0;
  }

  /** The constraint of one output. No cut may be under way. */
  constraint(i: number, y: Output): Constraint {
    this.addOutput(i, y);
    return this.takeCut(y);
  }

  /** Adds an output's constraint to the cut that is being summed. */
  addOutput(i: number, y: Output): void {
    this.oracle.difference(this.rows[i], y, this.vectors);
    this.summedLoss += this.objective.lossScale * this.oracle.loss(this.rows[i], y);
  }

  addConstraint(constraint: Constraint): void {
    this.vectors.include(constraint);
    this.summedLoss += constraint.loss;
  }

  /** The sum of what was added since the last cut. The empty sum is the constraint of the true outputs. */
  takeCut(output: Output = NO_OUTPUT): Constraint {
    const { address, count, narrow } = this.vectors.pack();
    const loss = this.summedLoss;
    this.summedLoss = 0;
    if (count > 0) this.innerProducts++;
    return { address, count, narrow, loss, norm: this.vectors.squaredLength, output, alpha: 0, idle: 0 };
  }

  /** g = loss - w.df */
  violation(constraint: Constraint, w: Float64Array): number {
    if (constraint.count === 0) return constraint.loss;
    this.innerProducts++;
    return constraint.loss - this.vectors.dot(constraint, w);
  }

  products(constraint: Constraint, others: readonly Constraint[]): number[] {
    for (const other of others) if (other.count > 0) this.innerProducts++;
    return this.vectors.products(constraint, others);
  }

  /** Sets a multiplier, and moves the dual point with it. */
  setAlpha(constraint: Constraint, alpha: number): void {
    const change = alpha - constraint.alpha;
    if (change === 0) return;
    constraint.alpha = alpha;
    this.gain += change * constraint.loss;
    this.vectors.addTo(this.u, constraint, change);
  }

  /** Marks the end by the solver's own rule, unless a limit came first. Returns u, followed by the gain. */
  finish(run: Run): Float64Array {
    run.end(this.isTolLost ? 'stalled' : 'stopped');
    this.watchPass(run);
    const solution = new Float64Array(this.u.length + 1);
    solution.set(this.u);
    solution[this.u.length] = this.gain;
    return solution;
  }

  /** Has the last pass scored, if it is not yet. */
  watchPass(run: Run): void {
    const { afterPass } = this;
    if (afterPass && run.iterations > this.lastWatched) run.offClock(() => afterPass(run.iterations));
    this.lastWatched = run.iterations;
  }

  private negatedDual(): number {
    const { rho1, rho2 } = this.objective;
    const squares = this.u.reduce(
      (sum, value) => sum + (Math.abs(value) > rho1 ? (Math.abs(value) - rho1) * (Math.abs(value) - rho1) : 0),
      0,
    );
    return squares / (2 * rho2) - this.gain;
  }
}
