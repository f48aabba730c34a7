import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Cell, Timing } from '../experiment/cell.ts';
import { InputError } from '../support/errors.ts';
import { canonical } from '../support/hash.ts';
import { FEWEST_SAMPLES } from '../support/statistics.ts';
import { appendRecords, readRecords } from './json-lines.ts';
import { machineOf, newRun } from './provenance.ts';
import {
  cellId,
  type DataRecord,
  type ExperimentRecord,
  FORMAT,
  type ResultRecord,
  type RunRecord,
  type StoredRecord,
  specId,
} from './records.ts';
import { resultsIn } from './table.ts';

/**
 * A folder of JSON Lines files. Each run appends to a file of its own, so runs can share a folder and a torn line
 * can only be a file's last. Files are read in order of name, which starts with the date.
 */
export class ResultStore {
  readonly folder: string;
  readonly runs = new Map<string, RunRecord>();
  /** By target. */
  readonly experiments = new Map<string, ExperimentRecord>();
  /** By specification. */
  readonly data = new Map<string, DataRecord>();
  /** By cell, oldest first, one for each version of the code and, if timed, each kind of machine. */
  private readonly results = new Map<string, ResultRecord[]>();
  /** Every way in which a result was timed. */
  private readonly timings = new Map<string, Timing>();
  private own: RunRecord | undefined;

  constructor(folder: string) {
    this.folder = folder;
    const found = statSync(folder, { throwIfNoEntry: false });
    if (found && !found.isDirectory()) throw new InputError(`${folder}: this is a file; results need a folder`);
    for (const name of (found ? readdirSync(folder) : []).filter((file) => file.endsWith('.jsonl')).sort()) {
      for (const record of readRecords<StoredRecord>(join(folder, name), FORMAT)) this.take(record);
    }
  }

  /** The latest. */
  result(id: string): ResultRecord | undefined {
    return this.results.get(id)?.at(-1);
  }

  /** The latest result that this code gave, on that kind of machine if one is named. */
  current({ id, code, machine }: { id: string; code: string; machine?: string }): ResultRecord | undefined {
    return this.results
      .get(id)
      ?.findLast((result) => result.code === code && (machine === undefined || this.machineBehind(result) === machine));
  }

  machineBehind({ run }: ResultRecord): string {
    const record = this.runs.get(run);
    return record ? machineOf(record) : 'an unknown machine';
  }

  /** The latest result of `cell` on what its data last loaded as. */
  latest(cell: Cell): ResultRecord | undefined {
    const data = this.data.get(specId(cell.data));
    return data && this.result(cellId(cell, data.content));
  }

  /** The latest result of a timed `cell` from when its experiment asked for another number of repetitions. */
  otherwiseTimed(cell: Cell): ResultRecord | undefined {
    return [...this.timings.values()]
      .filter(({ parsing }) => parsing === cell.timing?.parsing)
      .map((timing) => this.latest({ ...cell, timing }))
      .findLast((result) => result !== undefined);
  }

  /** The latest result of every cell. */
  allResults(): ResultRecord[] {
    return [...this.results.values()].map((versions) => versions[versions.length - 1]);
  }

  /** `run` is given for a result that another machine computed. */
  addResult(result: Omit<ResultRecord, 'type' | 'run'>, run: RunRecord = this.ownRun()): void {
    if (!this.runs.has(run.id)) this.append(run);
    this.append({ type: 'result', run: run.id, ...result });
  }

  addData(record: DataRecord): void {
    const known = this.data.get(record.spec);
    if (known?.content !== record.content || (known.nonzeros === undefined && record.nonzeros !== undefined))
      this.append(record);
  }

  addExperiment(record: ExperimentRecord): void {
    const known = this.experiments.get(record.target);
    if (!known || known.profile !== record.profile || known.only !== record.only) this.append(record);
  }

  /** Writes a record as it is, for one that comes from another folder or becomes the latest again. */
  append(record: StoredRecord): void {
    this.write(this.ownRun(), record);
  }

  /** Made at the first write, so that a run with nothing to do leaves no file. */
  private ownRun(): RunRecord {
    if (!this.own) {
      this.own = newRun();
      this.write(this.own, this.own);
    }
    return this.own;
  }

  private write({ date, id }: RunRecord, record: StoredRecord): void {
    appendRecords(join(this.folder, `${date.replace(/[-:.]/g, '')}-${id}.jsonl`), FORMAT, [record]);
    this.take(record);
  }

  private take(record: StoredRecord): void {
    if (record.type === 'run') this.runs.set(record.id, record);
    else if (record.type === 'experiment') this.experiments.set(record.target, record);
    else if (record.type === 'data') this.takeData(record);
    else if (record.type === 'table') for (const result of resultsIn(record)) this.take(result);
    else if (record.type === 'result') this.takeResult(record);
  }

  private takeData(record: DataRecord): void {
    const known = this.data.get(record.spec);
    const nonzeros = record.nonzeros ?? (known?.content === record.content ? known.nonzeros : undefined);
    this.data.set(record.spec, { ...record, nonzeros });
  }

  private takeResult(stored: ResultRecord): void {
    // The first release stored the range of too few samples as their interval.
    const record =
      stored.interval && (stored.samples?.length ?? 0) < FEWEST_SAMPLES ? { ...stored, interval: undefined } : stored;
    const { timing } = record.cell;
    if (timing) this.timings.set(canonical(timing), timing);
    const isReplaced = (earlier: ResultRecord): boolean =>
      earlier.code === record.code && (!timing || this.machineBehind(earlier) === this.machineBehind(record));
    this.results.set(record.id, [...(this.results.get(record.id) ?? []).filter((one) => !isReplaced(one)), record]);
  }
}
