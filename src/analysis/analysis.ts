import { findEntry } from '../data/catalogue/catalogue.ts';
import type { Cell } from '../experiment/cell.ts';
import { DATA_FACTS, type DatasetUse, type Experiment, formulasOf } from '../experiment/experiment.ts';
import type { Formula } from '../experiment/formula.ts';
import type { PlannedCell } from '../experiment/plan.ts';
import { metricFor } from '../experiment/published.ts';
import { isFinished, metricsOf } from '../problems/core/fit.ts';
import type { Metrics } from '../problems/core/metrics.ts';
import { SOLUTION_ERRORS } from '../problems/core/solution-errors.ts';
import { WORK_METRICS } from '../problems/core/work.ts';
import { withWork } from '../results/earlier-work.ts';
import type { DataRecord, ResultRecord, RunRecord } from '../results/records.ts';
import { remember, unique } from '../support/collections.ts';
import { withoutIdleFallbacks } from './fallbacks.ts';
import { type ClaimResult, checkClaim } from './paper/claims.ts';
import { type JudgedValue, judgeValues } from './paper/judged-values.ts';
import { type Band, bandsOf } from './paper/noise.ts';
import { isSelfReported, selfReporters } from './self-reported.ts';
import { isSolved, standards } from './solved.ts';
import { noiseOfTime } from './statistics/clock.ts';
import { modelledBy } from './values/cost.ts';
import { derive } from './values/derive.ts';
import {
  type Observation,
  Observations,
  OUTSIDE_PROFILE,
  type Recomputed,
  UNAVAILABLE,
} from './values/observations.ts';
import { withCurrentNames, withPairNames } from './values/stored-names.ts';

export interface AnalysedCell extends PlannedCell {
  readonly result?: ResultRecord;
  /** Why there is no result. */
  readonly missing?: string;
  readonly data?: DataRecord;
  readonly outdated?: readonly Outdated[];
  /** See solved.ts. */
  readonly solved?: boolean;
  readonly onThisMachine?: Recomputed;
  /** How this machine's result differs from the reference's. */
  readonly difference?: string;
}

/** An experiment with everything that is known about it. */
export interface Analysis {
  readonly experiment: Experiment;
  readonly cells: readonly AnalysedCell[];
  readonly observations: Observations;
  /** The same with the experiment's cost in the place of time. */
  readonly modelled?: Observations;
  readonly judgedValues: readonly JudgedValue[];
  readonly claims: readonly ClaimResult[];
  readonly bands: readonly Band[];
  /** With a challenge: the cells again for each further order of the rows. */
  readonly reordered: readonly (readonly AnalysedCell[])[];
  /** The data sets that were another edition than the catalogue's. */
  readonly otherEditions: readonly string[];
  /** The runs behind the results. */
  readonly runs: readonly RunRecord[];
  /** The folder that the command was given, and that a rerun needs. */
  readonly dataDir?: string;
}

/** What has changed since a result was computed. */
export type Outdated = 'code' | 'data';

export interface Found extends Pick<AnalysedCell, 'onThisMachine' | 'difference'> {
  readonly result: ResultRecord;
  /** What it was computed on. */
  readonly data: DataRecord;
  readonly outdated: readonly Outdated[];
  /** The cell that it is of, if that is the fallback of the one asked for. */
  readonly fallback?: Cell;
}

/** Gives a wanted cell's result, or why it has none. */
export type Finder = (cell: Cell) => Found | string | undefined;

/** Data under a licence is unavailable to whoever has no result on it. */
function whyUnrun({ name, spec, unavailable }: DatasetUse, planned: readonly PlannedCell[], find: Finder): string {
  if (!spec) return `${UNAVAILABLE}: ${unavailable}`;
  const licence = 'catalogue' in spec.source ? findEntry(spec.source.catalogue)?.licence : undefined;
  const isHeld = (): boolean =>
    planned.some(({ dataset, cell }) => dataset === name && cell && typeof find(cell) === 'object');
  return licence && !isHeld() ? `${UNAVAILABLE}: it needs ${licence}` : OUTSIDE_PROFILE;
}

