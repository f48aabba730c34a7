// Times the baseline's code and tonight's by turns, so that the machine and its load are the same for both.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { groupBy } from '../../support/collections.ts';
import { messageOf } from '../../support/errors.ts';
import { FEWEST_SAMPLES } from '../../support/statistics.ts';
import { Lane } from '../execute/lane.ts';
import { rowBytesPerWorker } from '../execute/memory.ts';
import type { Job } from '../plan/job.ts';
import { unpackBuild } from './kept-build.ts';
import type { Side } from './probe.ts';

export interface Code {
  /** From `packBuild`. */
  readonly build: string;
  /** The bundle of a user's solver file. */
  readonly solver?: string;
}

export interface Pairing {
  readonly job: Job;
  /** Roughly what one run of it takes. */
  readonly seconds: number;
  readonly baseline: Code;
  readonly tonight: Code;
}

export interface PairedTimes {
  /** For each round: tonight's time over the baseline's. */
  readonly ratios: number[];
  /** And tonight's time. */
  readonly seconds: number[];
  /** Why no more could be taken. */
  failure?: string;
}

interface Open {
  readonly pairing: Pairing;
  readonly times: PairedTimes;
}

const SIDES = ['baseline', 'tonight'] as const;

/** The bar is higher for the rounds that every cell takes, or long ones would be the rule. */
function areScattered(ratios: readonly number[]): boolean {
  return Math.max(...ratios) > (ratios.length < FEWEST_SAMPLES ? 1.35 : 1.15) * Math.min(...ratios);
}

/** Adds a ratio to each. The pairings have one baseline's build, and one of tonight. */
async function takeRound(open: readonly Open[], round: number, memoryMB: number): Promise<void> {
  const jobs = open.map(({ pairing }) => pairing.job);
  const lane = new Lane(rowBytesPerWorker(memoryMB, SIDES.length, jobs), 'timing/probe');
  const folder = mkdtempSync(join(tmpdir(), 'smobench-'));
  try {
    // Equal builds have a folder on each side, or they would be one module.
    const workers = SIDES.map((name) => unpackBuild(open[0].pairing[name].build, join(folder, name), round));
    for (const { pairing, times } of open) {
      const sides = SIDES.map((name, side): Side => ({ name, worker: workers[side], solver: pairing[name].solver }));
      try {
        const { baseline, tonight } = await lane.timeRound(pairing.job, {
          sides: round % 2 ? sides : sides.reverse(),
          seconds: pairing.seconds,
          isThorough: areScattered(times.ratios),
        });
        times.ratios.push(median(tonight.map((own, pair) => own / baseline[pair])));
        times.seconds.push(median(tonight));
      } catch (error) {
        times.failure = messageOf(error);
      }
    }
  } finally {
    await lane.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Takes rounds of each pairing until `isEnough` says so of its ratios. Code comes out faster or slower each time that it
 * is compiled, so each round compiles it anew, and the rounds are the independent sample.
 */
export async function pairedTimes(
  pairings: readonly Pairing[],
  memoryMB: number,
  isEnough: (ratios: readonly number[], spentSeconds: number) => boolean,
  onRound: (round: number, cells: number) => void,
): Promise<PairedTimes[]> {
  const all = pairings.map((pairing): Open => ({ pairing, times: { ratios: [], seconds: [] } }));
  const started = performance.now();
  for (let round = 1, open = all; open.length > 0; round++) {
    onRound(round, open.length);
    for (const own of groupBy(open, ({ pairing }) => pairing.baseline.build).values())
      await takeRound(own, round, memoryMB);
    const spent = (performance.now() - started) / 1000;
    open = open.filter(({ times }) => !times.failure && !isEnough(times.ratios, spent));
  }
  return all.map(({ times }) => times);
}
