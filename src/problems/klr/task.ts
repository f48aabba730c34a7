import { Deadline } from '../core/deadline.ts';
import { RUN_PARAMETERS, type Run } from '../core/solver-run.ts';
import { LogisticDual } from './dual.ts';
import { evenStart, type Logistic } from './logistic.ts';

/** A dual solver returns its multipliers. Any other returns a model: coefficients a, and after them the bias. */
export class LogisticTask {
  readonly problem: Logistic;
  /** The running state of a dual solver. */
  dual: LogisticDual | undefined;
  /** The running model of any other. */
  model: Float64Array;

  constructor(problem: Logistic) {
    this.problem = problem;
    this.model = new Float64Array(problem.y.length + 1);
  }

  /** Lets `iterate` improve the point at which each class's multipliers sum to `total`, and returns the result. */
  solveDual(total: number, run: Run, iterate: (dual: LogisticDual) => void): Float64Array {
    const dual = new LogisticDual(this.problem, evenStart(this.problem, total), new Deadline(run));
    this.dual = dual;
    if (run.settings.of(RUN_PARAMETERS).audit) dual.leastDescent = Number.POSITIVE_INFINITY;
    iterate(dual);
    run.report('newton-steps', dual.newtonSteps);
    if (Number.isFinite(dual.leastDescent)) run.report('least-descent', Number(dual.leastDescent));
    return dual.a;
  }
}
