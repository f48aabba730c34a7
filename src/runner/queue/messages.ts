// What travels through Redis: cells, a user's data, and outcomes. Never code, and never a path that a worker opens.
import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import type { Dataset } from '../../data/dataset.ts';
import type { Cell } from '../../experiment/cell.ts';
import type { Outcome, RunRecord } from '../../results/records.ts';

export interface Order {
  readonly id: string;
  readonly code: string;
  readonly cell: Cell;
}

/** A batch of cells on one data set. */
export interface BatchMessage {
  readonly content: string;
  /** The coordinator's version and commit, for a worker that must refuse. */
  readonly from: string;
  readonly orders: readonly Order[];
}

export interface ResultMessage {
  readonly outcome: Outcome;
  readonly run: RunRecord;
}

/** What no coordinator collects is gone after a week. */
export const KEPT_SECONDS: number = 7 * 24 * 3600;
const PIECE_BYTES: number = 2 ** 24;

export const KEYS = {
  /** A hash of result messages by `fieldOf`. */
  results: (batch: string): string => `smobench:results:${batch}`,
  /** A list of the steps that a batch's unfinished jobs have made. */
  steps: (batch: string): string => `smobench:steps:${batch}`,
  data: (content: string): string => `smobench:data:${content}`,
  /** A set of the reasons for which workers refused a batch. */
  refusals: 'smobench:refusals',
};

export function fieldOf({ id, code }: Pick<Order, 'id' | 'code'>): string {
  return `${id}-${code}`;
}

export function versionOf({ version, commit }: RunRecord): string {
  return commit ? `${version} (${commit})` : version;
}

export async function uploadData(redis: Redis, content: string, dataset: Dataset): Promise<void> {
  const key = KEYS.data(content);
  if (await redis.expire(key, KEPT_SECONDS)) return;
  const bytes = serialize({ ...dataset, notes: undefined });
  const transaction = redis.multi().del(key);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) transaction.rpush(key, bytes.subarray(at, at + PIECE_BYTES));
  await transaction.expire(key, KEPT_SECONDS).exec();
}

/** The same value with its typed arrays in shared memory, where threads read them without a copy. */
function shared(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) {
    const buffer = new SharedArrayBuffer(value.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return new (value.constructor as new (buffer: SharedArrayBuffer) => unknown)(buffer);
  }
  if (Array.isArray(value)) return value.map(shared);
  return value && typeof value === 'object'
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shared(item)]))
    : value;
}

export async function downloadData(redis: Redis, content: string): Promise<Dataset | undefined> {
  const pieces = await redis.lrangeBuffer(KEYS.data(content), 0, -1);
  return pieces.length > 0 ? (shared(deserialize(Buffer.concat(pieces))) as Dataset) : undefined;
}
