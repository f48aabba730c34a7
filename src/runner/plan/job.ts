import type { Dataset } from '../../data/dataset.ts';
import type { Cell } from '../../experiment/cell.ts';
import { findFamily } from '../../problems/registry.ts';
import { cellId, type DataRecord, type FittedPart, type Outcome, type RunRecord } from '../../results/records.ts';
import { groupBy, omit } from '../../support/collections.ts';

export interface LoadedData {
  readonly dataset: Dataset;
  readonly content: string;
}

/** What ordering and sharing out need to know of a job. */
export interface Outline {
  readonly id: string;
  readonly code: string;
  readonly cell: Cell;
  readonly data: Pick<LoadedData, 'content'>;
  /** Expected seconds, roughly. */
  readonly cost: number;
}

/** A cell that has to be computed. */
export interface Job extends Outline {
  readonly data: LoadedData;
  /** Of a cell that is to be timed here: the kind of machine whose results count. */
  readonly machine?: string;
}

/** `run` is given if another machine did the work. */
export type Deliver = (job: Job, outcome: Outcome, run?: RunRecord) => void;

/** A finished fit of a cell that has more to come, or a timed cell's outcome with its samples so far. */
export type Step = { readonly part: FittedPart } | { readonly outcome: Outcome };

/** Keeps a job's steps, so that a kill loses only the fit that was under way. */
export interface Journal {
  /** Oldest first. */
  read(job: Job): Step[];
  write(job: Job, step: Step): void;
}

/** The cell as it is filed. A problem that takes either kind of label cuts other folds for a regression. */
export function cellOn(cell: Cell, { signedTargets }: DataRecord): Cell {
  const drawsRows = cell.split || cell.settings.validation || cell.settings.innerFolds;
  return signedTargets && drawsRows && findFamily(cell.problem).problem.labels === 'either'
    ? { ...cell, task: 'regression' }
    : cell;
}

/** The jobs by the fit that serves them, in their order. */
export function byFit<Item extends Outline>(jobs: readonly Item[]): Item[][] {
  return [...groupBy(jobs, fitKey).values()];
}

/** Divides the cost of each fit among the jobs that it serves. */
export function shareCosts<Item extends Outline>(jobs: Item[]): Item[] {
  for (const sharing of byFit(jobs)) for (const job of sharing) Object.assign(job, { cost: job.cost / sharing.length });
  return jobs;
}

/** The iterates do not depend on `cacheMB`, so one fit serves every size. A time or a trace belongs to one. */
export function fitKey({ id, code, cell, data }: Outline): string {
  const { settings, baseline, timing } = cell;
  // A user's baseline may act on the size, and only the cell's own solver is watched for that.
  const standsAlone = timing || settings.trace || baseline?.solverFile;
  if (standsAlone || (settings.cacheMB ?? baseline?.settings.cacheMB) === undefined) return id + code;
  const atDefaultSize = {
    ...cell,
    settings: omit(settings, ['cacheMB']),
    baseline: baseline && { ...baseline, settings: omit(baseline.settings, ['cacheMB']) },
  };
  return cellId(atDefaultSize, data.content) + code;
}
