import { isUtf8 } from 'node:buffer';
import { type FileHandle, open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../support/errors.ts';
import { MB, requireMemory, startReading } from '../memory-budget.ts';

const CHUNK_BYTES = 2 ** 18;
/** Half of the longest string that V8 can hold. */
const LONGEST_LINE_BYTES: number = 256 * MB;
/** The memory for each byte of a line that is parsed where it lies, and of one that is split into words. */
export const LINE_COST = { bytes: 10, words: 100 } as const;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file; check the path',
  EISDIR: 'this is a folder; name a file in it',
  EACCES: 'permission denied; make the file readable',
  Z_BUF_ERROR: 'the gzip file is cut short; fetch it again',
  Z_DATA_ERROR: 'the gzip file is damaged; fetch it again',
};

/** Hears how many bytes of the file, as it is stored, have been used. */
type Advance = (bytes: number) => void;

/** One buffer serves every chunk, because first touching memory costs more than parsing. */
async function* plainChunks(file: FileHandle, advance: Advance): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let position = 0; ; ) {
    const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    advance(position);
    yield buffer.subarray(0, bytesRead);
  }
}

async function* unpackedChunks(file: FileHandle, advance: Advance): AsyncGenerator<Buffer> {
  const stream = file.createReadStream({ start: 0, highWaterMark: CHUNK_BYTES });
  const unpacker = createGunzip({ chunkSize: CHUNK_BYTES });
  // A failure on either side destroys the unpacking stream, and so surfaces in the iteration.
  for await (const chunk of pipeline(stream, unpacker, () => {})) {
    advance(unpacker.bytesWritten);
    yield chunk;
  }
}

/** The file's bytes, unpacked if it is gzipped. A chunk is overwritten by the next. */
export async function* byteChunks(path: string): AsyncGenerator<Buffer> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const { buffer: magic } = await file.read(Buffer.alloc(2), 0, 2, 0);
    const [{ size }, setProgress] = [await file.stat(), startReading(path)];
    const chunksOf = magic.readUInt16BE() === 0x1f8b ? unpackedChunks : plainChunks;
    let read = 0;
    for await (const chunk of chunksOf(file, (bytes) => setProgress(bytes / size))) {
      read += chunk.length;
      if (read > CHUNK_BYTES) requireMemory(0);
      yield chunk;
    }
    setProgress(1);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: ${READ_FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
  } finally {
    await file?.close();
  }
}

/** The file's size, or if it is gzipped the unpacked size (modulo 4 GiB) that its last four bytes state. */
export async function expectedBytes(path: string): Promise<number> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const [head, tail] = await Promise.all(
      [0, Math.max(0, size - 4)].map(async (at) => (await file.read(Buffer.alloc(4), 0, 4, at)).buffer),
    );
    // A damaged file may state anything.
    return head.readUInt16BE() === 0x1f8b ? Math.min(tail.readUInt32LE(), 100 * size) : size;
  } finally {
    await file.close();
  }
}

const PACKED_FORMATS: Readonly<Record<string, string>> = {
  BZh: 'bzip2',
  '\xfd7zXZ': 'xz',
  'PK\x03\x04': 'zip or Excel',
};

/** A decoder if the file is UTF-16, which shows in a byte-order mark or in the zero half of its first letter. */
function wideDecoder(path: string, start: Buffer): TextDecoder | undefined {
  const signature = start.toString('latin1', 0, 8);
  const packed = Object.entries(PACKED_FORMATS).find(([magic]) => signature.startsWith(magic));
  if (packed) throw new InputError(`${path}: this is a ${packed[1]} file; unpack it, or save it as text`);
  if (signature.startsWith('\xff\xfe') || (start[0] !== 0 && start[1] === 0)) return new TextDecoder('utf-16le');
  if (signature.startsWith('\xfe\xff') || (start[0] === 0 && start[1] > 0)) return new TextDecoder('utf-16be');
  return undefined;
}

