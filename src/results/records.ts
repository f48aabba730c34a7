// What a results folder holds. docs/results.md describes the format; a change that is no addition needs a new version and a migration.

import type { Cell } from '../experiment/cell.ts';
import type { Status } from '../problems/core/fit.ts';
import type { Measurements } from '../problems/core/metrics.ts';
import type { Trace } from '../problems/core/solver-run.ts';
import { isObject } from '../support/collections.ts';
import { canonical, digest } from '../support/hash.ts';

export const FORMAT = 1;

export interface Provenance {
  readonly version: string;
  /** Ends in "+" if the source had uncommitted changes. */
  readonly commit?: string;
  readonly node: string;
  readonly cpu: string;
  readonly platform: string;
}

/** One invocation. Its results refer to it by `id`. */
export interface RunRecord extends Provenance {
  readonly type: 'run';
  readonly id: string;
  readonly date: string;
}

/** An experiment that was run into this folder: a shipped name, or a path from the folder. */
export interface ExperimentRecord {
  readonly type: 'experiment';
  readonly target: string;
  /** The same file from where the command ran, for a folder that has been moved. */
  readonly path?: string;
  /** What was asked of it. */
  readonly profile?: string;
  readonly only?: string;
  /** The solver that was added to it, as the command named it, and in how many further orders it ran. */
  readonly with?: string;
  readonly orders?: number;
}

/** What a data specification last loaded as, so that a report needs no data. */
export interface DataRecord {
  readonly type: 'data';
  readonly spec: string;
  /** The same with its files named from where the command ran, for a project that has moved. */
  readonly relativeSpec?: string;
  /** Of the sizes and dates of its catalogue files. While it holds, a report need not read them again. */
  readonly stamp?: string;
  readonly content: string;
  /** Regression targets that are all +1 or -1, so that the content is also that of a classification. */
  readonly signedTargets?: boolean;
  /** Solvers saw the positive class as -1, so a stored bias has the other sign. */
  readonly isTurned?: boolean;
  readonly facts: Measurements;
  /** The mean in a training row, for `work`. Records of the first release lack it. */
  readonly nonzeros?: number;
  /** The content is not that of the catalogue's reference copy. */
  readonly otherEdition?: boolean;
  /** If the rows or a given partition are not that copy's: how many of the first partitions are unaffected. */
  readonly soundPartitions?: number;
}

/** What running a cell gives. With several folds, each metric is their mean. */
export interface Outcome {
  readonly status: Status;
  readonly message?: string;
  readonly metrics: Measurements;
  /** Standard deviations over the folds. */
  readonly spread?: Measurements;
  readonly trace?: Trace;
  /** Of a timed cell, in seconds: every repetition, and from six on a 95% interval for their median. */
  readonly samples?: readonly number[];
  readonly interval?: readonly [number, number];
  /** Of a timed cell that needed more of its declared cache than there was room for: the MB that it had. */
  readonly shortCacheMB?: number;
  /** The cell's share of all that its fit took, judging included. It serves estimates, and is no measurement. */
  readonly seconds: number;
}

/** A cell with its data given by name and content instead of by location. */
export interface StoredCell extends Omit<Cell, 'data'> {
  readonly dataset: string;
  readonly content: string;
}

export interface ResultRecord extends Outcome {
  readonly type: 'result';
  /** Of the data's content and every setting. */
  readonly id: string;
  /** Of the code that computed it. With `id`, and for a timed cell its run's kind of machine, it is the key. */
  readonly code: string;
  readonly run: string;
  readonly cell: StoredCell;
  /** The solver's file from where the command ran. It tells two files of one name apart. */
  readonly origin?: string;
}

/** One fit of a cell that has several. */
export interface FittedPart extends Pick<Outcome, 'status' | 'trace' | 'shortCacheMB'> {
  readonly index: number;
  /** The further sizes of the cache that it was to be counted against. */
  readonly otherCachesMB: readonly number[];
  /** At the cell's own size, and then at all or none of those. */
  readonly bySize: readonly Measurements[];
  readonly seconds: number;
}

export interface PartRecord extends Pick<ResultRecord, 'id' | 'code' | 'run'> {
  readonly type: 'part';
  readonly part: FittedPart;
}

/** One value for all rows, a value for each, or with `picks` each row's place in `values`. null is "none". */
export interface Column {
  readonly values: readonly unknown[];
  readonly picks?: readonly number[];
}

/** Results by columns; see table.ts. */
export interface TableRecord {
  readonly type: 'table';
  readonly rows: number;
  readonly columns: Readonly<Record<string, Column>>;
}

export type StoredRecord = RunRecord | ExperimentRecord | DataRecord | ResultRecord | TableRecord | PartRecord;

/** A history may lie in a results folder, so its nights are no damage. */
export function isWhole(record: StoredRecord): boolean {
  const areTexts = (...fields: unknown[]): boolean => fields.every((field) => typeof field === 'string');
  switch (record.type) {
    case 'run':
      return areTexts(record.id, record.date, record.node);
    case 'experiment':
      return areTexts(record.target);
    case 'data':
      return areTexts(record.spec, record.content) && isObject(record.facts);
    case 'result':
      return (
        areTexts(record.id, record.code, record.status) &&
        [record.metrics, record.cell?.settings].every(isObject) &&
        Object.values(record.metrics).every(Number.isFinite)
      );
    case 'table':
      return isObject(record.columns) && Object.values(record.columns).every((one) => Array.isArray(one?.values));
    case 'part':
      return Array.isArray(record.part?.bySize);
    default:
      return (record as { type?: unknown }).type === 'night';
  }
}

const specIds = new WeakMap<object, string>();

export function specId(spec: Cell['data']): string {
  const id = specIds.get(spec) ?? digest(canonical(spec));
  specIds.set(spec, id);
  return id;
}

/** The id with each file given another name. */
export function renamedSpecId(spec: Cell['data'], rename: (file: string) => string): string {
  const [source, append, test] = [spec.source, spec.append, spec.test].map((one) =>
    one && 'file' in one ? { file: rename(one.file) } : one,
  );
  return digest(canonical({ ...spec, source, append, test }));
}

/** Without the places of solver files. */
export function portable(cell: Cell): Cell {
  if (!cell.solverFile && !cell.baseline?.solverFile) return cell;
  return { ...cell, solverFile: undefined, baseline: cell.baseline && { ...cell.baseline, solverFile: undefined } };
}

export function cellId(cell: Cell, content: string): string {
  return digest(canonical({ ...portable(cell), data: content }));
}
