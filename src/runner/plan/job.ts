import type { Dataset } from '../../data/dataset.ts';
import type { Cell } from '../../experiment/cell.ts';
import { cellId, type Outcome, type RunRecord } from '../../results/records.ts';
import { groupBy, omit } from '../../support/collections.ts';

export interface LoadedData {
  readonly dataset: Dataset;
  readonly content: string;
}

/** A cell that has to be computed. */
export interface Job {
  readonly id: string;
  readonly code: string;
  readonly cell: Cell;
  readonly data: LoadedData;
  /** Of a cell that is to be timed here: the kind of machine whose results count. */
  readonly machine?: string;
  /** Expected seconds, roughly. */
  readonly cost: number;
}

/** `run` is given if another machine did the work. */
export type Deliver = (job: Job, outcome: Outcome, run?: RunRecord) => void;

/** The jobs by the fit that serves them, in their order. */
export function byFit(jobs: readonly Job[]): Job[][] {
  return [...groupBy(jobs, fitKey).values()];
}

/** The iterates do not depend on `cacheMB`, so one fit serves every size. A time or a trace belongs to one. */
export function fitKey({ id, code, cell, data }: Job): string {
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
