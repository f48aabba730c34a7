import type { Dataset } from '../data/dataset.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Outcome, RunRecord } from '../results/records.ts';
import { groupBy, omit } from '../support/collections.ts';
import { canonical } from '../support/hash.ts';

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
export function byFit<Item extends Pick<Job, 'cell' | 'data'>>(jobs: readonly Item[]): Item[][] {
  return [...groupBy(jobs, fitKey).values()];
}

/** The iterates do not depend on `cacheMB`, so one fit serves every size. A time or a trace belongs to one. */
export function fitKey({ cell, data }: Pick<Job, 'cell' | 'data'>): string {
  const { settings, baseline, timing } = cell;
  // A user's baseline may act on the size, and only the cell's own solver is watched for that.
  const shared = timing || settings.trace || baseline?.solverFile ? [] : ['cacheMB'];
  return canonical({
    ...cell,
    data: data.content,
    settings: omit(settings, shared),
    baseline: baseline && { ...baseline, settings: omit(baseline.settings, shared) },
  });
}
