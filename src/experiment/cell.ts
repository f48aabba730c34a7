import type { DataSpec } from '../data/load.ts';
import type { Scalings } from '../data/prepare/scaling.ts';
import type { Split } from '../data/prepare/splits.ts';
import type { Values } from '../problems/core/settings.ts';

export interface Timing {
  readonly parsing: boolean;
  readonly seconds: number;
  readonly rounds: number;
}

export interface SolverChoice {
  /** A built-in solver, or a user's file as the experiment names it. */
  readonly solver: string;
  /** Where that file is on this machine. It is no part of what a cell is. */
  readonly solverFile?: string;
  /** Only those that differ from the defaults, so that a setting added later leaves stored cells as they are. */
  readonly settings: Values;
}

/** Plain data that says all there is to say about one result. */
export interface Cell extends SolverChoice {
  readonly problem: string;
  readonly data: DataSpec;
  readonly split?: Split;
  /** Takes the place of both where the data is missing or has too few partitions. No job or stored cell has one. */
  readonly fallback?: Pick<Cell, 'data' | 'split'>;
  /** Scaling that is fitted anew on each fold's training rows. */
  readonly scaleInParts?: Scalings;
  /** The smaller values of C that are solved first, each starting from the one before. */
  readonly warmPath?: readonly number[];
  /** The solver whose solution this one's is compared with. */
  readonly baseline?: SolverChoice;
  readonly timing?: Timing;
  /** Only where neither the problem nor the data's content tells a regression from a classification. */
  readonly task?: 'regression';
}

/** The cell on the whole of its data, as it is run and filed. */
export function withoutFallback(cell: Cell): Cell {
  const { fallback, ...whole } = cell;
  return fallback ? whole : cell;
}

export function fallbackOf({ fallback, ...cell }: Cell): Cell | undefined {
  return fallback && { ...cell, ...fallback };
}
