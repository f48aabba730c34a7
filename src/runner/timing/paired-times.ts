// Times the baseline's code and tonight's by turns, so that the machine and its load are the same for both.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { groupBy, remember } from '../../support/collections.ts';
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

/** The rounds that every cell has may differ more, since longer ones would then be the rule. */
function areScattered(ratios: readonly number[]): boolean {
  return Math.max(...ratios) > (ratios.length < FEWEST_SAMPLES ? 1.35 : 1.15) * Math.min(...ratios);
}

/**
 * Takes rounds of each pairing until `isEnough` says so of its ratios. Compiled code varies from one thread to the next,
 * so each round has a fresh one, and the rounds are the independent sample.
 */
export async function pairedTimes(
  pairings: readonly Pairing[],
  memoryMB: number,
  isEnough: (ratios: readonly number[], spentSeconds: number) => boolean,
  onRound: (round: number, cells: number) => void = () => {},
): Promise<PairedTimes[]> {
  const all = pairings.map((pairing) => ({ pairing, times: { ratios: [], seconds: [] } as PairedTimes }));
  const folder = mkdtempSync(join(tmpdir(), 'smobench-'));
  // Equal builds have a folder on each side, or they would be one module.
  const workers = { baseline: new Map<string, string>(), tonight: new Map<string, string>() };
  const sideOf = (name: Side['name'], { build, solver }: Code): Side => ({
    name,
    worker: remember(workers[name], build, () => unpackBuild(build, join(folder, `${name}-${workers[name].size}`))),
    solver,
  });
  const timeRound = async (
    lane: Lane,
    { job, seconds, baseline, tonight }: Pairing,
    times: PairedTimes,
  ): Promise<void> => {
    try {
      const sides = [sideOf('baseline', baseline), sideOf('tonight', tonight)];
      const round = await lane.timeRound(job, {
        sides: times.ratios.length % 2 ? sides.reverse() : sides,
        seconds,
        isThorough: areScattered(times.ratios),
      });
      times.ratios.push(median(round.tonight.map((own, pair) => own / round.baseline[pair])));
      times.seconds.push(median(round.tonight));
    } catch (error) {
      times.failure = messageOf(error);
    }
  };
  const started = performance.now();
  try {
    for (let round = 1, open = all; open.length > 0; round++) {
      onRound(round, open.length);
      for (const own of groupBy(open, ({ pairing }) => pairing.baseline.build).values()) {
        const jobs = own.map(({ pairing }) => pairing.job);
        const lane = new Lane(rowBytesPerWorker(memoryMB, 2, jobs), 'timing/probe');
        for (const { pairing, times } of own) await timeRound(lane, pairing, times);
        await lane.close();
      }
      const spent = (performance.now() - started) / 1000;
      open = open.filter(({ times }) => !times.failure && !isEnough(times.ratios, spent));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return all.map(({ times }) => times);
}
