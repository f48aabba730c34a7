import { picked } from '../support/collections.ts';
import { digest } from '../support/hash.ts';
import { type Matrix, MatrixBuilder, sharedFloats } from './matrix.ts';
import type { Corpus } from './structured/corpus.ts';
import { contentOf, type Structure } from './structured/structure.ts';

/** The content of one file. */
export interface Examples {
  readonly matrix: Matrix;
  readonly labels: Float64Array;
  /** Present when the labels are words: each label is then an index into this list. */
  readonly words?: readonly string[];
  /** Present when the rows are tokens of sequences or trees. */
  readonly corpus?: Corpus;
  /** The file numbers its features from 0. */
  readonly zeroBased?: boolean;
  /** A catalogue set that was read from a table, and so may have categories. */
  readonly isTable?: boolean;
  /** Training and test rows that come with the data. */
  readonly partitions?: readonly {
    readonly train: Int32Array;
    readonly test: Int32Array;
    readonly otherEdition?: boolean;
  }[];
  /** A catalogue set of the right shape whose content is not the reference copy's. */
  readonly otherEdition?: boolean;
  /** Choices the reader made that the user should hear of. */
  readonly notes?: readonly string[];
}

/** What there is to say about the labels of a user's data, if they are taken as classes. */
export interface ClassRemarks {
  readonly refusal?: string;
  readonly warnings: readonly string[];
  /** The name or number of a likelier label column, if this one was taken only for being the last. */
  readonly otherLabel?: string | number;
}

export interface Dataset extends Examples {
  /** Present for a user's own data. */
  readonly remarks?: ClassRemarks;
  /** Solvers see the positive class as -1, because the first row is of the other; see `withBinaryLabels`. */
  readonly isTurned?: boolean;
  /** The rows after these come from a test file. */
  readonly trainingRows: number;
  /** The d of gamma = 1/d: the training file's width. */
  readonly features: number;
  /** Present when each row is a sequence or a tree. */
  readonly structure?: Structure;
}

/** Collects labels, which are numbers unless one of them is not. */
export class LabelList {
  private readonly numbers: number[] = [];
  private readonly words = new Map<string, number>();

  add(label: number | string): void {
    if (typeof label === 'number' && this.words.size === 0) this.numbers.push(label);
    else {
      if (this.words.size === 0)
        for (const [row, number] of this.numbers.entries()) this.numbers[row] = this.code(`${number}`);
      this.numbers.push(this.code(`${label}`));
    }
  }

  finish(): Pick<Examples, 'labels' | 'words'> {
    return { labels: sharedFloats(this.numbers), ...(this.words.size > 0 && { words: [...this.words.keys()] }) };
  }

  private code(word: string): number {
    if (!this.words.has(word)) this.words.set(word, this.words.size);
    return this.words.get(word) ?? 0;
  }
}

/** A label as the file spells it. */
export function labelFor({ words }: Examples, code: number): number | string {
  return words?.[code] ?? code;
}

export function labelAt(examples: Examples, row: number): number | string {
  return labelFor(examples, examples.labels[row]);
}

export function noted<Data extends Examples>(data: Data, notes: readonly string[]): Data {
  return notes.length > 0 ? { ...data, notes: [...(data.notes ?? []), ...notes] } : data;
}

/** The training examples, cut to `limit` rows, followed by the test examples. */
export function assemble(training: Examples, test?: Examples, limit: number = training.matrix.rows): Dataset {
  const trainingRows = Math.min(limit, training.matrix.rows);
  if (!test && trainingRows === training.matrix.rows)
    return { ...training, trainingRows, features: training.matrix.columns };
  const parts = test ? [training, test] : [training];
  const zeroBased = parts.some((part) => part.zeroBased);
  const shiftOf = (part: Examples): number => (zeroBased && !part.zeroBased ? 1 : 0);
  const builder = new MatrixBuilder();
  const labels = new LabelList();
  for (const [index, part] of parts.entries()) {
    for (let row = 0; row < (index === 0 ? trainingRows : part.matrix.rows); row++) {
      builder.addRowOf(part.matrix, row, shiftOf(part));
      labels.add(labelAt(part, row));
    }
  }
  const widths = parts.map((part) => part.matrix.columns + shiftOf(part));
  const notes = parts.flatMap((part) => part.notes ?? []);
  return {
    matrix: builder.finish(Math.max(...widths)),
    ...labels.finish(),
    notes,
    zeroBased: zeroBased || undefined,
    otherEdition: parts.some((part) => part.otherEdition) || undefined,
    trainingRows,
    features: widths[0],
  };
}

/** The chosen rows, in that order. */
export function selectRows({ matrix, labels, words, notes, otherEdition }: Examples, rows: Int32Array): Examples {
  const builder = new MatrixBuilder();
  for (const row of rows) builder.addRowOf(matrix, row);
  return {
    matrix: builder.finish(matrix.columns),
    labels: sharedFloats(picked(labels, rows)),
    words,
    notes,
    otherEdition,
  };
}

/** Identifies parsed content: two files that differ only in how they were saved get the same hash. */
export function contentHash({ matrix, labels, trainingRows, features, partitions = [], structure }: Dataset): string {
  const given = [...partitions.flatMap(({ train, test }) => [train, test]), ...(structure ? contentOf(structure) : [])];
  return digest(`${trainingRows},${features}`, labels, matrix.starts, matrix.indices, matrix.values, ...given);
}