function whyLacking(metric: string, solver: string, { solvers }: Experiment): string {
  if (metric === 'time') return `timing is ${OUTSIDE_PROFILE}`;
  if (!(metric in WORK_METRICS)) return `${solver} has no ${metric}`;
  if (selfReporters({ solvers }).includes(solver))
    return `${solver} does not report both kernel-evaluations and iteration-cost, and so has no ${metric}`;
  return solvers.find(({ name }) => name === solver)?.solver.iterationCost
    ? `results of ${solver} predate ${metric}, and their counts or data do not give it; run them again`
    : `${solver} states no iterationCost, and so has no ${metric}`;
}

/** Beyond any real cost, yet finite, so that a formula can subtract and divide it. */
const ENDLESS = 1e100;

function observe(analysed: AnalysedCell, metric: string, experiment: Experiment): Observation {
  const { dataset, solver, parameters, axes, cell, result, missing, outdated, solved, onThisMachine } = analysed;
  const place: Observation = { dataset, solver, parameters, axes, metric, cell };
  if (!result) return Object.assign(place, { missing });
  const { status, message } = result;
  const value = result.metrics[metric];
  const isCutShort = status.endsWith('-limit') && ['count', 'time'].includes(experiment.metrics[metric].kind);
  if (!isFinished(status))
    return Object.assign(place, {
      missing: `${solver} ended with the status ${status}${message ? ` (${message})` : ''}`,
      unfinished: { status, value, ifEndless: isCutShort ? ENDLESS : undefined },
    });
  if (value === undefined) return Object.assign(place, { missing: whyLacking(metric, solver, experiment) });
  return Object.assign(place, {
    value,
    spread: result.spread?.[metric],
    outdated: Boolean(outdated?.length),
    unsolved: !solved,
    selfReported: isSelfReported(metric, solver, experiment),
    noise: metric === 'time' ? noiseOfTime(result) : undefined,
    onThisMachine: metric === 'time' ? undefined : onThisMachine,
  });
}

/** The measured metrics that anything in the experiment refers to. */
export function metricsInUse({
  shown,
  derived,
  claims,
  figures,
  tables,
  publication,
  metrics,
  noise,
  cost,
}: Experiment): string[] {
  const formulas = [
    ...derived.flatMap(formulasOf),
    ...claims.flatMap((claim) => [claim.formula, claim.cost ?? []].flat()),
  ];
  const names = [
    ...shown,
    ...(noise?.metrics ?? []),
    ...tables.flatMap((table) => table.metrics),
    ...formulas.flatMap(({ references }) => references.map(({ name }) => name)),
    ...figures.flatMap((figure) => [...figure.metrics, figure.x, figure.best ?? '']),
    ...(publication?.values.map((value) => metricFor(publication, value)) ?? []),
    ...(publication?.corrected.flatMap(({ metric }) => metric ?? []) ?? []),
  ];
  const drawsTimes = figures.some(
    ({ type, metrics: own }) => type === 'heatmap' && own.some((name) => metrics[name].clocked),
  );
  const ofCost =
    names.includes('time') && (publication || drawsTimes) ? (cost?.references.map(({ name }) => name) ?? []) : [];
  return unique([...names, ...ofCost]).filter(
    (name) => name in metrics && !(name in DATA_FACTS) && !derived.some((one) => one.name === name),
  );
}

/** Of one data set's cells: today's data, if any result is on it. */
function dataBehind(cells: readonly AnalysedCell[]): DataRecord | undefined {
  const found = cells.filter(({ data }) => data);
  return (found.find(({ outdated }) => !outdated?.includes('data')) ?? found[0])?.data;
}

/** Only the partitions that the cell uses count, or without any the rows. */
function isOnOtherEdition({ cell, data }: AnalysedCell): boolean {
  if (cell?.split && 'partitions' in cell.split && data?.soundPartitions !== undefined)
    return cell.split.partitions > data.soundPartitions;
  return Boolean(data?.otherEdition);
}

