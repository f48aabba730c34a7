import type { DataSpec } from '../data/load.ts';
import type { Scalings } from '../data/scaling.ts';
import type { Split } from '../data/splits.ts';
import type { Values } from '../problems/settings.ts';

export interface Timing {
  readonly parsing: boolean;
  readonly seconds: number;
  readonly rounds: number;
}

/** Plain data that says all there is to say about one result. */
export interface Cell {
  readonly problem: string;
  readonly solver: string;
  readonly data: DataSpec;
  readonly split?: Split;
  /** Scaling that is fitted anew on each fold's training rows. */
  readonly scaleInParts?: Scalings;
  /** Only those that differ from the defaults, so that a setting added later leaves stored cells as they are. */
  readonly settings: Values;
  /** The smaller values of C that are solved first, each starting from the one before. */
  readonly warmPath?: readonly number[];
  /** The solver whose solution this one's is compared with. */
  readonly baseline?: { readonly solver: string; readonly settings: Values };
  readonly timing?: Timing;
}
