import { closeSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { errorAt, InputError, messageOf } from '../support/errors.ts';

function* lines(path: string): Generator<string> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(2 ** 18);
    const decoder = new StringDecoder();
    let rest = '';
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) {
      const pieces = (rest + decoder.write(buffer.subarray(0, size))).split('\n');
      rest = pieces.pop() ?? '';
      yield* pieces;
    }
    yield rest;
  } finally {
    closeSync(file);
  }
}

/** The records of a JSON Lines file. A line that is no record was torn by a crash or a full disk, and is passed over. */
export function* readRecords<Item>(path: string, format: number): Generator<Item> {
  let line = 0;
  for (const text of lines(path)) {
    line++;
    let record: { format?: unknown } | null;
    try {
      record = JSON.parse(text.trim());
    } catch {
      continue;
    }
    if (typeof record?.format !== 'number') continue;
    if (record.format > format) {
      throw errorAt(
        path,
        line,
        `written in format ${record.format}, and this smobench reads up to ${format}; upgrade smobench, or use another folder`,
      );
    }
    yield record as Item;
  }
}

/** One write per call, so that what was appended survives the process being killed. */
export function appendRecords(path: string, format: number, records: readonly object[], lead = ''): void {
  const text = lead + records.map((record) => `${JSON.stringify({ format, ...record })}\n`).join('');
  try {
    try {
      writeFileSync(path, text, { flag: 'a' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'a' });
    }
  } catch (error) {
    throw new InputError(
      `${path}: cannot write (${messageOf(error)}); free space or choose another folder. What was stored so far is kept`,
    );
  }
}
