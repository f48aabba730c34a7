// An experiment once it is checked and its shorthand is expanded. Later stages meet only this form.
import type { DataSpec } from '../data/load.ts';
import type { Scalings } from '../data/prepare/scaling.ts';
import type { Split } from '../data/prepare/splits.ts';
import type { Metrics } from '../problems/core/metrics.ts';
import type { Problem, Solver } from '../problems/core/problem.ts';
import type { Values } from '../problems/core/settings.ts';
import type { Cell, SolverChoice } from './cell.ts';
import type { Formula } from './formula.ts';
import type { Grid } from './grid.ts';
import type { PublishedValue } from './published.ts';
import type { ExperimentFile, OwnTableEntry, TableEntry } from './schema.ts';
import type { Selection } from './selection.ts';

export const PROFILES = ['quick', 'standard', 'reference', 'full'] as const;
export type Profile = (typeof PROFILES)[number];

/** Fixed and varied settings. A data set's override the experiment's, and a solver's override both. */
export interface Layer {
  readonly settings: Values;
  readonly grid: Grid;
}

export interface DatasetUse extends Layer {
  readonly name: string;
  /** Undefined if the experiment declares the data `unavailable`. */
  readonly spec?: DataSpec;
  readonly unavailable?: string;
  readonly split?: Split;
  readonly fallback?: Cell['fallback'];
  readonly scaleInParts?: Scalings;
}

/** What it may load. */
export function specsOf({ spec, fallback }: DatasetUse): DataSpec[] {
  return [spec, fallback?.data].filter((one) => one !== undefined);
}

export interface SolverUse extends Layer {
  readonly name: string;
  readonly problem: Problem;
  readonly solver: Solver;
  readonly choice: Pick<SolverChoice, 'solver' | 'solverFile'>;
}

export type Reduction = 'sum' | 'mean' | 'median' | 'best' | 'exponent';

export interface Derivation {
  readonly name: string;
  readonly formula: Formula;
  readonly where?: Selection;
  /** Set if the formula only sets one solver against another. */
  readonly compares?: { readonly by: 'ratio' | 'relativeDifference'; readonly of?: string; readonly against: string };
  readonly reduce?: {
    readonly by: Reduction;
    readonly over: readonly string[];
    readonly report?: Formula;
    readonly along?: Formula;
    readonly prefer?: Formula;
    readonly direction?: 'highest' | 'lowest';
    readonly top?: number;
    readonly at?: Values;
  };
}

export function formulasOf({ formula, reduce }: Pick<Derivation, 'formula' | 'reduce'>): Formula[] {
  return [formula, reduce?.report, reduce?.along, reduce?.prefer].filter((one) => one !== undefined);
}

export function readsClock({ references }: Formula, metrics: Metrics): boolean {
  return references.some(({ name }) => metrics[name]?.clocked);
}

export interface Claim
  extends Pick<ExperimentFile['claims'][number], 'text' | 'source' | 'section' | 'main' | 'cause'> {
  readonly id: string;
  readonly formula: Formula;
  /** Stands in for the time in the formula. */
  readonly cost?: Formula;
  readonly trend?: { readonly direction: 'rises' | 'falls'; readonly along: string; readonly strictly?: boolean };
  readonly where?: Selection;
  readonly except: readonly Selection[];
  readonly allow: number;
}

export interface Figure {
  readonly id?: string;
  readonly title: string;
  readonly note?: string;
  readonly type: 'heatmap' | 'lines' | 'convergence' | 'histogram';
  readonly metrics: readonly string[];
  readonly x: string;
  /** A heatmap's second axis, or the axis whose curves share a panel. */
  readonly y?: string;
  /** The axis, or `dataset`, that a line follows. */
  readonly along: string;
  readonly best?: string;
  /** Words for the names on it. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Of one panel, in pixels. */
  readonly width?: number;
  readonly height?: number;
  /** All the maps of one metric have one colour scale. */
  readonly sharesColours?: boolean;
  /** It is for the front page, and carries its title. */
  readonly front?: boolean;
  /** It opens the paper's page. */
  readonly main?: boolean;
  /** A place is drawn if one of these selects it. */
  readonly where: readonly Selection[];
}

/** A table that the experiment lays out. Its rows and columns name `dataset`, `solver`, `metric` or grid axes. */
export interface OwnTable extends Pick<OwnTableEntry, 'aggregate' | 'decimals' | 'best' | 'labels'> {
  readonly id: string;
  readonly caption: string;
  readonly metrics: readonly string[];
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly where: Selection;
}

/** A solver that `--with` sets against the others. */
export interface Challenge {
  readonly solver: string;
  /** How many further orders of the training rows it is run in. */
  readonly orders: number;
}

export interface Assumption
  extends Pick<ExperimentFile['assumptions'][number], 'basis' | 'text' | 'where' | 'contradicts' | 'onFallback'> {
  /** The metrics that it can move, derived ones included. Undefined: all. */
  readonly moves?: readonly string[];
  /** The printed values that it was chosen to match. Undefined: all that it can move. */
  readonly fittedOn?: readonly Selection[];
}

export interface Noise {
  readonly orders: number;
  readonly metrics: readonly string[];
  readonly against: string;
  readonly where: readonly Selection[];
}

type PublishedEntry = NonNullable<ExperimentFile['published']>;

export interface Publication
  extends Pick<PublishedEntry, 'datasets' | 'solvers' | 'metrics' | 'meanings' | 'corrected' | 'notes'> {
  readonly paper: string;
  readonly tables: readonly TableEntry[];
  /** The values of those tables. */
  readonly values: readonly PublishedValue[];
  readonly parameters: Readonly<Record<string, Formula | null>>;
  /** For each printed time, the baseline solver's in the same row. The baseline's own is paired with itself. */
  readonly baselines: ReadonlyMap<PublishedValue, PublishedValue>;
}

/** What is run. */
export interface Protocol extends Layer {
  readonly problem: Problem;
  readonly datasets: readonly DatasetUse[];
  readonly solvers: readonly SolverUse[];
}

export interface Experiment extends Protocol, Pick<ExperimentFile, 'title' | 'description' | 'timing'> {
  readonly file: string;
  readonly assumptions: readonly Assumption[];
  /** The metrics that reports show. */
  readonly shown: readonly string[];
  /** Every metric that has a value here: measured, derived, or a fact of the data. */
  readonly metrics: Metrics;
  readonly derived: readonly Derivation[];
  /** The solver whose multipliers the others' are compared with. */
  readonly baseline?: string;
  /** The model of a cell's time: as declared, or else `work` if the problem has it. */
  readonly cost?: Formula;
  readonly profiles?: Readonly<Record<Exclude<Profile, 'full'>, readonly Selection[]>>;
  readonly publication?: Publication;
  readonly claims: readonly Claim[];
  readonly figures: readonly Figure[];
  readonly tables: readonly OwnTable[];
  readonly challenge?: Challenge;
  readonly noise?: Noise;
  /** The metrics by which the solvers are ranked. */
  readonly league: readonly string[];
  /** What may not mean what its author thinks, each with its file and line. */
  readonly warnings: readonly string[];
}

export const DATA_FACTS: Metrics = {
  n: { kind: 'input', about: 'Rows of the training file' },
  d: { kind: 'input', about: 'Features: the width of the training file' },
  'n-positive': { kind: 'input', about: 'Training rows of the class +1' },
  'n-negative': { kind: 'input', about: 'Training rows of the class -1' },
  'n-test': { kind: 'input', about: 'Rows of the test file' },
};