// Node 20's own windows-1252 decoder reads 0x80-0x9f as Latin-1 control codes in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function normalise(lines: Buffer): Buffer {
  const valid = isUtf8(lines);
  if (valid && !lines.includes(CARRIAGE_RETURN) && !lines.includes(0xef) && !lines.includes(0x1a)) return lines;
  const text = valid
    ? lines.toString()
    : lines.toString('latin1').replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
  return Buffer.from(
    text
      .replace(/\r*\n|\r/g, '\n')
      .replaceAll('\ufeff', '')
      .replaceAll('\x1a', ''),
  );
}

/** Refuses a line before it is whole, as soon as it could not be parsed within the memory budget. */
function checkLine(path: string, bytes: number, cost: number): void {
  const remedy = 'check that each row is on a line of its own';
  if (bytes > LONGEST_LINE_BYTES)
    throw new InputError(`${path}: a line is longer than the limit of ${LONGEST_LINE_BYTES / MB} MB; ${remedy}`);
  if (bytes > CHUNK_BYTES) requireMemory(cost * bytes, `a line of over ${Math.floor(bytes / 1024)} kB`, remedy);
}

/**
 * The file as UTF-8 in pieces of whole lines, each ended by a line feed. It may be gzipped, in UTF-8, UTF-16 or
 * Windows-1252, with any line ends. A piece is overwritten by the next.
 */
export async function* lineChunks(path: string, cost: number = LINE_COST.words): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | undefined;
  let started = false;
  let held = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  let pending = 0;
  for await (const raw of byteChunks(path)) {
    if (!started) decoder = wideDecoder(path, raw);
    started = true;
    const chunk = decoder ? Buffer.from(decoder.decode(raw, { stream: true })) : raw;
    // A carriage return at the very end may be half of a line end.
    const cut =
      1 +
      (chunk.includes(LINE_FEED) ? chunk.lastIndexOf(LINE_FEED) : chunk.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN));
    checkLine(path, pending, cost);
    if (pending + chunk.length > held.length) held = Buffer.concat([held], 2 * (pending + chunk.length));
    if (cut > 0) {
      yield normalise(held.subarray(0, pending + chunk.copy(held, pending, 0, cut)));
      pending = 0;
    }
    pending += chunk.copy(held, pending, cut);
  }
  if (pending > 0) yield normalise(Buffer.concat([held.subarray(0, pending), Buffer.of(LINE_FEED)]));
}

export async function readText(path: string): Promise<string> {
  let text = '';
  for await (const chunk of lineChunks(path)) text += chunk.toString();
  return text;
}

/** Visits each line with its number. It is not trimmed, because a token may be a space. */
export async function eachWholeLine(path: string, visit: (text: string, line: number) => void): Promise<void> {
  let line = 0;
  for await (const chunk of lineChunks(path))
    for (const text of chunk.toString().split('\n').slice(0, -1)) visit(text, ++line);
}

/** The same, trimmed. */
export function eachLine(path: string, visit: (text: string, line: number) => void): Promise<void> {
  return eachWholeLine(path, (text, line) => visit(text.trim(), line));
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

const TYPESET_MINUS = /[−–‐‑]/;

export function withPlainMinus(text: string): string {
  return text.split(TYPESET_MINUS).join('-');
}

/** A finite decimal number, or undefined. Unlike `Number`, it takes no hexadecimal and no empty text. */
export function parseDecimal(text: string): number | undefined {
  if (!DECIMAL.test(text)) return TYPESET_MINUS.test(text) ? parseDecimal(withPlainMinus(text)) : undefined;
  const value = Number(text);
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function isMissing(text: string): boolean {
  return /^(|\?|[+-]?nan|#?na|#?n\/a|null|<(na|null)>|\\n|-?1\.#(ind|qnan)0*)$/i.test(text) || text === 'NaT';
}

/** Text that stands for a missing or infinite value, and so is never a class name. */
export function isNonValue(text: string): boolean {
  return isMissing(text) || /^([+-]?(inf|infinity)|#[a-z/0]+[!?])$/i.test(text) || DECIMAL.test(text);
}
