// The geometric forms of the SVM. Each minimises 1/2 |w|^2, with w = sum a_t y_t x_t and a >= 0:
//   convex-hulls   each class's a sums to 1, so w joins the two hulls. Squared slacks put 1/C on the kernel's diagonal.
//   reduced-hulls  the same with a <= mu in place of that ridge, which is the SVM with linear slacks.
//   minimum-norm   all of a sums to 1. The kernel has the ridge, and 1 added throughout in place of a bias.

import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Deadline } from '../core/deadline.ts';
import type { Parameters, Settings } from '../core/settings.ts';
import { KERNEL_PARAMETERS } from '../kernel/kernel-settings.ts';
import type { Dual } from '../svm/dual/dual.ts';
import {
  type Direction,
  firstOfEachClass,
  LineSteps,
  maximalViolatingPair,
  type Pair,
} from '../svm/dual/line-steps.ts';
import { openDual } from '../svm/dual/open-dual.ts';

export const GEOMETRIES = ['convex-hulls', 'reduced-hulls', 'minimum-norm'] as const;
export type Geometry = (typeof GEOMETRIES)[number];

export const HULL_PARAMETERS = {
  geometry: { about: 'The form of the problem', choices: GEOMETRIES, default: 'convex-hulls' },
  C: { about: 'Penalty of the SVM that has the same solution', default: 1, above: 0, group: 'slack' },
  biasFrom: {
    about: 'Two hulls are parted midway between their free support vectors, as by the SVM, or their nearest points',
    choices: ['free', 'midpoint'],
    default: 'free',
  },
  ...KERNEL_PARAMETERS,
  tol: { about: 'Stop when the maximal violation is below this', default: 1e-6, above: 0 },
} as const satisfies Parameters;

/** For a solver of reduced hulls. */
export const HULL_BOUND = {
  mu: {
    about: 'Upper bound of the multipliers; without it, an SVM with C gives it',
    above: 0,
    most: 1,
    group: 'slack',
  },
} as const satisfies Parameters;

/** For a solver that is made for one geometry. */
export function onlyGeometry(geometry: Geometry): Parameters {
  return {
    geometry: { about: 'The form of the problem; the solver fixes it', choices: [geometry], default: geometry },
  };
}

export interface HullProblem {
  readonly geometry: Geometry;
  readonly kernel: KernelMatrix;
  readonly y: Float64Array;
  /** The upper bound of a; infinite unless the hulls are reduced. */
  readonly mu: number;
  readonly ridge: number;
  /** Added to every kernel value. */
  readonly constant: number;
}

/** A vertex of each hull. Reduced hulls hold no vertex, but they always hold their barycentres. */
function startOf({ geometry, y }: HullProblem): Direction {
  if (geometry === 'minimum-norm') return new Map([[0, y[0]]]);
  if (geometry === 'convex-hulls') return firstOfEachClass(y, 1);
  const positives = y.filter((sign) => sign > 0).length;
  return new Map(Array.from(y, (sign, t) => [t, sign / (sign > 0 ? positives : y.length - positives)]));
}

/** A feasible point with its gradient, kept in one dual per class so that each class has its own extremes. */
export class Hulls {
  readonly problem: HullProblem;
  readonly steps: LineSteps;
  private readonly positive: Dual;
  private readonly negative: Dual;

  constructor(problem: HullProblem, settings: Settings, arena: Arena, deadline: Deadline) {
    const { kernel, y, mu, ridge, constant } = problem;
    const { tol } = settings.of(HULL_PARAMETERS);
    const z = new Float64Array(y.length);
    this.problem = problem;
    [this.positive, this.negative] = [1, -1].map((sign) =>
      openDual({ kernel, y: y.map((label) => (label === sign ? sign : 0)), z, C: mu, tol }, settings, arena),
    );
    this.steps = new LineSteps([this.positive, this.negative], ridge, constant);
    this.steps.shift(startOf(problem), deadline);
  }

  /** MDM's choice: of the pairs between which weight may move, the one whose gradients differ most. */
  select(): Pair {
    if (this.problem.geometry === 'minimum-norm') return this.selectAcrossClasses();
    return maximalViolatingPair(this.positive.gap > this.negative.gap ? this.positive : this.negative);
  }

  /** A multiplier rises with b in the positive class, and against it in the negative one. */
  private selectAcrossClasses(): Pair {
    const { positive, negative } = this;
    const { y } = this.problem;
    const i = this.extreme(1, positive.v.top, negative.v.bottom());
    const j = this.extreme(-1, positive.v.bottom(), negative.v.top);
    return { i, j, di: y[i], dj: -y[j], violation: this.fall(i) - this.fall(j) };
  }

  /** The rate at which the objective falls as a_t rises. */
  private fall(t: number): number {
    return this.problem.y[t] * this.steps.pull(t);
  }

  /** Of two candidates, either of which may be -1 for none, the one whose `fall` times `sign` is larger. */
  private extreme(sign: number, s: number, t: number): number {
    if (s < 0 || t < 0) return Math.max(s, t);
    const lead = sign * (this.fall(s) - this.fall(t));
    if (lead !== 0) return lead > 0 ? s : t;
    return this.positive.problem.ties === 'first' ? Math.min(s, t) : Math.max(s, t);
  }
}
