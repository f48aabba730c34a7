// The record of nightly runs: one JSON line a night. docs/tracking.md describes it.

import { existsSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { Measurements } from '../problems/core/metrics.ts';
import { isObject } from '../support/collections.ts';
import { digest } from '../support/hash.ts';
import { appendAfterTear, describeDamage, readRecords } from './json-lines.ts';
import type { Provenance } from './records.ts';

const HISTORY_FORMAT = 1;

/** What fits a cell. Each is the digest of a text that some night has `kept`. */
export interface CodeIds {
  readonly build: string;
  /** A user's solver file. */
  readonly solver?: string;
}

export interface NightTime {
  /** `first` if there was no baseline to time it beside. */
  readonly verdict: 'first' | 'same' | 'slower' | 'faster' | 'inconclusive';
  /** Tonight's time over that of the baseline's code, with a 95% interval from so many rounds. */
  readonly ratio?: number;
  readonly interval?: readonly [number, number];
  readonly rounds?: number;
  /** The time as a multiple of the first baseline's: `ratio` times those of all the baselines since. */
  readonly level?: number;
  /** Set if tonight's code is the baseline from now on. */
  readonly code?: CodeIds;
}

export interface NightCell {
  readonly label: string;
  readonly status: string;
  readonly counts: Measurements;
  readonly objective?: number;
  /** The other metrics that its experiments use. */
  readonly values?: Measurements;
  /** Its experiment: a shipped name, or a path from the history's folder. The first release has neither this nor `data`. */
  readonly from?: string;
  /** The digest of its data's content. */
  readonly data?: string;
  readonly time?: NightTime;
  /** The median time, for the reader. */
  readonly seconds?: number;
}

export interface Night extends Provenance {
  readonly type: 'night';
  readonly date: string;
  /** Of the user's own repository. */
  readonly projectCommit?: string;
  /** What `--only` said. */
  readonly only?: string;
  /** By cell id. */
  readonly cells: Readonly<Record<string, NightCell>>;
  /** By printed value or claim. */
  readonly verdicts: Readonly<Record<string, string>>;
  /** What raised an alarm, as "<kind> <key>". Those values never become a baseline. */
  readonly flagged: readonly string[];
  /** What got better, in the same form. */
  readonly improved?: readonly string[];
  /** Why this night's changes were accepted. That covers its own cells and what it flagged, and nothing else. */
  readonly accepted?: string;
  /** The numbers of the history's damaged lines that raise no further alarm. */
  readonly excusedLines?: readonly number[];
  /** The code of new baselines, packed, by digest. */
  readonly kept?: Readonly<Record<string, string>>;
}

export function measurementsOf({ counts, objective, values }: NightCell): Measurements {
  return { ...counts, ...(typeof objective === 'number' && { objective }), ...values };
}

function isWholeCell(cell: NightCell | null): boolean {
  return typeof cell?.label === 'string' && typeof cell.status === 'string' && isObject(cell.counts);
}

function isWhole({ type, date, node, cells, verdicts, flagged }: Night): boolean {
  return (
    type === 'night' &&
    [date, node].every((field) => typeof field === 'string') &&
    [cells, verdicts].every(isObject) &&
    Array.isArray(flagged) &&
    Object.values(cells).every(isWholeCell)
  );
}

export interface Damage {
  readonly message: string;
  readonly lines: readonly number[];
  /** It is a last line that a kill or a full disk cut short. */
  readonly isTear: boolean;
}

/** Damage that a night has excused is passed over in silence. */
export function readHistory(file: string, onDamage: (damage: Damage) => void): Night[] {
  if (!existsSync(file)) return [];
  const [damaged, torn]: number[][] = [[], []];
  const nights = [
    ...readRecords(file, {
      format: HISTORY_FORMAT,
      isWhole,
      onDamage: (_, lines) => damaged.push(...lines),
      onTear: (line) => torn.push(line),
    }),
  ];
  const excused = new Set(nights.flatMap(({ excusedLines = [] }) => excusedLines));
  for (const all of [damaged, torn]) {
    const lines = all.filter((line) => !excused.has(line));
    if (lines.length > 0) onDamage({ message: describeDamage(file, lines), lines, isTear: all === torn });
  }
  return nights;
}

export function appendNight(file: string, night: Night): void {
  appendAfterTear(file, HISTORY_FORMAT, night);
}

export function packCode(text: string): string {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }).toString('base64');
}

/** Undefined if no night holds it whole. */
export function keptCode(history: readonly Night[], id: string): string | undefined {
  for (const packed of history.flatMap(({ kept }) => kept?.[id] ?? [])) {
    try {
      const text = brotliDecompressSync(Buffer.from(packed, 'base64')).toString();
      if (digest(text) === id) return text;
    } catch {
      // A later night may hold it too.
    }
  }
  return undefined;
}
