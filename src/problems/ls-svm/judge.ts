import type { Measurements } from '../core/metrics.ts';
import { allowedGap, FEASIBILITY_SLACK, ROUNDING_SLACK, rowSlack } from '../core/tolerance.ts';
import { type Expansion, expand } from '../kernel/expansion.ts';
import { type SystemProblem, sumOf } from './system.ts';

export interface SystemJudgement {
  readonly optimal: boolean;
  readonly expansion: Expansion;
  readonly measurements: Measurements;
}

/** The sum of the multipliers, or the worst of the wrong sign, as the form forbids; relative to their 1-norm. */
export function infeasibility({ form, y }: SystemProblem, alpha: Float64Array): number {
  const wrongSign = (): number => alpha.reduce((worst, value, t) => Math.max(worst, -y[t] * value), 0);
  const excess = form === 'biased' ? Math.abs(sumOf(alpha)) : form === 'squared-hinge' ? wrongSign() : 0;
  return excess === 0 ? 0 : excess / sumOf(alpha.map(Math.abs));
}

/** What each point lacks of optimality. Of the points with a multiplier of 0, the worst pass as the pruned ones. */
function residuals({ form, y, pruned }: SystemProblem, alpha: Float64Array, v: Float64Array, b: number): Float64Array {
  const isHeld = (t: number): boolean => form === 'squared-hinge' && alpha[t] === 0 && y[t] * (v[t] - b) < 0;
  const lacking = v.map((value, t) => (isHeld(t) ? 0 : value - b));
  if (pruned === 0) return lacking;
  const zeros = [...alpha.keys()].filter((t) => alpha[t] === 0);
  for (const t of zeros.sort((a, z) => Math.abs(lacking[z]) - Math.abs(lacking[a])).slice(0, pruned)) lacking[t] = 0;
  return lacking;
}

/** How far rounding can carry a solver's running v from the recomputed one, with a wide margin. */
function roundingSlack({ kernel, C, inverseA }: SystemProblem, alpha: Float64Array): number {
  const length = Math.sqrt(sumOf(alpha.map((value) => value * value)));
  // CFGSMO rounds the difference of two float32 rows to float32.
  return length * (rowSlack(kernel.precision) * kernel.largestDiagonal + ROUNDING_SLACK * (1 / C + inverseA));
}

/** Recomputes everything from the multipliers. With the constraint, the bias is the one that minimises the primal. */
export function judgeSystem(problem: SystemProblem, alpha: Float64Array, test: Int32Array): SystemJudgement {
  const { kernel, y, C, form, inverseA, pruned, stop, tol } = problem;
  const n = y.length;
  if (alpha.length !== n) throw new Error(`the solver returned ${alpha.length} multipliers for ${n} points`);
  const broken = infeasibility(problem, alpha);
  if (broken > FEASIBILITY_SLACK)
    throw new Error(`the multipliers break a constraint by a relative ${broken.toPrecision(2)}`);
  const expansion = expand(kernel, alpha, test);
  const v = y.map((target, t) => target - expansion.train.values[t] - alpha[t] / C);
  const total = sumOf(alpha);
  const bias = form === 'biased' ? sumOf(v) / n : inverseA * total;
  const objective = (inverseA * total * total - sumOf(alpha.map((value, t) => value * (y[t] + v[t])))) / 2;
  const lacking = residuals(problem, alpha, v, bias);
  const above = lacking.reduce((most, value) => Math.max(most, value), 0);
  const below = lacking.reduce((most, value) => Math.max(most, -value), 0);
  const violation = form === 'biased' ? above + below : Math.max(above, below);
  const squares = sumOf(lacking.map((value) => value * value));
  const slack = roundingSlack(problem, alpha);
  const gapUnit = stop === 'duality-gap' ? Math.max(0, -objective) : 1;
  const passes =
    stop === 'duality-gap' || stop === 'absolute-duality-gap'
      ? Math.sqrt(squares / n) <= allowedGap(Math.sqrt((2 * tol * gapUnit) / (C * n)), slack)
      : violation <= allowedGap(tol, slack);
  const supportVectors = alpha.reduce((count, value) => count + (value === 0 ? 0 : 1), 0);
  return {
    optimal: passes && supportVectors <= n - pruned,
    expansion,
    measurements: {
      objective,
      'kkt-gap': violation,
      'duality-gap': (C * squares) / 2,
      'support-vectors': supportVectors,
      bias,
    },
  };
}
