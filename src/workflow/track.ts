import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { describePlace } from '../analysis/claims.ts';
import { type Finding, flaggedBy, judgeNight, type Tonight } from '../analysis/regression.ts';
import type { StudiedCell, Study } from '../analysis/study.ts';
import type { DataAccess } from '../data/places.ts';
import { isFinished } from '../problems/fit.ts';
import type { Metrics } from '../problems/metrics.ts';
import { WORK_METRICS } from '../problems/work.ts';
import { appendNight, type Night, type NightCell, readHistory } from '../results/history.ts';
import { newRun } from '../results/provenance.ts';
import { ResultStore } from '../results/store.ts';
import { calibratedTimes } from '../runner/calibrated-times.ts';
import type { Job } from '../runner/job.ts';
import { defaultMemoryMB } from '../runner/memory.ts';
import { methodsOf } from '../runner/methods.ts';
import { localBackend, type Progress, runPending } from '../runner/run.ts';
import { type Survey, survey } from '../runner/survey.ts';
import type { CalibratedSample } from '../runner/worker.ts';
import { InputError } from '../support/errors.ts';
import { loadPlans, type Plan, wantedCells } from './plans.ts';
import { currentStudies } from './studies.ts';

export interface TrackOptions {
  readonly targets: readonly string[];
  readonly only?: string;
  readonly historyFile: string;
  readonly access: DataAccess;
  readonly threads?: number;
  readonly memoryMB?: number;
  readonly countsOnly?: boolean;
  /** The reason for accepting tonight's changes. */
  readonly accept?: string;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Tracking {
  /** Tonight is the last. */
  readonly history: readonly Night[];
  readonly findings: readonly Finding[];
  /** Cells that could not be run, with the reason. */
  readonly notRun: readonly string[];
}

const [PASSES, CONFIRMING_PASSES] = [3, 6];

/** Computes every cell untimed, into a store that is thrown away. */
async function computeAfresh(
  plans: readonly Plan[],
  options: TrackOptions,
): Promise<{ studies: Study[]; surveyed: Survey }> {
  const untimed = plans.map(({ experiment, cells }) => ({
    experiment,
    cells: cells.map((one) => ({ ...one, cell: one.cell && { ...one.cell, timing: undefined } })),
  }));
  const store = new ResultStore(mkdtempSync(join(tmpdir(), 'smobench-')));
  try {
    const surveyed = await survey(wantedCells(untimed), store, options.access);
    await runPending(surveyed, store, localBackend(options.threads, options.memoryMB), options.onProgress);
    return { studies: currentStudies(untimed, surveyed, store), surveyed };
  } finally {
    rmSync(store.folder, { recursive: true, force: true });
  }
}

/** The finished cells of experiments that list `time`. An outside program is not ours to time. */
function jobsToTime(plans: readonly Plan[], studies: readonly Study[], { byCell }: Survey): Job[] {
  return studies.flatMap(({ cells }, plan) =>
    cells.flatMap(({ cell, result }, index) => {
      const { timing } = plans[plan].cells[index].cell ?? {};
      const job = cell && byCell.get(cell);
      if (!timing || typeof job !== 'object' || !result || methodsOf(job.cell).solver.external) return [];
      return isFinished(result.status) || result.status === 'iteration-limit'
        ? [{ ...job, cell: { ...job.cell, timing } }]
        : [];
    }),
  );
}

function relativeTimes(samples: readonly CalibratedSample[]): number[] {
  return samples.map(({ seconds, calibration }) => Number((seconds / calibration).toPrecision(4)));
}

function nightCell(cell: StudiedCell, metrics: Metrics, samples: readonly CalibratedSample[] | undefined): NightCell {
  const { status = '', metrics: values = {} } = cell.result ?? {};
  // Work is made of the other counts, and would only repeat their findings.
  const counts = Object.entries(values).filter(
    ([name]) =>
      metrics[name]?.kind === 'count' && !metrics[name].higherIsBetter && metrics[name] !== WORK_METRICS[name],
  );
  const seconds = samples && Number(median(samples.map((sample) => sample.seconds)).toPrecision(3));
  return {
    label: `${cell.cell?.problem}: ${describePlace(cell)}`,
    status,
    counts: Object.fromEntries(counts),
    objective: values.objective,
    times: samples && relativeTimes(samples),
    seconds,
  };
}

/** Runs the suite, judges it against the history, and appends it. */
export async function track(options: TrackOptions): Promise<Tracking> {
  const { targets, only, historyFile, countsOnly, accept, memoryMB = defaultMemoryMB() } = options;
  const history = readHistory(historyFile);
  const plans = await loadPlans(targets, 'standard', only);
  const { studies, surveyed } = await computeAfresh(plans, options);
  if (surveyed.jobs.length === 0)
    throw new InputError('none of these cells can be run here; "smobench run --dry-run" says what is missing');
  const timed = countsOnly ? [] : jobsToTime(plans, studies, surveyed);
  const samples = await calibratedTimes(timed, PASSES, memoryMB);
  const cells = studies.flatMap(({ cells: own, experiment }) =>
    own.flatMap((cell) =>
      cell.result ? [[cell.result.id, nightCell(cell, experiment.metrics, samples.get(cell.result.id))]] : [],
    ),
  );
  const verdicts = studies
    .flatMap(({ comparisons }) => comparisons)
    .filter(({ verdict }) => ['exact', 'close', 'differs'].includes(verdict))
    .map(({ paper, figure: { table, dataset, solver, params, metric }, verdict }) => [
      [paper, `Table ${table}`, dataset, solver, params, metric].filter(Boolean).join(', '),
      verdict,
    ]);
  const { id: _id, ...provenance } = newRun();
  const tonight: Tonight = {
    ...provenance,
    type: 'night',
    cells: Object.fromEntries(cells),
    verdicts: Object.fromEntries(verdicts),
    accepted: accept,
  };
  const findings = await judgeNight(history, tonight, async (ids) => {
    const again = await calibratedTimes(
      timed.filter(({ id }) => ids.includes(id)),
      CONFIRMING_PASSES,
      memoryMB,
    );
    return new Map([...again].map(([id, own]) => [id, relativeTimes(own)]));
  });
  const night = { ...tonight, flagged: flaggedBy(findings) };
  appendNight(historyFile, night);
  const notRun = studies.flatMap((one) =>
    one.cells
      .filter(({ wanted, result }) => wanted && !result)
      .map((cell) => `${describePlace(cell)}: ${cell.missing}`),
  );
  return { history: [...history, night], findings, notRun };
}
