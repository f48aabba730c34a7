// Rough costs of cells, for ordering them, sharing them out, and saying how long a run will take.
import { median } from 'simple-statistics';
import { findEntry } from '../../data/catalogue/catalogue.ts';
import type { Dataset } from '../../data/dataset.ts';
import { sourceName } from '../../data/load.ts';
import { partCount } from '../../data/prepare/splits.ts';
import type { Cell } from '../../experiment/cell.ts';
import { remember } from '../../support/collections.ts';
import type { Job } from './job.ts';

interface Size {
  /** Of one fit's training set. */
  readonly rows: number;
  readonly features: number;
  readonly storedPerRow: number;
  readonly parts: number;
}

function sizeOf({ split }: Cell, dataset: Dataset): Size {
  const { trainingRows, matrix, features, partitions } = dataset;
  const parts = partCount(split, dataset);
  const rows = !split
    ? trainingRows
    : 'pairs' in split
      ? trainingRows / Math.sqrt(parts / 2)
      : 'partitions' in split
        ? (partitions?.[0].train.length ?? 0)
        : trainingRows;
  return { rows, features, storedPerRow: matrix.values.length / matrix.rows, parts };
}

/** For data that is not on this machine. */
function cataloguedSize({ data, split }: Cell): Size {
  const { rows = 0, features = 1 } = findEntry(sourceName(data.source)) ?? {};
  const parts = split && 'folds' in split ? split.folds : split && 'partitions' in split ? split.partitions : 1;
  return { rows, features, storedPerRow: Math.min(features, 30), parts };
}

/**
 * Seconds, to an order of magnitude. Work grows with the square of the rows and with a power of C, most of all
 * where gamma is near 1/d. It depends on the cell alone, so every machine cuts the same shards.
 */
export function expectedSeconds(cell: Cell, dataset: Dataset | undefined): number {
  const { C = 1, gamma, gammaRel = 1, trainingRows, part } = cell.settings;
  const { rows, features, storedPerRow, parts } = dataset ? sizeOf(cell, dataset) : cataloguedSize(cell);
  const n = Number(trainingRows ?? rows);
  const width = Math.log2(gamma === undefined ? Number(gammaRel) : Number(gamma) * features);
  const perPair = 0.1 * (1 + storedPerRow / 40) + (0.2 * Number(C) ** 0.6) / (1 + (width * width) / 4);
  const seconds = (part ? 1 : parts) * (0.001 + 1e-9 * n * n * perPair) + (cell.timing?.seconds ?? 0);
  return Number(seconds.toPrecision(3));
}

/** Corrects estimates by how far off they were for the most similar cells that have run. */
export class SecondsEstimator {
  private readonly ratios = new Map<string, number[]>();
  private readonly medians = new Map<string, number>();

  learn({ cell, cost }: Pick<Job, 'cell' | 'cost'>, seconds: number): void {
    for (const kin of kinships(cell)) remember(this.ratios, kin, () => []).push(seconds / cost);
    this.medians.clear();
  }

  seconds({ cell, cost }: Pick<Job, 'cell' | 'cost'>): number {
    const kin = kinships(cell).find((one) => this.ratios.has(one));
    return kin === undefined ? cost : cost * remember(this.medians, kin, () => median(this.ratios.get(kin) ?? [1]));
  }
}

/** From the closest. */
function kinships({ problem, solver, data }: Cell): string[] {
  const name = sourceName(data.source);
  return [`${problem} ${solver} ${name}`, `${problem} ${name}`, `${problem} ${solver}`, problem];
}
