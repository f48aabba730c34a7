// Gives the files of one data set the features of its training file.
import { remember } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { assemble, type Examples, noted } from '../dataset.ts';
import { filledIn, fillingsOf, type MissingPolicy } from '../formats/missing-values.ts';
import type { TableOptions } from '../formats/table.ts';
import { doubtsOf } from './doubts.ts';
import { type Encoding, encode, encodingOf } from './encode.ts';
import { asTraining, type Training } from './features.ts';
import type { RawTable } from './raw-table.ts';

/** What a file holds. */
export type Content = Examples | RawTable;

/** What the sources of a specification hold. */
export interface Files {
  readonly first: Examples;
  readonly more?: Examples;
  readonly test?: Examples;
}

export function isTable(content: Content | undefined): content is RawTable {
  return content !== undefined && 'heading' in content;
}

function encoded(table: RawTable, encoding: Encoding, options: TableOptions): Examples {
  const examples = encode(table, encoding, options);
  if (examples.matrix.rows === 0)
    throw new InputError(`${table.heading.file}: every row lacks a value; fill them in, or ignore the empty columns`);
  const { training } = encoding;
  const [found, doubts] = training.table === table ? [training.notes, doubtsOf(training)] : [[], []];
  return { ...examples, notes: [...table.notes, ...found, ...(examples.notes ?? []), ...doubts] };
}

export class Matching {
  /** Undefined unless the training file is a table. */
  readonly training: Training | undefined;
  private readonly name: string;
  private readonly first: Content;
  private readonly options: TableOptions;
  private encoding: Encoding | undefined;
  /** The training examples, with their gaps. */
  private known: readonly Examples[] = [];
  private readonly fillings = new Map<MissingPolicy, Float64Array>();

  constructor(name: string, first: Content, options: TableOptions) {
    this.name = name;
    this.first = first;
    this.options = options;
    this.training = isTable(first) ? asTraining(first) : undefined;
  }

  /** Call once, before `match`. */
  join(more?: Content, test?: Content): Files {
    const { training, options } = this;
    this.encoding = training && encodingOf(training, options, isTable(more) ? more : undefined);
    this.known = [this.withGaps(this.first, options)];
    if (more) this.known = [...this.known, this.withGaps(more, options)];
    const [first, appended] = this.known.map((examples) => this.filled(examples, options));
    return { first, more: appended, test: test && this.match(test, options) };
  }

  /** `options` say what becomes of its rows with missing values. */
  match(content: Content, { missing }: TableOptions): Examples {
    const options = { ...this.options, missing };
    return this.filled(this.withGaps(content, options), options);
  }

  private withGaps(content: Content, options: TableOptions): Examples {
    const { encoding, name } = this;
    if (!isTable(content)) {
      const note = `${name}: its columns are matched by order to the numbered features of the other file`;
      return encoding ? { ...content, notes: [note, ...(content.notes ?? [])] } : content;
    }
    if (encoding) return encoded(content, encoding, options);
    const examples = encoded(content, encodingOf(asTraining(content), options), options);
    const [own, theirs] = [examples, this.first].map(({ matrix }) => matrix.columns);
    const { file } = content.heading;
    if (own < theirs)
      throw new InputError(`${file}: its features number ${own}, and those of ${name} ${theirs}; give both the same`);
    const doubt = own > theirs ? `warning: ${file}: it has ${own} features, and ${name} only ${theirs}` : undefined;
    return noted(examples, [doubt ?? `${file}: its columns are matched by order to the features of ${name}`]);
  }

  private filled(examples: Examples, { missing }: TableOptions): Examples {
    if (!missing || !examples.matrix.values.includes(Number.NaN)) return examples;
    const fillings = remember(this.fillings, missing, () =>
      fillingsOf(assemble(this.known[0], this.known[1]).matrix, missing, this.encoding?.nominals ?? []),
    );
    return { ...examples, matrix: filledIn(examples.matrix, fillings) };
  }
}
