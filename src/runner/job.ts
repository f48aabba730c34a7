import type { Dataset } from '../data/dataset.ts';
import { partCount } from '../data/splits.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Outcome } from '../results/records.ts';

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

export type Deliver = (job: Job, outcome: Outcome) => void;

/** Good to an order of magnitude: work grows with the square of the rows and, for SVMs, with a power of C. */
export function estimateSeconds({ settings, split }: Cell, { dataset }: LoadedData): number {
  const { trainingRows, matrix, partitions } = dataset;
  const n = Number(settings.trainingRows ?? (split && partitions ? partitions[0].train.length : trainingRows));
  const rowCost = 1 + matrix.values.length / matrix.rows / 20;
  const perPair = 0.3 * rowCost + 0.15 * Number(settings.C ?? 1) ** 0.55;
  return (settings.part ? 1 : partCount(split, dataset)) * (0.001 + 1e-9 * n * n * perPair);
}
