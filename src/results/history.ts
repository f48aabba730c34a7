// The record of nightly runs: one JSON line a night. docs/tracking.md describes it.
import { existsSync, readFileSync } from 'node:fs';
import type { Measurements } from '../problems/core/metrics.ts';
import { appendRecords, readRecords } from './json-lines.ts';
import type { Provenance } from './records.ts';

const HISTORY_FORMAT = 1;

export interface NightCell {
  readonly label: string;
  readonly status: string;
  readonly counts: Measurements;
  readonly objective?: number;
  /** Times as multiples of the calibration work's. */
  readonly times?: readonly number[];
  /** Their median in seconds, for the reader. */
  readonly seconds?: number;
}

export interface Night extends Provenance {
  readonly type: 'night';
  readonly date: string;
  /** By cell id. */
  readonly cells: Readonly<Record<string, NightCell>>;
  /** By printed value. */
  readonly verdicts: Readonly<Record<string, string>>;
  /** What raised an alarm, as "<kind> <key>". Those values never become a baseline. */
  readonly flagged: readonly string[];
  /** Why this night's changes were accepted. No later night is compared with an earlier one. */
  readonly accepted?: string;
}

export function readHistory(file: string): Night[] {
  return existsSync(file) ? [...readRecords<Night>(file, HISTORY_FORMAT)].filter(({ type }) => type === 'night') : [];
}

export function appendNight(file: string, night: Night): void {
  // A new line first, in case the last write was torn.
  appendRecords(file, HISTORY_FORMAT, [night], existsSync(file) && !endsWithLineFeed(file) ? '\n' : '');
}

function endsWithLineFeed(file: string): boolean {
  return (readFileSync(file).at(-1) ?? 10) === 10;
}
