// SMO with shrinking, and the active set from where that pays.
import { cachedEntries } from '../../../../engine/cache/counted-cache.ts';
import { BLOCK } from '../../../../engine/vectors/updated-factor.ts';
import { ENTRY_BYTES } from '../../../../engine/wasm/loops.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import { KERNEL_PARAMETERS } from '../../../kernel/kernel-settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { SHRINKING, Shrinking } from '../../dual/shrinking.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { ConjugateSteps } from '../conjugate/csmo.ts';
import { FACE_LIMIT, NEWTON_METRICS, NewtonRounds } from './newton-rounds.ts';
import { pairStepCost, roundCost, SwitchRule } from './switch-rule.ts';

const PARAMETERS = {
  shrinking: { ...SHRINKING.shrinking, default: true },
  dots: { ...KERNEL_PARAMETERS.dots, default: 'grid' },
  ...FACE_LIMIT,
} as const satisfies Parameters;

/** Pair steps between looks at the rule: an eighth of the iterations so far, within these. */
const [SHORTEST_INTERVAL, LONGEST_INTERVAL] = [64, 512];

/**
 * After so many steps that each took both variables to a bound, the box limits a step and curvature does not. Then
 * first-order selection gains more, and saves a pass.
 */
const CLIPPED_STREAK = 3;

/** Steps per free variable. A fit that ends sooner is well conditioned, and conjugate steps would only cost more. */
const CONJUGATE_AFTER = 4;

/** Rounding may stall a fit before it meets a tolerance below this, and then no variable should be left unchecked. */
const LEAST_SHRUNK_GAP = 1e-6;
/** A pass over fewer is too quick for shrinking to pay. */
const FEWEST_SHRUNK_POINTS = 400;

function isOnBound({ a, C }: Dual, t: number): boolean {
  return a[t] <= 0 || a[t] >= C;
}

/** Whether a face of so many can take a block more, with all its rows in the cache: a round reads each of them. */
function hasRoom({ kernel, stride }: Dual, run: Run, free: number): boolean {
  const { cacheMB } = run.settings.of(KERNEL_PARAMETERS);
  const entries = cachedEntries(kernel.points.length, cacheMB, ENTRY_BYTES[kernel.precision]);
  return free + BLOCK <= run.settings.of(FACE_LIMIT).mostFree && (free + 2 * BLOCK) * stride <= entries;
}

/** Both methods return false once the fit has ended. */
class Phases {
  private readonly dual: Dual;
  private readonly run: Run;
  private readonly next: () => boolean;
  private readonly conjugate: ConjugateSteps;
  private readonly shrinking: Shrinking | undefined;
  private newton: NewtonRounds | undefined;
  private clipped = 0;

  constructor(dual: Dual, run: Run) {
    this.dual = dual;
    this.run = run;
    this.next = untilHalted(dual, run);
    this.conjugate = new ConjugateSteps(dual);
    if (!(dual.activeSet instanceof Shrinking)) return;
    this.shrinking = dual.activeSet;
    this.shrinking.leastGap = Math.max(dual.problem.tol, LEAST_SHRUNK_GAP);
    this.shrinking.fewestPoints = FEWEST_SHRUNK_POINTS;
  }

  takePairSteps(count: number, areConjugate: boolean): boolean {
    const { dual, conjugate } = this;
    for (let step = 0; step < count; step++) {
      const isClipped = this.clipped >= CLIPPED_STREAK;
      const isPlain = isClipped || !areConjugate;
      if (!(isClipped ? dual.selectFirstOrder() : dual.selectSecondOrder()) || !this.next()) return false;
      if (isPlain) conjugate.restart();
      if (!(isPlain ? pairStep(dual) : conjugate.step())) this.run.end('stalled');
      this.clipped = isOnBound(dual, dual.i) && isOnBound(dual, dual.j) ? this.clipped + 1 : 0;
    }
    return true;
  }

  /** Until the face outgrows its room. */
  takeNewtonRounds(): boolean {
    const { dual, run } = this;
    this.conjugate.restart();
    this.newton ??= new NewtonRounds(dual, run);
    this.newton.takeFree();
    for (const { factor } = this.newton.face; hasRoom(dual, run, factor.rows); ) {
      if (!dual.selectSecondOrder() || !this.next()) return false;
      if (this.newton.iterate()) this.shrinking?.count(Math.floor(roundCost(dual, factor.rows) / pairStepCost(dual)));
    }
    return true;
  }
}

export const auto: Solver<Dual> = {
  name: 'auto',
  about: 'The fastest: SMO with shrinking, then the active set where that pays',
  monotone: true,
  parameters: PARAMETERS,
  metrics: NEWTON_METRICS,
  solve(dual, run) {
    for (const metric of Object.keys(NEWTON_METRICS)) run.count(metric, 0);
    dual.kernel.spareMemory();
    const [phases, rule] = [new Phases(dual, run), new SwitchRule(dual)];
    for (;;) {
      const steps = Math.min(LONGEST_INTERVAL, Math.max(SHORTEST_INTERVAL, run.iterations >> 3));
      if (!phases.takePairSteps(steps, run.iterations > CONJUGATE_AFTER * rule.free)) break;
      if (rule.isDue(steps, run.iterations) && hasRoom(dual, run, rule.free) && !phases.takeNewtonRounds()) break;
    }
    return dual.multipliers();
  },
};
