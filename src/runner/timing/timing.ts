// Timed cells run one at a time. Each solver has a fresh worker for each data set, and rivals take turns.
import type { Cell, Timing } from '../../experiment/cell.ts';
import { isFinished } from '../../problems/core/fit.ts';
import type { Outcome } from '../../results/records.ts';
import { groupBy, omit, remember, unique } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import { medianWithInterval } from '../../support/statistics.ts';
import { Lane } from '../execute/lane.ts';
import { rowBytesPerWorker } from '../execute/memory.ts';
import { methodsOf } from '../execute/methods.ts';
import { failure } from '../execute/outcome.ts';
import type { Deliver, Job, Journal, Outline } from '../plan/job.ts';

/** The judged run of a cell this long also counts as a sample: what it still had to warm up is lost in it. */
const LONG_SECONDS = 0.1;
const MOST_ROUNDS = 9;
/** Shorter fits are repeated within a round, up to `MOST_REPETITIONS` times. */
const ROUND_SECONDS = 0.002;
const MOST_REPETITIONS = 3;

/** Equal for the cells whose times will be compared: all that differs is the solver and its own options. */
export function rivalryOf({ cell, data }: Outline): string {
  const own = [...Object.keys(methodsOf(cell).solver.parameters ?? {}), 'trace', 'numerics', 'warmStart'];
  return canonical([data.content, cell.problem, cell.task, cell.split, cell.timing, omit(cell.settings, own)]);
}

interface Runner {
  readonly job: Job;
  readonly lane: Lane;
  outcome: Outcome;
  readonly samples: number[];
  /** Still to do. */
  rounds: number;
}

/** Samples that a kill would waste. Shorter ones are taken again, side by side. */
function isLong({ metrics }: Outcome): boolean {
  return metrics.time * metrics.parts >= LONG_SECONDS;
}

/** How often a cell whose fits take `total` seconds is to be timed. */
function roundsOf({ seconds, rounds }: Timing, total: number): number {
  return Math.max(rounds, Math.min(MOST_ROUNDS, Math.round(seconds / total)));
}

/** All that a cell takes if one run of it takes `total`. */
export function secondsWithTiming({ timing }: Pick<Cell, 'timing'>, total: number): number {
  return timing ? total * (roundsOf(timing, total) + (total >= LONG_SECONDS && !timing.parsing ? 0 : 1)) : total;
}

/** Takes up where a run that was cut short left off. */
async function firstRun(job: Job, lane: Lane, journal: Journal): Promise<Runner> {
  const kept = journal.read(job).findLast((step) => 'outcome' in step)?.outcome;
  const { samples: earlier, ...outcome } = kept ?? (await lane.run([job], journal))[0];
  const { timing } = job.cell;
  const { time, parts } = outcome.metrics;
  const isTimed = timing && isFinished(outcome.status);
  const isSample = isTimed && (methodsOf(job.cell).solver.external || (isLong(outcome) && !timing.parsing));
  const samples = [...(earlier ?? (isSample ? [time] : []))];
  if (!kept && outcome.status !== 'failed') journal.write(job, { outcome });
  return { job, lane, outcome, samples, rounds: isTimed ? roundsOf(timing, time * parts) - samples.length : 0 };
}

async function timeRivals(runners: readonly Runner[], deliver: Deliver, journal: Journal): Promise<void> {
  // Every other round goes in reverse, so that a drift in the machine's speed favours no one.
  for (let order = runners; order.length > 0; order = order.filter(({ rounds }) => rounds > 0).reverse()) {
    for (const runner of order.filter(({ rounds }) => rounds > 0)) {
      const repetitions = Math.min(MOST_REPETITIONS, Math.ceil(ROUND_SECONDS / runner.outcome.metrics.time));
      try {
        runner.samples.push(...(await runner.lane.repeat(runner.job, repetitions)));
        runner.rounds--;
      } catch (error) {
        Object.assign(runner, { outcome: failure(error), samples: [], rounds: 0 });
      }
      if (isLong(runner.outcome))
        journal.write(runner.job, { outcome: { ...runner.outcome, samples: runner.samples } });
    }
  }
  for (const { job, outcome, samples: exact } of runners) {
    const samples = exact.map((seconds) => Number(seconds.toPrecision(4)));
    if (samples.length === 0) deliver(job, outcome);
    else {
      const { median, interval } = medianWithInterval(samples);
      deliver(job, { ...outcome, metrics: { ...outcome.metrics, time: median }, samples, interval });
    }
  }
}

export async function runTimed(
  jobs: readonly Job[],
  memoryMB: number,
  deliver: Deliver,
  journal: Journal,
): Promise<void> {
  for (const onData of groupBy(jobs, ({ cell, data }) => `${cell.problem} ${data.content}`).values()) {
    const bytes = rowBytesPerWorker(memoryMB, unique(onData.map(({ cell }) => cell.solver)).length, onData);
    const lanes = new Map<string, Lane>();
    try {
      for (const rivals of groupBy(onData, rivalryOf).values()) {
        const runners: Runner[] = [];
        for (const job of rivals) {
          const isFresh = !lanes.has(job.cell.solver);
          const lane = remember(lanes, job.cell.solver, () => new Lane(bytes));
          if (isFresh) await lane.warmUp(job);
          runners.push(await firstRun(job, lane, journal));
        }
        await timeRivals(runners, deliver, journal);
      }
    } finally {
      await Promise.all([...lanes.values()].map((lane) => lane.close()));
    }
  }
}
