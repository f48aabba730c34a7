import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Timing } from '../experiment/cell.ts';
import { remember } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { canonical } from '../support/hash.ts';
import { FEWEST_SAMPLES } from '../support/statistics.ts';
import { appendAfterTear, appendRecords, readRecords } from './json-lines.ts';
import { machineOf, newRun } from './provenance.ts';
import {
  type DataRecord,
  type ExperimentRecord,
  FORMAT,
  isWhole,
  type PartRecord,
  type ResultRecord,
  type RunRecord,
  type StoredRecord,
} from './records.ts';
import { resultsIn } from './table.ts';

export interface Key {
  readonly id: string;
  readonly code: string;
  /** Without it, any kind of machine serves. */
  readonly machine?: string;
}

/** A finished fold, or a timed cell with the samples that it has so far. */
export type Unfinished = PartRecord | ResultRecord;

const UNFINISHED_FILE = /^unfinished-(\w+)\.jsonl$/;

/**
 * A folder of JSON Lines files. Each run appends to a file of its own, so runs can share a folder and a torn line
 * can only be a file's last. Files are read in order of name, which starts with the date. A cell of several fits has
 * a file of its own until its result is stored.
 */
export class ResultStore {
  readonly folder: string;
  readonly runs = new Map<string, RunRecord>();
  /** By target. */
  readonly experiments = new Map<string, ExperimentRecord>();
  /** By specification: what it has loaded as, oldest first. */
  readonly data = new Map<string, DataRecord[]>();
  /** Every way in which a result was timed. */
  readonly timings = new Map<string, Timing>();
  /** A line for each file that is damaged. */
  readonly damage: string[] = [];
  /** By cell, oldest first, one for each version of the code and, if timed, each kind of machine. */
  private readonly results = new Map<string, ResultRecord[]>();
  /** By cell. */
  private readonly unfinished = new Map<string, Unfinished[]>();
  private own: RunRecord | undefined;

  constructor(folder: string) {
    this.folder = folder;
    const found = statSync(folder, { throwIfNoEntry: false });
    if (found && !found.isDirectory()) throw new InputError(`${folder}: this is a file; results need a folder`);
    const reading = { format: FORMAT, isWhole, onDamage: (message: string) => this.damage.push(message) };
    for (const name of (found ? readdirSync(folder) : []).filter((file) => file.endsWith('.jsonl')).sort()) {
      const [, id] = UNFINISHED_FILE.exec(name) ?? [];
      if (id) this.unfinished.set(id, this.readUnfinished(id));
      else for (const record of readRecords(join(folder, name), reading)) this.take(record);
    }
  }

  get isEmpty(): boolean {
    return this.results.size + this.unfinished.size === 0;
  }

  /** Oldest first. */
  versionsOf(id: string): readonly ResultRecord[] {
    return this.results.get(id) ?? [];
  }

  /** The latest result with this key. */
  current(key: Key): ResultRecord | undefined {
    return this.versionsOf(key.id).findLast((result) => this.has(result, key));
  }

  /** What a run that was cut short left of the cell with this key, oldest first. */
  unfinishedOf(key: Key): Unfinished[] {
    return this.unfinished.get(key.id)?.filter((record) => this.has(record, key)) ?? [];
  }

  machineBehind({ run }: Pick<ResultRecord, 'run'>): string {
    const record = this.runs.get(run);
    return record ? machineOf(record) : 'an unknown machine';
  }

  /** The latest result of every cell, and of each solver file that goes by the cell's name for it. */
  allResults(): ResultRecord[] {
    return [...this.results.values()].flatMap((versions) =>
      versions.filter(({ origin }, place) =>
        versions.slice(place + 1).every((later) => origin && later.origin && later.origin !== origin),
      ),
    );
  }

  /** What each specification last loaded as. */
  latestData(): DataRecord[] {
    return [...this.data.values()].flatMap((records) => records.slice(-1));
  }

  /** `run` is given for a result that another machine computed. */
  addResult(result: Omit<ResultRecord, 'type' | 'run'>, run: RunRecord = this.ownRun()): void {
    if (!this.runs.has(run.id)) this.append(run);
    this.append({ type: 'result', run: run.id, ...result });
    if (this.unfinished.delete(result.id)) rmSync(this.unfinishedFile(result.id), { force: true });
  }

  addUnfinished(record: Omit<PartRecord, 'run'> | Omit<ResultRecord, 'run'>): void {
    const whole = { ...record, run: this.ownRun().id };
    appendAfterTear(this.unfinishedFile(record.id), FORMAT, whole);
    remember(this.unfinished, record.id, () => []).push(whole);
  }

  addData(record: DataRecord): void {
    const known = this.data.get(record.spec)?.at(-1);
    const isKnown =
      known?.content === record.content &&
      known.isTurned === record.isTurned &&
      known.otherEdition === record.otherEdition &&
      known.soundPartitions === record.soundPartitions &&
      (known.signedTargets || !record.signedTargets) &&
      (known.nonzeros !== undefined || record.nonzeros === undefined);
    if (!isKnown) this.append(record);
  }

  addExperiment(record: ExperimentRecord): void {
    const known = this.experiments.get(record.target);
    const asked = ['profile', 'only', 'with', 'orders'] as const;
    if (!known || asked.some((key) => known[key] !== record[key])) this.append(record);
  }

  /** Writes a record as it is, for one that comes from another folder or becomes the latest again. */
  append(record: StoredRecord): void {
    this.write(this.ownRun(), record);
  }

  private has(record: Unfinished, { code, machine }: Key): boolean {
    return record.code === code && (machine === undefined || this.machineBehind(record) === machine);
  }

  private unfinishedFile(id: string): string {
    return join(this.folder, `unfinished-${id}.jsonl`);
  }

  /** What is damaged there is only computed again. */
  private readUnfinished(id: string): Unfinished[] {
    try {
      return [...readRecords<Unfinished>(this.unfinishedFile(id), { format: FORMAT, isWhole, onDamage: () => {} })];
    } catch (error) {
      // Another run has just finished the cell.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw error;
    }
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
    const known = this.data.get(record.spec) ?? [];
    const same = known.find((one) => one.content === record.content && one.signedTargets === record.signedTargets);
    const nonzeros = record.nonzeros ?? same?.nonzeros;
    this.data.set(record.spec, [...known.filter((one) => one !== same), { ...record, nonzeros }]);
  }

  private takeResult(stored: ResultRecord): void {
    // The first release stored the range of too few samples as their interval.
    const record =
      stored.interval && (stored.samples?.length ?? 0) < FEWEST_SAMPLES ? { ...stored, interval: undefined } : stored;
    const { timing } = record.cell;
    if (timing) this.timings.set(canonical(timing), timing);
    const key = { id: record.id, code: record.code, machine: timing && this.machineBehind(record) };
    this.results.set(record.id, [...this.versionsOf(record.id).filter((earlier) => !this.has(earlier, key)), record]);
  }
}
