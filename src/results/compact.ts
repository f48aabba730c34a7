import type { StoredRecord } from './records.ts';
import { tablesOf } from './table.ts';

/** A record of its own takes about 1 KB. */
const MOST_PLAIN_RECORDS = 550;

/** Few records stay as they are, and many are written as tables. No value is lost. */
export function compacted(records: readonly StoredRecord[], mostPlain = MOST_PLAIN_RECORDS): readonly StoredRecord[] {
  if (records.length <= mostPlain) return records;
  const results = records.filter((record) => record.type === 'result');
  return [...records.filter(({ type }) => type !== 'result'), ...tablesOf(results)];
}
