import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import type { AnalysedCell, Analysis } from '../analysis/analysis.ts';
import { describePlace } from '../analysis/paper/claims.ts';
import { type Finding, flaggedBy, judgeNight, type Tonight } from '../analysis/regression.ts';
import type { DataAccess } from '../data/catalogue/places.ts';
import { isFinished } from '../problems/core/fit.ts';
import type { Metrics } from '../problems/core/metrics.ts';
import { WORK_METRICS } from '../problems/core/work.ts';
import { appendNight, type Night, type NightCell, readHistory } from '../results/history.ts';
import { newRun } from '../results/provenance.ts';
import { ResultStore } from '../results/store.ts';
import { localBackend, type Progress, runPending } from '../runner/execute/backend.ts';
import { defaultMemoryMB } from '../runner/execute/memory.ts';
import { methodsOf } from '../runner/execute/methods.ts';
import type { CalibratedSample } from '../runner/execute/worker.ts';
import type { Job } from '../runner/plan/job.ts';
import { planWorkload, type Workload } from '../runner/plan/workload.ts';
import { calibratedTimes } from '../runner/timing/calibrated-times.ts';
import { InputError } from '../support/errors.ts';
import { analysePlans } from './analyses.ts';
import { workloadFinder } from './finder.ts';
import { loadPlans, type Plan, wantedCells } from './plans.ts';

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
  readonly onWarning: (message: string) => void;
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
): Promise<{ analyses: Analysis[]; workload: Workload }> {
  const untimed = plans.map(({ experiment, cells }) => ({
    experiment,
    cells: cells.map((one) => ({ ...one, cell: one.cell && { ...one.cell, timing: undefined } })),
  }));
  const store = new ResultStore(mkdtempSync(join(tmpdir(), 'smobench-')));
  try {
    const workload = await planWorkload(wantedCells(untimed), store, options.access);
    await runPending(workload, store, localBackend(options.threads, options.memoryMB), options.onProgress);
    return { analyses: analysePlans(untimed, store, workloadFinder(workload, store)), workload };
  } finally {
    rmSync(store.folder, { recursive: true, force: true });
  }
}

/** The finished cells of experiments that list `time`. An outside program is not ours to time. */
function jobsToTime(plans: readonly Plan[], analyses: readonly Analysis[], { jobs }: Workload): Job[] {
  const byKey = new Map(jobs.map((job) => [job.id + job.code, job]));
  return analyses.flatMap(({ cells }, plan) =>
    cells.flatMap(({ result }, index) => {
      const { timing } = plans[plan].cells[index].cell ?? {};
      const job = result && byKey.get(result.id + result.code);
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

function nightCell(cell: AnalysedCell, metrics: Metrics, samples: readonly CalibratedSample[] | undefined): NightCell {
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
  const { targets, only, historyFile, countsOnly, accept, onWarning, memoryMB = defaultMemoryMB() } = options;
  const history = readHistory(historyFile, onWarning);
  const plans = await loadPlans(targets, 'standard', only);
  for (const message of plans.flatMap(({ experiment }) => experiment.warnings)) onWarning(message);
  const { analyses, workload } = await computeAfresh(plans, options);
  if (workload.jobs.length === 0)
    throw new InputError('none of these cells can be run here; "smobench run --dry-run" says what is missing');
  const timed = countsOnly ? [] : jobsToTime(plans, analyses, workload);
  const samples = await calibratedTimes(timed, PASSES, memoryMB);
  const cells = analyses.flatMap(({ cells: own, experiment }) =>
    own.flatMap((cell) =>
      cell.result ? [[cell.result.id, nightCell(cell, experiment.metrics, samples.get(cell.result.id))]] : [],
    ),
  );
  const verdicts = analyses
    .flatMap(({ judgedValues }) => judgedValues)
    .filter(({ verdict }) => ['exact', 'close', 'differs'].includes(verdict))
    .map(({ paper, published: { table, dataset, solver, params, metric }, verdict }) => [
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
  const notRun = analyses.flatMap((one) =>
    one.cells
      .filter(({ wanted, result }) => wanted && !result)
      .map((cell) => `${describePlace(cell)}: ${cell.missing}`),
  );
  return { history: [...history, night], findings, notRun };
}