function collect(experiment: Experiment, cells: readonly AnalysedCell[]): Observations {
  const observations = new Observations();
  for (const { name: dataset } of experiment.datasets) {
    const own = cells.filter((cell) => cell.dataset === dataset);
    const facts = dataBehind(own)?.facts;
    const missing = (own.find(({ wanted }) => wanted) ?? own[0]).missing ?? 'the data has no such size';
    for (const metric of Object.keys(DATA_FACTS)) {
      observations.add({
        dataset,
        solver: '',
        parameters: {},
        axes: {},
        metric,
        ...(facts?.[metric] === undefined ? { missing } : { value: facts[metric] }),
      });
    }
  }
  for (const metric of metricsInUse(experiment)) {
    for (const cell of cells)
      if (!(metric in SOLUTION_ERRORS) || cell.solver !== experiment.baseline)
        observations.add(observe(cell, metric, experiment));
  }
  for (const derivation of experiment.derived)
    for (const observation of derive(derivation, observations, experiment.metrics)) observations.add(observation);
  return observations;
}

export function analyse(
  declared: Experiment,
  planned: readonly PlannedCell[],
  runs: ReadonlyMap<string, RunRecord>,
  find: Finder,
): Analysis {
  const standardAt = standards(declared, planned);
  const unrun = new Map(declared.datasets.map((dataset) => [dataset.name, whyUnrun(dataset, planned, find)]));
  const ownMetrics = new Map<string, Metrics>();
  const withResults = (choose: (one: PlannedCell) => Cell | undefined): AnalysedCell[] =>
    planned.map((one) => {
      const cell = one.wanted ? choose(one) : undefined;
      const found = cell && find(cell);
      if (!cell || typeof found !== 'object')
        return { ...one, missing: typeof found === 'string' ? found : unrun.get(one.dataset) };
      const [{ problem, solver }] = declared.solvers.filter(({ name }) => name === one.solver);
      const solved = isSolved(found.result, problem, one.parameters, standardAt(one));
      const metrics = remember(ownMetrics, one.solver, () => metricsOf(problem, [solver]));
      const result = withCurrentNames(
        withPairNames(withWork(found.result, problem, solver, found.data), cell),
        metrics,
      );
      const { fallback } = found;
      const asRun = fallback && { cell: fallback, parameters: { ...one.parameters, ...fallback.split } };
      return { ...one, ...found, ...asRun, solved, result };
    });
  const cells = withResults(({ cell }) => cell);
  const experiment = withoutIdleFallbacks(declared, cells);
  const observations = collect(experiment, cells);
  const otherEditions = unique(cells.filter(isOnOtherEdition).map(({ dataset }) => dataset));
  const models = new Map<string, Observations>();
  const modelOf = (cost: Formula): Observations =>
    remember(models, cost.text, () => modelledBy(cost, experiment, observations));
  const modelled = experiment.cost && modelOf(experiment.cost);
  const judgedValues = judgeValues(experiment, observations, modelled, otherEditions);
  const otherOrders = Array.from({ length: experiment.noise?.orders ?? 0 }, (_, order) =>
    collect(
      experiment,
      withResults(({ permuted }) => permuted?.[order]),
    ),
  );
  return {
    experiment,
    cells,
    observations,
    modelled,
    otherEditions,
    judgedValues,
    bands: bandsOf(experiment, [observations, ...otherOrders], judgedValues),
    reordered: Array.from({ length: experiment.challenge?.orders ?? 0 }, (_, order) =>
      withResults(({ permuted }) => permuted?.[order]),
    ),
    claims: experiment.claims.map((claim) => {
      const onClock = checkClaim(claim, observations, experiment.metrics);
      return claim.cost ? { ...checkClaim(claim, modelOf(claim.cost), experiment.metrics), onClock } : onClock;
    }),
    runs: unique(cells.map(({ result }) => result?.run ?? '')).flatMap((id) => runs.get(id) ?? []),
  };
}
