// Just enough of MATLAB's level 5 MAT-file format for Rätsch's benchmarks: structures of real matrices.
// The one maintained reader on npm is under the GPL.
import { inflateSync } from 'node:zlib';

/** Row by row. */
export type MatlabMatrix = number[][];

interface Element {
  readonly type: number;
  readonly bytes: Buffer;
}

const [MATRIX, COMPRESSED, STRUCTURE_CLASS, HEADER_BYTES] = [14, 15, 2, 128];
const ARRAY_TYPES = {
  1: Int8Array,
  2: Uint8Array,
  3: Int16Array,
  4: Uint16Array,
  5: Int32Array,
  6: Uint32Array,
  7: Float32Array,
  9: Float64Array,
};

function* elements(bytes: Buffer): Generator<Element> {
  for (let at = 0; at + 8 <= bytes.length; ) {
    // Up to four bytes of data share the eight bytes of their tag.
    const smallSize = bytes.readUInt16LE(at + 2);
    const type = bytes.readUInt16LE(at);
    const size = smallSize || bytes.readUInt32LE(at + 4);
    const start = at + (smallSize ? 4 : 8);
    if (start + size > bytes.length) throw new Error('the MAT-file is cut short');
    const content = bytes.subarray(start, start + size);
    if (type === COMPRESSED) yield* elements(inflateSync(content));
    else yield { type, bytes: content };
    at = type === COMPRESSED ? start + size : at + Math.ceil((start - at + size) / 8) * 8;
  }
}

function numbersOf({ type, bytes }: Element): ArrayLike<number> {
  const Type = ARRAY_TYPES[type as keyof typeof ARRAY_TYPES];
  if (!Type) throw new Error(`the MAT-file holds numbers of the unknown type ${type}`);
  return new Type(new Uint8Array(bytes).buffer);
}

/** A matrix element holds its flags, dimensions, name and values, the last column by column. */
function matrixOf({ bytes }: Element): MatlabMatrix {
  const [, dimensions, , content] = elements(bytes);
  const { 0: rows, 1: columns } = numbersOf(dimensions);
  const values = numbersOf(content);
  if (values.length !== rows * columns) throw new Error('a matrix in the MAT-file does not have its stated size');
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => values[column * rows + row]),
  );
}

/** The fields of the structure `variable`. */
export function readStructure(file: Buffer, variable: string): Record<string, MatlabMatrix> {
  if (file.toString('latin1', HEADER_BYTES - 2, HEADER_BYTES) !== 'IM')
    throw new Error('this is not a little-endian level 5 MAT-file');
  for (const { type, bytes } of elements(file.subarray(HEADER_BYTES))) {
    if (type !== MATRIX) continue;
    const [flags, , name, width, names, ...fields] = elements(bytes);
    if (flags.bytes[0] !== STRUCTURE_CLASS || name.bytes.toString() !== variable) continue;
    const { 0: length } = numbersOf(width);
    const nameOf = (index: number): string =>
      names.bytes.toString('latin1', index * length, (index + 1) * length).split('\0')[0];
    return Object.fromEntries(fields.map((field, index) => [nameOf(index), matrixOf(field)]));
  }
  throw new Error(`the MAT-file has no structure named ${variable}`);
}
