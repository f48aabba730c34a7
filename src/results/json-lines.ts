import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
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

function parsed(text: string): { readonly format?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

const MOST_NAMED_LINES = 5;

export interface Reading<Item> {
  readonly format: number;
  isWhole(record: Item): boolean;
  /** Hears once of a file's damaged lines, which are passed over. */
  onDamage(message: string, lines: readonly number[]): void;
  /** Hears of a last line that is torn. */
  onTear?(line: number): void;
}

/** Of one line at least. */
export function describeDamage(path: string, [first, ...others]: readonly number[]): string {
  const named = `${others.slice(0, MOST_NAMED_LINES).join(', ')}${others.length > MOST_NAMED_LINES ? ', …' : ''}`;
  return `${path}:${first}: this line is damaged${named && `, and so are ${others.length} more (${named})`}; what it held is left out. Restore the file, or delete the line`;
}

/** The records of a JSON Lines file. A last line without its line feed was torn by a kill or a full disk, and is no damage. */
export function* readRecords<Item>(
  path: string,
  { format, isWhole, onDamage, onTear }: Reading<Item>,
): Generator<Item> {
  const damaged: number[] = [];
  let line = 0;
  for (const whole of lines(path)) {
    line++;
    const text = whole.trim();
    if (text === '') continue;
    const record = parsed(text);
    if (typeof record?.format === 'number' && record.format > format) {
      throw errorAt(
        path,
        line,
        `written in format ${record.format}, and this smobench reads up to ${format}; upgrade smobench, or use another folder`,
      );
    }
    if (typeof record?.format === 'number' && isWhole(record as Item)) yield record as Item;
    else damaged.push(line);
  }
  if (damaged.at(-1) === line) {
    damaged.pop();
    onTear?.(line);
  }
  if (damaged.length > 0) onDamage(describeDamage(path, damaged), damaged);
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

function endsInTear(path: string): boolean {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (!size) return false;
  const [file, last] = [openSync(path, 'r'), Buffer.alloc(1)];
  try {
    readSync(file, last, 0, 1, size - 1);
    return `${last}` !== '\n';
  } finally {
    closeSync(file);
  }
}

/** For a file that an earlier process wrote, and may have left in the middle of a line. */
export function appendAfterTear(path: string, format: number, record: object): void {
  appendRecords(path, format, [record], endsInTear(path) ? '\n' : '');
}
