// `run.next` keeps the time limit between iterations. This keeps it within one, or before the first.
import { runInNewContext } from 'node:vm';
import type { Check } from '../../engine/vectors/check.ts';
import { RUN_PARAMETERS, type Run } from './solver-run.ts';

export type Clock = Pick<Run, 'offClock' | 'seconds' | 'settings' | 'end'>;

class OutOfTime extends Error {}

/** The longest wait that Node's timers take. */
const MOST_MILLISECONDS: number = 2 ** 31 - 1;

export class Deadline {
  private readonly clock: Clock;
  private readonly limit: number | undefined;

  constructor(clock: Clock) {
    this.clock = clock;
    this.limit = clock.settings.of(RUN_PARAMETERS).timeLimit;
  }

  get isSet(): boolean {
    return this.limit !== undefined;
  }

  /** If it has, the run is ended. Without a limit the clock is not read. */
  hasPassed(): boolean {
    if (this.limit === undefined || this.clock.seconds < this.limit) return false;
    this.clock.end('time-limit');
    return true;
  }

  /** Leaves the `attempt` that it is called in, once the limit has passed. */
  readonly check: Check = () => {
    if (this.hasPassed()) throw new OutOfTime();
  };

  /** Undefined if `check` ended the work. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfTime) return undefined;
      throw error;
    }
  }

  /** For a library's code, which calls no `check`. It is cut off anywhere, so it must change nothing that outlives it. */
  interrupt<Result>(work: () => Result): Result | undefined {
    if (this.limit === undefined) return work();
    if (this.hasPassed()) return undefined;
    const timeout = Math.min(MOST_MILLISECONDS, Math.max(1, Math.ceil(1000 * (this.limit - this.clock.seconds))));
    try {
      return runInNewContext('work()', { work }, { timeout });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.clock.end('time-limit');
      return undefined;
    }
  }
}
