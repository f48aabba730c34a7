import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { median } from 'simple-statistics';
import { baselinesOf } from '../../analysis/tracking/baselines.ts';
import { isHarmless, judgeNight, type Timed } from '../../analysis/tracking/judge.ts';
import { stepsOf } from '../../analysis/tracking/steps.ts';
import { areEnough } from '../../analysis/tracking/times.ts';
import { bundleFile, ownSolverAt } from '../../problems/core/own-solver.ts';
import type { Tracking } from '../../report/pages/track-page.ts';
import {
  appendNight,
  type CodeIds,
  type Damage,
  keptCode,
  type Night,
  packCode,
  readHistory,
} from '../../results/history.ts';
import { defaultMemoryMB } from '../../runner/execute/memory.ts';
import { packBuild } from '../../runner/timing/kept-build.ts';
import { type Code, type Pairing, pairedTimes } from '../../runner/timing/paired-times.ts';
import { unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { digest } from '../../support/hash.ts';
import { packagePath } from '../../support/package.ts';
import { loadPlans, type Plan } from '../plans.ts';
import { checkOut, findCommit, nightAt } from './other-commit.ts';
import { type Computed, computeTonight, type SuiteOptions } from './tonight.ts';

export interface TrackOptions extends SuiteOptions {
  readonly targets: readonly string[];
  readonly countsOnly?: boolean;
}

/** The texts of builds and solver files, by digest. */
class Shelf {
  private readonly texts = new Map<string, string | undefined>();
  private readonly history: readonly Night[];

  constructor(history: readonly Night[] = []) {
    this.history = history;
  }

  put({ build, solver }: Code): CodeIds {
    const [ids, texts] = [{ build: digest(build), solver: solver && digest(solver) }, this.texts];
    texts.set(ids.build, build);
    if (ids.solver) texts.set(ids.solver, solver);
    return ids;
  }

  text(id: string): string | undefined {
    if (!this.texts.has(id)) this.texts.set(id, keptCode(this.history, id));
    return this.texts.get(id);
  }

  take(ids: CodeIds): Code | undefined {
    const [build, solver] = [this.text(ids.build), ids.solver && this.text(ids.solver)];
    return build && (solver || !ids.solver) ? { build, solver } : undefined;
  }
}

const LOST_CODE = "the history has lost the baseline's code; restore it, or accept a night";

async function timeTonight(
  history: readonly Night[],
  { toTime }: Computed,
  shelf: Shelf,
  { countsOnly, memoryMB = defaultMemoryMB(), onNote }: TrackOptions,
): Promise<Map<string, Timed>> {
  const timed = new Map<string, Timed>();
  if (countsOnly || toTime.size === 0) return timed;
  const [build, { times: baselines }] = [await packBuild(packagePath()), baselinesOf(history)];
  const own = [...toTime].map(([id, { job, seconds }]) => {
    const tonight = { build, solver: job.cell.solverFile && ownSolverAt(job.cell.solverFile).bundle };
    return { id, job, seconds, tonight, code: shelf.put(tonight) };
  });
  const pairings = own.flatMap((one): (Pairing & typeof one)[] => {
    const ids = baselines.get(one.id)?.code;
    const baseline = ids && shelf.take(ids);
    timed.set(one.id, { code: one.code, ...(ids && !baseline && { ratios: [], failure: LOST_CODE }) });
    return baseline ? [{ ...one, baseline }] : [];
  });
  const measured = await pairedTimes(pairings, memoryMB, areEnough, (round, cells) =>
    onNote(`Timing ${cells} of ${pairings.length} cells beside the baseline's code, round ${round}`),
  );
  for (const [index, { ratios, seconds, failure }] of measured.entries()) {
    const { id, code } = pairings[index];
    timed.set(id, { code, ratios, failure, seconds: failure ? undefined : Number(median(seconds).toPrecision(3)) });
  }
  return timed;
}

async function checkedPlans({ targets, only, onWarning }: TrackOptions): Promise<Plan[]> {
  const plans = await loadPlans(targets, 'standard', only);
  for (const message of plans.flatMap(({ experiment }) => experiment.warnings)) onWarning(message);
  return plans;
}

async function judged(
  earlier: readonly Night[],
  computed: Computed,
  shelf: Shelf,
  options: TrackOptions,
  damage: readonly Damage[] = [],
): Promise<Tracking> {
  const timed = await timeTonight(earlier, computed, shelf, options);
  const takesAllTimes = !options.countsOnly && options.only === undefined;
  const { night, ...found } = judgeNight(earlier, { ...computed, timed, damage, takesAllTimes });
  const history = [...earlier, night];
  const { unrun, outside, rules } = computed;
  return { ...found, history, unrun, outside, steps: stepsOf(history, rules), isCountsOnly: options.countsOnly };
}

/** The code of the night's new baselines that the history does not hold yet. */
function codeToKeep(history: readonly Night[], { cells }: Night, shelf: Shelf): Night['kept'] {
  const ids = Object.values(cells).flatMap(({ time }) => [time?.code?.build ?? [], time?.code?.solver ?? []].flat());
  const lacking = unique(ids).filter((id) => keptCode(history, id) === undefined);
  return lacking.length > 0 ? Object.fromEntries(lacking.map((id) => [id, packCode(shelf.text(id) ?? '')])) : undefined;
}

/** Runs the suite, judges it against the history, and appends it. `accepted` is the reason for accepting its changes. */
export async function track(
  historyFile: string,
  accepted: string | undefined,
  options: TrackOptions,
): Promise<Tracking> {
  if (statSync(historyFile, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${historyFile}: this is a folder; name a file, such as ${join(historyFile, 'nights.jsonl')}`);
  const damage: Damage[] = [];
  const earlier = readHistory(historyFile, (one) => damage.push(one));
  for (const { message } of damage) options.onWarning(message);
  const computed = await computeTonight(await checkedPlans(options), dirname(historyFile), options);
  const shelf = new Shelf(earlier);
  const tracking = await judged(
    earlier,
    { ...computed, night: { ...computed.night, accepted } },
    shelf,
    options,
    damage,
  );
  const night = tracking.history[earlier.length];
  // A file in which no night can be read may be some other file, named by mistake.
  const isStored = earlier.length > 0 || accepted !== undefined || damage.every((one) => isHarmless(one, earlier));
  if (isStored) appendNight(historyFile, { ...night, kept: codeToKeep(earlier, night, shelf) });
  return tracking;
}

/** Judges the suite against the commit of this name. It reads no history, and writes none. */
export async function trackAgainst(name: string, options: TrackOptions): Promise<Tracking> {
  const [plans, other] = [await checkedPlans(options), findCommit(name, options.targets)];
  const folder = mkdtempSync(join(tmpdir(), 'smobench-'));
  try {
    const computed = await computeTonight(plans, folder, options);
    options.onNote(`${other.isOurs ? 'Building and running' : 'Running'} ${name} (${other.commit})`);
    const checkout = checkOut(other, folder);
    const night = nightAt(other, checkout, folder, options.targets, options);
    const [shelf, cells] = [new Shelf(), { ...night.cells }];
    const shared = options.countsOnly ? [] : [...computed.toTime].filter(([id]) => id in cells);
    const build = shared.length > 0 ? await packBuild(checkout.root) : '';
    for (const [id, { job }] of shared) {
      const file = job.cell.solverFile && checkout.counterpart(job.cell.solverFile);
      if (file && !existsSync(file)) continue;
      const code = shelf.put({ build, solver: file && (await bundleFile(file)) });
      cells[id] = { ...cells[id], time: { verdict: 'first', level: 1, code } };
    }
    // Both sides were asked for the same, so all that the other has is expected.
    const asked = { ...computed, night: { ...computed.night, only: undefined }, isElsewhere: () => false };
    return { ...(await judged([{ ...night, cells }], asked, shelf, options)), against: `${name} (${other.commit})` };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
