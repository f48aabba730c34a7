// Turns downloads that are not yet in a catalogue layout into its files.
import type { Route } from '../catalogue.ts';
import { readStructure } from './mat-file.ts';
import { membersOf, unpack } from './unpack.ts';

function lines(rows: readonly (readonly number[])[]): Buffer {
  return Buffer.from(rows.map((row) => `${row.join(',')}\n`).join(''));
}

/** benchmarks.mat keeps each distinct example once. The whole set is the first training set, then the first test set. */
function raetsch(file: Buffer, variable: string): Buffer[] {
  const { x, t, train, test } = readStructure(file, variable);
  const order = [...train[0], ...test[0]];
  const rowOf = new Map(order.map((example, row) => [example, row + 1] as const).reverse());
  const renumbered = (sets: number[][]): Buffer =>
    lines(sets.map((set) => set.map((example) => rowOf.get(example) ?? 0)));
  const labels = t.flat();
  return [lines(order.map((example) => [labels[example - 1], ...x[example - 1]])), renumbered(train), renumbered(test)];
}

/** The table of "The Elements of Statistical Learning": a row number, eight features, the target, and T for a training row. */
function prostate(file: Buffer, flag: string): Buffer[] {
  const rows = file
    .toString()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return [lines(rows.filter((cells) => cells[10] === flag).map((cells) => cells.slice(1, 10).map(Number)))];
}

/** NLTK's archive has the texts ca01 to cr09, with a sentence on each line that is not blank. Each gets its text's name. */
function brown(archive: Buffer): Buffer[] {
  const texts = membersOf(archive, (name) => /(^|\/)c[a-r]\d\d$/.test(name));
  if (texts.length === 0) throw new Error('the archive holds none of the texts ca01 to cr09');
  const sentences = texts
    .map(([path, bytes]) => ({ name: path.slice(-4), text: bytes.toString() }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, text }) =>
      (text.match(/\S.*/g) ?? []).map((line) => `${name}\t${line.trim().replace(/\s+/g, ' ')}\n`),
    );
  return [Buffer.from(sentences.join(''))];
}

/** The content of the entry's files, from what each of the route's addresses gave. */
export async function filesFrom(
  downloads: readonly Buffer[],
  { conversion, members, part = '' }: Route,
): Promise<Buffer[]> {
  if (conversion === 'brown') return brown(downloads[0]);
  const files: Buffer[] = [];
  for (const bytes of downloads) files.push(await unpack(bytes, members?.[files.length]));
  return conversion ? { raetsch, prostate }[conversion](files[0], part) : files;
}
