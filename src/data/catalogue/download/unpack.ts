import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const require: NodeJS.Require = createRequire(import.meta.url);

async function fromXz(bytes: Buffer): Promise<Buffer> {
  const { XzReadableStream } = require('xz-decompress') as typeof import('xz-decompress');
  return Buffer.from(
    await new Response(new XzReadableStream(new Blob([new Uint8Array(bytes)]).stream())).arrayBuffer(),
  );
}

function fromBzip2(bytes: Buffer): Buffer {
  // The last argument reads on past the first stream, as parallel compressors need.
  return (require('seek-bzip') as { decode(input: Buffer, output: undefined, multistream: boolean): Buffer }).decode(
    bytes,
    undefined,
    true,
  );
}

/** Members are read into memory, so no name in an archive ever becomes a path. */
function fromZip(bytes: Buffer, member: string | undefined): Buffer {
  const wanted = (name: string): boolean =>
    member ? name === member || name.endsWith(`/${member}`) : !name.endsWith('/');
  const found = Object.values(unzipSync(bytes, { filter: ({ name }) => wanted(name) }));
  if (found.length !== 1)
    throw new Error(`the archive holds ${found.length} files${member ? ` named ${member}` : ''}, and one was expected`);
  return Buffer.from(found[0]);
}

/** Unpacks gzip, bzip2, xz or zip, told by content. `member` names the file inside a zip archive. */
export async function unpack(bytes: Buffer, member?: string): Promise<Buffer> {
  const signature = bytes.toString('latin1', 0, 6);
  if (signature.startsWith('\x1f\x8b')) return gunzipSync(bytes);
  if (signature.startsWith('BZh')) return fromBzip2(bytes);
  if (signature.startsWith('\xfd7zXZ')) return fromXz(bytes);
  return signature.startsWith('PK\x03\x04') ? unpack(fromZip(bytes, member)) : bytes;
}
