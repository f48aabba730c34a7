import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Dataset } from '../dataset.ts';

/** Few, so that the pieces of text die young and leave no collection to a timed fit. */
const BUFFERED_CHARACTERS = 2 ** 13;

export interface TemporaryFile {
  readonly path: string;
  /** Removes the file and anything written beside it. */
  remove(): void;
}

/** Writes the rows in LIBSVM format, each number so that it reads back exactly. */
export function writeLibsvmFile({ matrix, labels }: Dataset, rows: Int32Array): TemporaryFile {
  const { starts, indices, values } = matrix;
  const folder = mkdtempSync(join(tmpdir(), 'smobench-'));
  const path = join(folder, 'train');
  const file = openSync(path, 'w');
  let text = '';
  for (const row of rows) {
    text += labels[row];
    for (let k = starts[row]; k < starts[row + 1]; k++) text += ` ${indices[k] + 1}:${values[k]}`;
    text += '\n';
    if (text.length < BUFFERED_CHARACTERS) continue;
    writeFileSync(file, text);
    text = '';
  }
  writeFileSync(file, text);
  closeSync(file);
  return { path, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

export function withLibsvmFile<Result>(dataset: Dataset, rows: Int32Array, use: (path: string) => Result): Result {
  const file = writeLibsvmFile(dataset, rows);
  try {
    return use(file.path);
  } finally {
    file.remove();
  }
}
