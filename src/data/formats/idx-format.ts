import { InputError } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { ENTRY_BYTES, MatrixBuilder, sharedFloats } from '../matrix.ts';
import { requireMemory, startReading } from '../memory-budget.ts';
import { byteChunks } from './text.ts';

/** MNIST's format: 0, 0, 8 for unsigned bytes, the number of dimensions, each dimension in 32 bits, the bytes. */
async function readBytes(path: string, dimensions: number): Promise<{ count: number; bytes: Buffer }> {
  const chunks: Buffer[] = [];
  for await (const chunk of byteChunks(path)) chunks.push(Buffer.from(chunk));
  requireMemory(chunks.reduce((bytes, { length }) => bytes + length, 0));
  const file = Buffer.concat(chunks);
  const bytes = file.subarray(4 + 4 * dimensions);
  if (bytes.length > 0 && file.readUInt32BE(0) === 0x800 + dimensions) {
    const sizes = Array.from({ length: dimensions }, (_, axis) => file.readUInt32BE(4 + 4 * axis));
    if (sizes.reduce((product, size) => product * size) === bytes.length) return { count: sizes[0], bytes };
  }
  throw new InputError(`${path}: not a whole IDX file of ${dimensions}-dimensional bytes; fetch it again`);
}

/** Pixels keep their values from 0 to 255. */
export async function readIdx(imagesPath: string, labelsPath: string): Promise<Examples> {
  const images = await readBytes(imagesPath, 3);
  const labels = await readBytes(labelsPath, 1);
  if (images.count !== labels.count) {
    throw new InputError(
      `${labelsPath}: ${labels.count} labels for the ${images.count} images of ${imagesPath}; use the matching pair`,
    );
  }
  const width = images.bytes.length / images.count;
  let entries = 0;
  for (let k = 0; k < images.bytes.length; k++) if (images.bytes[k] > 0) entries++;
  startReading(imagesPath);
  requireMemory(ENTRY_BYTES * entries);
  const builder = new MatrixBuilder(entries);
  for (let image = 0; image < images.count; image++) {
    for (let pixel = 0; pixel < width; pixel++) builder.add(pixel, images.bytes[image * width + pixel]);
    builder.endRow();
  }
  return { matrix: builder.finish(width), labels: sharedFloats(labels.bytes) };
}
