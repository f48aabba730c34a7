// The record of nightly runs: one JSON line a night. docs/tracking.md describes it.

import { existsSync } from 'node:fs';
import type { Measurements } from '../problems/core/metrics.ts';
import { isObject } from '../support/collections.ts';
import { appendAfterTear, readRecords } from './json-lines.ts';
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

function isWhole({ type, cells, verdicts, flagged }: Night): boolean {
  return type !== 'night' || ([cells, verdicts].every(isObject) && Array.isArray(flagged));
}

export function readHistory(file: string, onDamage: (message: string) => void): Night[] {
  const records = existsSync(file) ? [...readRecords(file, { format: HISTORY_FORMAT, isWhole, onDamage })] : [];
  return records.filter(({ type }) => type === 'night');
}

export function appendNight(file: string, night: Night): void {
  appendAfterTear(file, HISTORY_FORMAT, night);
}
