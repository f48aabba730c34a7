import { createRequire } from 'node:module';
import { createGunzip } from 'node:zlib';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { requireMemory } from '../../memory-budget.ts';

const require: NodeJS.Require = createRequire(import.meta.url);

const PIECE_BYTES: number = 2 ** 20;

/** Room for a copy of what is unpacked, which is joined, converted and packed again. */
function makeRoom(bytes: number): void {
  if (bytes > PIECE_BYTES) requireMemory(bytes, 'unpacking its download', 'run "smobench data fetch" first');
}

async function joined(pieces: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const kept: Uint8Array[] = [];
  let bytes = 0;
  for await (const piece of pieces) {
    bytes += piece.length;
    makeRoom(bytes);
    kept.push(piece);
  }
  return Buffer.concat(kept);
}

function fromXz(bytes: Buffer): Promise<Buffer> {
  const { XzReadableStream } = require('xz-decompress') as typeof import('xz-decompress');
  const stream = new XzReadableStream(new Blob([new Uint8Array(bytes)]).stream());
  return joined(stream as unknown as AsyncIterable<Uint8Array>);
}

interface Bzip2 {
  decode(input: Buffer, output: { writeByte(byte: number): void }, multistream: boolean): void;
}

function fromBzip2(bytes: Buffer): Buffer {
  const pieces: Buffer[] = [];
  let length = 0;
  const writeByte = (byte: number): void => {
    if (length % PIECE_BYTES === 0) {
      makeRoom(length);
      pieces.push(Buffer.allocUnsafe(PIECE_BYTES));
    }
    pieces[pieces.length - 1][length++ % PIECE_BYTES] = byte;
  };
  // The last argument reads on past the first stream, as parallel compressors need.
  (require('seek-bzip') as Bzip2).decode(bytes, { writeByte }, true);
  return Buffer.concat(pieces, length);
}

/** The names and contents of a zip archive's wanted files. They are read into memory, so no name ever becomes a path. */
export function membersOf(bytes: Buffer, wanted: (name: string) => boolean): [string, Buffer][] {
  let total = 0;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (!wanted(name)) return false;
    total += originalSize;
    makeRoom(2 * total);
    return true;
  };
  return Object.entries(unzipSync(bytes, { filter })).map(([name, content]) => [name, Buffer.from(content)]);
}

function fromZip(bytes: Buffer, member: string | undefined): Buffer {
  const found = membersOf(bytes, (name) =>
    member ? name === member || name.endsWith(`/${member}`) : !name.endsWith('/'),
  );
  if (found.length !== 1)
    throw new Error(`the archive holds ${found.length} files${member ? ` named ${member}` : ''}, and one was expected`);
  return found[0][1];
}

/** Unpacks gzip, bzip2, xz or zip, told by content. `member` names the file inside a zip archive. */
export async function unpack(bytes: Buffer, member?: string): Promise<Buffer> {
  const signature = bytes.toString('latin1', 0, 6);
  if (signature.startsWith('\x1f\x8b')) return joined(createGunzip({ chunkSize: PIECE_BYTES }).end(bytes));
  if (signature.startsWith('BZh')) return fromBzip2(bytes);
  if (signature.startsWith('\xfd7zXZ')) return fromXz(bytes);
  return signature.startsWith('PK\x03\x04') ? unpack(fromZip(bytes, member)) : bytes;
}
