// Rough costs of cells, for ordering them, sharing them out, and saying how long a run will take.
import { readFileSync } from 'node:fs';
import { findEntry } from '../../data/catalogue/catalogue.ts';
import type { Dataset } from '../../data/dataset.ts';
import { sourceName } from '../../data/load.ts';
import { partCount } from '../../data/prepare/splits.ts';
import type { Cell } from '../../experiment/cell.ts';
import { remember } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import { secondsWithTiming } from '../timing/timing.ts';
import type { Outline } from './job.ts';

interface Size {
  readonly rows: number;
  readonly features: number;
  readonly storedPerRow: number;
  readonly parts: number;
}

/** What a file of the user's own is taken for until it is read. */
const UNKNOWN_FILE = { rows: 1000, features: 20 };

/** Only a user's file is measured, so that the size of other data does not depend on having it. */
function sizeOf({ data: { source, rows: limit }, split }: Cell, dataset?: Dataset): Size {
  if (dataset && 'file' in source) {
    const { trainingRows: rows, features, matrix } = dataset;
    return { rows, features, storedPerRow: matrix.values.length / matrix.rows, parts: partCount(split, dataset) };
  }
  const known = 'generator' in source ? source : 'catalogue' in source ? findEntry(source.catalogue) : undefined;
  const [rows, features] = [known?.rows || UNKNOWN_FILE.rows, known?.features || UNKNOWN_FILE.features];
  return {
    rows: Math.min(rows, limit ?? rows),
    features,
    storedPerRow: Math.min(features, 30),
    parts: partCount(split),
  };
}

/** How many doublings gamma lies above 1/d. */
function octavesOfGamma({ settings: { gamma, gammaRel = 1 } }: Cell, features: number): number {
  return Math.log2(gamma === undefined ? Number(gammaRel) : Number(gamma) * features);
}

/**
 * Seconds of one run, before any calibration. With a kernel, work grows with the square of the rows and with a power
 * of C, most of all where gamma is near 1/d. A structural solver passes over the rows, and an eigendecomposition
 * grows with their cube.
 */
export function roughSeconds(cell: Cell, dataset?: Dataset): number {
  const { C = 1, trainingRows, part, innerFolds = 1 } = cell.settings;
  const passes = Number(cell.settings.stopAfter ?? cell.settings.maxPasses ?? 100);
  const { rows, features, storedPerRow, parts } = sizeOf(cell, dataset);
  const { split } = cell;
  const drawn = split && 'train' in split ? split.train * (split.train < 1 ? rows : 1) : rows;
  const n = Number(trainingRows ?? drawn);
  const width = octavesOfGamma(cell, features);
  const perPair = 0.1 * (1 + storedPerRow / 40) + (0.2 * Number(C) ** 0.6) / (1 + (width * width) / 4);
  const perEntry = cell.solver === 'pca' ? n : perPair;
  const oneFit = cell.problem === 'structural' ? 1e-5 * n * passes : 1e-9 * n * n * perEntry;
  return (part ? 1 : parts) * Number(innerFolds) * (0.001 + oneFit);
}

export const SECONDS_FILE: string = packagePath('data/seconds.json');

let calibration: Readonly<Record<string, number>> | undefined;

/** Scaled by what the most similar cells of the reference took. It depends on the cell alone, but for a user's file. */
export function expectedSeconds(cell: Cell, dataset?: Dataset): number {
  calibration ??= JSON.parse(readFileSync(SECONDS_FILE, 'utf8')) as Record<string, number>;
  const factor = kinships(cell)
    .map((kin) => calibration?.[kin])
    .find((one) => one !== undefined);
  return Number(secondsWithTiming(cell, roughSeconds(cell, dataset) * (factor ?? 1)).toPrecision(3));
}

/** Corrects estimates by how far off they were, in sum, for the most similar cells that have run. */
export class SecondsEstimator {
  private readonly sums = new Map<string, { expected: number; taken: number }>();

  learn({ cell, cost }: Pick<Outline, 'cell' | 'cost'>, seconds: number): void {
    for (const kin of kinships(cell)) {
      const sum = remember(this.sums, kin, () => ({ expected: 0, taken: 0 }));
      sum.expected += cost;
      sum.taken += seconds;
    }
  }

  seconds({ cell, cost }: Pick<Outline, 'cell' | 'cost'>): number {
    const [sum] = kinships(cell).flatMap((kin) => this.sums.get(kin) ?? []);
    return sum ? (cost * sum.taken) / sum.expected : cost;
  }

  /** The correction for each kinship. */
  factors(): Map<string, number> {
    return new Map([...this.sums].map(([kin, { expected, taken }]) => [kin, taken / expected]));
  }
}

/**
 * From the closest. A parallel solver is another method at each number `p` of ways, and may take 100 times as long.
 * So may a Newton step where the kernel is narrow, since many more multipliers are free.
 */
function kinships(cell: Cell): string[] {
  const { problem, solver, data, settings } = cell;
  const [name, method] = [sourceName(data.source), settings.p === undefined ? solver : `${solver}/${settings.p}`];
  const kernel = octavesOfGamma(cell, sizeOf(cell).features) > 2 ? 'narrow' : 'wide';
  const close = `${problem} ${method} ${name}`;
  return [`${close} ${kernel}`, close, `${problem} ${name}`, `${problem} ${method}`, problem];
}
