import type { Dataset } from '../data/dataset.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Outcome, RunRecord } from '../results/records.ts';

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
  /** Expected seconds, roughly. */
  readonly cost: number;
}

/** `run` is given if another machine did the work. */
export type Deliver = (job: Job, outcome: Outcome, run?: RunRecord) => void;
