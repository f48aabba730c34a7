// From files of tokens to a Dataset whose rows are sequences or trees.
import { unique } from '../../support/collections.ts';
import { type Dataset, type Examples, labelAt } from '../dataset.ts';
import { type Matrix, sharedFloats, sharedIntegers } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { checkOptions, checkTags, type Options } from './checks.ts';
import { withRoles } from './column-roles.ts';
import { intern, isCorpus } from './corpus.ts';
import { deriveTrees } from './derivations.ts';
import { foldPartitions, type Portion, portionsOf, startsOf, tokensOf } from './portions.ts';
import type { Sequences, Structure } from './structure.ts';
import { givenFeatures, namedFeatures, textFeatures } from './token-features.ts';

/** The lists of tokens and tags, while they are gathered. */
const BYTES_PER_TOKEN = 64;

function sequencesOf(portions: readonly Portion[], tokens: Matrix): Sequences {
  const codes = new Map<string, number>();
  const names: string[] = [];
  const tags: number[] = [];
  const [classes] = portions.map((portion) => {
    for (const token of tokensOf(portion)) {
      const tag = `${labelAt(portion.file, token)}`;
      const code = intern(codes, tag.normalize());
      names[code] ??= tag;
      tags.push(code);
    }
    return names.length;
  });
  return { kind: 'sequences', starts: startsOf(portions), tokens, tags: sharedIntegers(tags), names, classes };
}

/** `read` holds the training file and perhaps a test file. Undefined if they hold plain rows. */
export function assembleStructured(name: string, read: readonly Examples[], options: Options): Dataset | undefined {
  checkOptions(name, read, options);
  if (!read.every(isCorpus)) return undefined;
  requireMemory(BYTES_PER_TOKEN * read.reduce((tokens, { matrix }) => tokens + matrix.rows, 0));
  const notes = unique(read.flatMap((file) => file.notes ?? []));
  const { trees, vocabulary, attributes } = read[0].corpus;
  const texts = vocabulary && !trees ? withRoles(read, options, notes) : undefined;
  const files = texts?.files ?? read;
  notes.push(...checkTags(name, files, options));
  const portions = portionsOf(name, files, options);
  const tokenFeatures = (): Matrix => {
    if (texts) return textFeatures(name, portions, texts.terms, options, notes);
    return attributes ? namedFeatures(portions) : givenFeatures(portions);
  };
  const structure: Structure = trees
    ? deriveTrees(portions.flatMap(({ file, rows }) => [...rows].flatMap((row) => file.corpus.trees?.[row] ?? [])))
    : sequencesOf(portions, tokenFeatures());
  const rows = structure.starts.length - 1;
  const features = structure.kind === 'trees' ? structure.rules.length : structure.tokens.columns;
  const empty = { indices: sharedIntegers([]), values: sharedFloats([]) };
  return {
    matrix: { rows, columns: 0, starts: sharedIntegers(new Int32Array(rows + 1)), ...empty },
    labels: sharedFloats(new Float64Array(rows)),
    partitions: options.partition === undefined ? foldPartitions(portions[0]) : undefined,
    trainingRows: portions[0].rows.length,
    features,
    notes,
    otherEdition: files.some((file) => file.otherEdition) || undefined,
    structure,
  };
}
