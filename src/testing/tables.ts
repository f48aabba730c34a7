// Small tables for the tests of readers.
import { type DataSpec, loadDataset } from '../data/load.ts';
import { denseRows } from '../problems/core/reference/dense.ts';
import { Workspace } from './workspace.ts';

export interface ReadTable {
  readonly rows: number[][];
  readonly labels: (string | number)[];
  /** One a line, with the files' bare names. */
  readonly notes: string;
}

type Spec = Omit<Partial<DataSpec>, 'test' | 'append'> & { readonly test?: string; readonly append?: string };

/** `test` and `append` are the texts of further files. */
export async function readTable(text: string, { test, append, ...spec }: Spec = {}, name = 'd'): Promise<ReadTable> {
  const space = new Workspace();
  const file = space.write(name, text);
  const other = (own: string, content?: string): DataSpec['test'] =>
    content === undefined ? undefined : { file: space.write(own, content) };
  const sources = { source: { file }, test: other('test', test), append: other('more', append) };
  const { matrix, labels, words, notes = [] } = await loadDataset({ labels: 'classes', ...spec, ...sources }, {});
  return {
    rows: denseRows(matrix).map((row) => Array.from({ length: matrix.columns }, (_, column) => row[column] ?? 0)),
    labels: Array.from(labels, (code) => words?.[code] ?? code),
    notes: notes.join('\n').replaceAll(file.slice(0, -name.length), ''),
  };
}
