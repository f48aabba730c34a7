// The structural SVM as a user's solver file sees it. The solver returns multipliers alone. The weights and the gain
// that are judged are summed anew from those, so it has no figure of its own that could be believed.

import { checkIndex } from '../../engine/guards/indices.ts';
import type { OwnView } from '../core/problem.ts';
import { beat } from '../core/pulse.ts';
import type { Run } from '../core/solver-run.ts';
import { FEASIBILITY_SLACK } from '../core/tolerance.ts';
import type { Constraint, Margins } from './margins.ts';

/** One output of one example. Its constraint is w.df >= loss - slack, where df = f(x, truth) - f(x, output). */
export interface Output {
  readonly example: number;
  /** 0 for the true output. */
  readonly loss: number;
  /** |df|^2 */
  readonly norm: number;
  /** Its multiplier now. */
  readonly alpha: number;
}

/**
 * Maximise the sum of alpha times loss, less |w|^2 / 2, where w is the sum of alpha df. The multipliers of an example's
 * outputs are at least 0, and sum to C. At the start the true outputs have all of it.
 */
export interface StructuralDual {
  /** The number of examples. */
  readonly size: number;
  /** The weight of each example's slack. */
  readonly C: number;
  /** Bounds the duality gap, as a violation per example. */
  readonly tol: number;
  /** The outputs of an example that have been found. The true one comes first. */
  outputsOf(example: number): readonly Output[];
  /** One oracle call at the present weights. An output that was found before is the same object. */
  mostViolated(example: number): Output;
  /** loss - w.df, which is one inner product. */
  violation(output: Output): number;
  /** The inner product of two outputs' df. */
  product(first: Output, second: Output): number;
  /** Sets a multiplier, and moves the weights with it. */
  setAlpha(output: Output, alpha: number): void;
  /** The solution so far: a multiplier for each output, in the order in which they were found. */
  multipliers(): Float64Array;
}

/** What the judge takes, from multipliers that are checked here. */
function solutionFrom(margins: Margins, found: ReadonlyMap<Output, Constraint>, alphas: Float64Array): Float64Array {
  if (alphas.length !== found.size)
    throw new Error(`the solver returned ${alphas.length} multipliers for ${found.size} outputs; return multipliers()`);
  const { c } = margins.objective;
  const [u, sums] = [margins.newWeights(), new Float64Array(margins.n)];
  let gain = 0;
  for (const [k, [{ example }, constraint]] of [...found].entries()) {
    if (alphas[k] < -FEASIBILITY_SLACK * c) throw new Error(`a multiplier of example ${example} is below 0`);
    sums[example] += alphas[k];
    gain += alphas[k] * constraint.loss;
    margins.vectors.addTo(u, constraint, alphas[k]);
  }
  // What is short of C lies on the true output, which adds nothing.
  const broken = sums.findIndex((sum) => sum > c * (1 + FEASIBILITY_SLACK));
  if (broken >= 0) throw new Error(`the multipliers of example ${broken} sum to ${sums[broken]}, and C is ${c}`);
  const solution = new Float64Array(u.length + 1).fill(gain);
  solution.set(u);
  return solution;
}

export function structuralView(margins: Margins, run: Run): OwnView {
  const { c, tol, rho1, rho2, summed } = margins.objective;
  if (rho1 !== 0 || rho2 !== 1 || summed)
    throw new Error('a solver file solves the L2 problem; rename its settings rho1, rho2 and slack');
  const found = new Map<Output, Constraint>();
  const admit = (example: number, constraint: Constraint): Output => {
    const { loss, norm } = constraint;
    const output = Object.freeze({
      example,
      loss,
      norm,
      get alpha(): number {
        return constraint.alpha;
      },
    });
    found.set(output, constraint);
    return output;
  };
  const constraintOf = (output: Output): Constraint => {
    const constraint = found.get(output);
    if (!constraint) throw new TypeError('this is no output of this fit; give what mostViolated or outputsOf returned');
    return constraint;
  };
  const byExample = Array.from(
    { length: margins.n },
    (_, example) => new Map([['', admit(example, { ...margins.takeCut(), alpha: c })]]),
  );
  const knownOf = (example: number): Map<string, Output> => byExample[checkIndex('example', example, margins.n)];
  let callsInPass = 0;
  const task: StructuralDual = {
    size: margins.n,
    C: c,
    tol,
    outputsOf: (example) => [...knownOf(example).values()],
    mostViolated(example) {
      const known = knownOf(example);
      // A pass over a corpus can outlast hangSeconds.
      if (callsInPass++ < margins.n) beat();
      const y = margins.mostViolated(example, margins.u);
      const key = margins.isTrue(example, y) ? '' : `:${y}`;
      const output = known.get(key) ?? admit(example, margins.constraint(example, y));
      known.set(key, output);
      return output;
    },
    violation: (output) => margins.violation(constraintOf(output), margins.u),
    product: (first, second) => margins.products(constraintOf(first), [constraintOf(second)])[0],
    setAlpha: (output, alpha) => margins.setAlpha(constraintOf(output), alpha),
    multipliers: () => Float64Array.from(found.values(), ({ alpha }) => alpha),
  };
  return {
    task,
    next() {
      callsInPass = 0;
      return margins.nextPass(run);
    },
    solutionOf(answer) {
      margins.watchPass(run);
      return solutionFrom(margins, found, answer);
    },
  };
}
