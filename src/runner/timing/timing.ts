// Timed cells run one at a time. Each solver has a fresh worker for each data set, and rivals take turns.
import { isFinished } from '../../problems/core/fit.ts';
import type { Outcome } from '../../results/records.ts';
import { groupBy, omit, remember, unique } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import { medianWithInterval } from '../../support/statistics.ts';
import { failure } from '../execute/execute.ts';
import { Lane } from '../execute/lane.ts';
import { rowBytesPerWorker } from '../execute/memory.ts';
import { methodsOf } from '../execute/methods.ts';
import type { Deliver, Job } from '../plan/job.ts';

/** The judged run of a cell this long also counts as a sample: what it still had to warm up is lost in it. */
const LONG_SECONDS = 0.1;
const MOST_ROUNDS = 9;
/** Shorter fits are repeated within a round, up to `MOST_REPETITIONS` times. */
const ROUND_SECONDS = 0.002;
const MOST_REPETITIONS = 3;

/** Equal for the cells whose times will be compared: all that differs is the solver and its own options. */
export function rivalryOf({ cell, data }: Job): string {
  const own = [...Object.keys(methodsOf(cell).solver.parameters ?? {}), 'trace', 'numerics', 'warmStart'];
  return canonical([data.content, cell.problem, cell.split, cell.timing, omit(cell.settings, own)]);
}

interface Runner {
  readonly job: Job;
  readonly lane: Lane;
  outcome: Outcome;
  readonly samples: number[];
  /** Still to do. */
  rounds: number;
}

async function firstRun(job: Job, lane: Lane): Promise<Runner> {
  const [outcome] = await lane.run([job]);
  const { parsing = false, seconds = 0, rounds = 1 } = job.cell.timing ?? {};
  const { time } = outcome.metrics;
  if (!isFinished(outcome.status)) return { job, lane, outcome, samples: [], rounds: 0 };
  const total = time * outcome.metrics.parts;
  const samples = methodsOf(job.cell).solver.external || (total >= LONG_SECONDS && !parsing) ? [time] : [];
  return {
    job,
    lane,
    outcome,
    samples,
    rounds: Math.max(rounds, Math.min(MOST_ROUNDS, Math.round(seconds / total))) - samples.length,
  };
}

async function timeRivals(runners: readonly Runner[], deliver: Deliver): Promise<void> {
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

export async function runTimed(jobs: readonly Job[], memoryMB: number, deliver: Deliver): Promise<void> {
  for (const onData of groupBy(jobs, ({ cell, data }) => `${cell.problem} ${data.content}`).values()) {
    const bytes = rowBytesPerWorker(memoryMB, unique(onData.map(({ cell }) => cell.solver)).length, [
      onData[0].data.dataset,
    ]);
    const lanes = new Map<string, Lane>();
    try {
      for (const rivals of groupBy(onData, rivalryOf).values()) {
        const runners: Runner[] = [];
        for (const job of rivals) {
          const isFresh = !lanes.has(job.cell.solver);
          const lane = remember(lanes, job.cell.solver, () => new Lane(bytes));
          if (isFresh) await lane.warmUp(job);
          runners.push(await firstRun(job, lane));
        }
        await timeRivals(runners, deliver);
      }
    } finally {
      await Promise.all([...lanes.values()].map((lane) => lane.close()));
    }
  }
}
