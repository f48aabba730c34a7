import { nowWithoutTouches as now } from '../../engine/wasm/first-touch.ts';
import type { Measurements } from './metrics.ts';
import { beat } from './pulse.ts';
import type { Parameters, Settings } from './settings.ts';
import { stopAfterOf } from './stop-after.ts';

export const RUN_PARAMETERS = {
  maxIterations: {
    about: 'Iteration limit; a fit that reaches it is unfinished',
    default: 100_000_000,
    least: 0,
    integer: true,
  },
  timeLimit: { about: 'Time limit of one fit, in seconds', above: 0 },
  hangSeconds: {
    about: 'A solver of your own fails if it starts no iteration, or as a program prints nothing, for this long',
    default: 10,
    above: 0,
  },
  trainingRows: { about: 'Train on only the first rows of each training set', least: 1, integer: true },
  rowOrder: { about: 'Shuffle the training rows with this seed; 0 keeps them', default: 0, least: 0, integer: true },
  part: { about: 'Run only this part of the split, counted from 1', least: 1, integer: true },
  validation: {
    about: 'Hold out this share of each training set, and test on it instead',
    default: 0,
    least: 0,
    most: 0.9,
  },
  innerFolds: { about: 'Cross-validate within each training set; 1 does not', default: 1, least: 1, integer: true },
  trace: { about: 'Record a convergence curve', default: false },
  traceGrowth: { about: 'Trace points are this factor apart in iterations; 1 traces each', default: 1.1, least: 1 },
  audit: { about: 'Check descent and feasibility at every iteration', default: false },
} as const satisfies Parameters;

export const ENDINGS = ['stopped', 'stalled', 'iteration-limit', 'time-limit'] as const;

/** Why a solver ended, where that is not optimality. */
export type Ending = (typeof ENDINGS)[number];

/** Equal-length columns by metric name. */
export type Trace = Record<string, number[]>;

/** The running state, as the problem sees it. Looking is off the clock and off the counters. */
export interface Probe {
  /** Includes `objective`. */
  observe(): Measurements;
  infeasibility(): number;
}

/** A solver's link to the harness: its settings, its counters and its limits. */
export class Run {
  readonly settings: Settings;
  readonly measurements: Record<string, number> = {};
  readonly trace: Trace | undefined;
  iterations = 0;
  ending: Ending | undefined;
  private readonly stopAfter: number;
  private readonly maxIterations: number;
  private readonly timeLimit: number;
  private readonly audits: boolean;
  private probe: Probe | undefined;
  private variables: () => number = () => 0;
  /** Iterations and the solver's own counts, each unit weighed by the variables that were active. */
  private iterationVisits = 0;
  private readonly visits: Record<string, number> = {};
  private started: number = now();
  private fixedSeconds: number | undefined;
  /** `next` does nothing but count until this iteration. */
  private checkpoint = 0;
  private nextTracePoint = 0;
  private lastObjective = Number.POSITIVE_INFINITY;

  constructor(settings: Settings) {
    this.settings = settings;
    const { maxIterations, timeLimit = Number.POSITIVE_INFINITY, audit, trace } = settings.of(RUN_PARAMETERS);
    this.stopAfter = stopAfterOf(settings);
    this.maxIterations = maxIterations;
    this.timeLimit = timeLimit;
    this.audits = audit;
    this.trace = trace ? {} : undefined;
  }

  get seconds(): number {
    return this.fixedSeconds ?? (now() - this.started) / 1000;
  }

  /** Call before each update. Counts it and returns true, or returns false if the solver must end now. */
  next(): boolean {
    if (this.iterations >= this.checkpoint && !this.passCheckpoint()) return false;
    this.iterations++;
    this.iterationVisits += this.variables();
    return true;
  }

  /** `stopped`: the paper's own rule was met. `stalled`: no further step is possible. `next` is false from now on. */
  end(ending: Ending): void {
    this.ending ??= ending;
    this.checkpoint = 0;
  }

  /** Adds to one of the solver's own metrics. */
  count(metric: string, amount = 1): void {
    this.measurements[metric] = (this.measurements[metric] ?? 0) + amount;
    this.visits[metric] = (this.visits[metric] ?? 0) + amount * this.variables();
  }

  /** Sets one of the solver's own metrics. */
  report(metric: string, value: number): void {
    this.measurements[metric] = value;
  }

  /** For an outside program, which is timed apart. */
  timeAs(seconds: number): void {
    this.fixedSeconds = seconds;
  }

  /** The fit's time is that of `work` alone. */
  timeOnly<Result>(work: () => Result): Result {
    this.started = now();
    const result = work();
    this.fixedSeconds = this.seconds;
    return result;
  }

  /** For work that defines the problem or measures the solver, such as a test score, and is no part of solving. */
  offClock<Result>(work: () => Result): Result {
    const paused = now();
    const result = work();
    this.started += now() - paused;
    return result;
  }

  /** `variables` says how many are active, whenever something is counted. */
  weighBy(variables: () => number): void {
    this.variables = variables;
  }

  /** A count times the variables that were active; for one that `count` did not add up, times their mean. */
  visitsOf(metric: string, total: number): number {
    if (metric === 'iterations') return this.iterationVisits;
    return (
      this.visits[metric] ?? total * (this.iterations > 0 ? this.iterationVisits / this.iterations : this.variables())
    );
  }

  watch(probe: Probe): void {
    this.probe = probe;
  }

  /** Stops the clock and takes the last look. */
  finish(): void {
    this.fixedSeconds = this.seconds;
    if (this.trace?.iterations?.at(-1) !== this.iterations) this.look(true);
  }

  private passCheckpoint(): boolean {
    const { iterations, seconds } = this;
    beat();
    if (iterations >= this.stopAfter) this.end('stopped');
    if (iterations >= this.maxIterations) this.end('iteration-limit');
    if (seconds >= this.timeLimit) this.end('time-limit');
    if (this.ending) return false;
    this.look(iterations >= this.nextTracePoint);
    // Read the clock about once a millisecond, and more often while the pace is still unknown.
    const stride = Math.max(1, Math.min(iterations >> 2, Math.floor(iterations / (1000 * seconds + 1))));
    const nextLook = this.audits ? 0 : this.trace ? this.nextTracePoint : Number.POSITIVE_INFINITY;
    this.checkpoint = Math.min(iterations + stride, this.stopAfter, this.maxIterations, nextLook);
    return true;
  }

  private look(isTracePoint: boolean): void {
    const { probe, trace, measurements } = this;
    if (!probe || !(this.audits || (trace && isTracePoint))) return;
    const time = this.seconds;
    const paused = now();
    const point: Measurements = {
      iterations: this.iterations,
      time,
      ...measurements,
      ...probe.observe(),
    };
    if (trace && isTracePoint) {
      for (const [metric, value] of Object.entries(point)) trace[metric] = [...(trace[metric] ?? []), value];
      this.nextTracePoint = Math.max(
        this.iterations + 1,
        Math.floor(this.iterations * this.settings.of(RUN_PARAMETERS).traceGrowth),
      );
    }
    if (this.audits) {
      const rise = (point.objective - this.lastObjective) / Math.max(1, Math.abs(point.objective));
      measurements['objective-rise'] = Math.max(measurements['objective-rise'] ?? 0, rise);
      measurements.infeasibility = Math.max(measurements.infeasibility ?? 0, probe.infeasibility());
      this.lastObjective = point.objective;
    }
    this.started += now() - paused;
  }
}
