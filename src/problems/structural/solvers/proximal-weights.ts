import { type Loops, loopsFor } from '../../../engine/wasm/loops.ts';
import type { Constraint, Margins } from '../margins.ts';

/** Closer than this to its limit, beta is at it for all that a weight can show. */
const SETTLED = 1e-15;

/**
 * SAPM's second block: beta in [-rho1, rho1]^d, and w = (u - beta) / rho2. The proximal step (IV.14) moves every
 * coordinate of beta towards the clip of u, but one that has arrived stays until u changes there. So only those
 * under way are listed and stepped, which gives the iterates of the dense step at a cost that does not grow with d.
 */
export class ProximalWeights {
  readonly w: Float64Array;
  private readonly task: Margins;
  private readonly loops: Loops = loopsFor('float64');
  private readonly beta: Float64Array;
  /** The share of its distance from u that a step leaves. */
  private readonly inertia: number;
  private readonly list: Int32Array;
  /** Of w, u, beta, the marks of the listed coordinates, and the list. */
  private readonly addresses: readonly [number, number, number, number, number];
  private length = 0;

  constructor(task: Margins, nu: number) {
    const { u, arena, objective } = task;
    const kappa = nu * objective.c * objective.rho2;
    this.task = task;
    this.inertia = kappa / (1 + kappa);
    this.w = task.newWeights();
    this.beta = arena.floats(u.length);
    this.list = arena.integers(u.length + 1);
    const listed = arena.bytes(u.length);
    this.addresses = [this.w.byteOffset, u.byteOffset, this.beta.byteOffset, listed.byteOffset, this.list.byteOffset];
  }

  /** Call when the constraint's multiplier has changed. */
  follow({ address, count }: Constraint): void {
    this.length = this.loops.listChanged(...this.addresses, this.length, address, count, 1 / this.task.objective.rho2);
  }

  step(): void {
    const { rho1, rho2 } = this.task.objective;
    this.length = this.loops.stepListed(...this.addresses, this.length, rho1, 1 / rho2, this.inertia, SETTLED);
  }

  /** The dual objective F in alpha and beta, times c. Neither block's step raises it. */
  objective(): number {
    const { gain, objective } = this.task;
    return (objective.rho2 * this.w.reduce((sum, weight) => sum + weight * weight, 0)) / 2 - gain;
  }

  /** How far any weight still is from the soft threshold of u. */
  lag(): number {
    const { u, objective } = this.task;
    const { rho1, rho2 } = objective;
    const distance = (j: number): number => Math.abs(this.beta[j] - Math.min(rho1, Math.max(-rho1, u[j])));
    return this.list.subarray(0, this.length).reduce((most, j) => Math.max(most, distance(j)), 0) / rho2;
  }
}
