// A row of features for each token, the training tokens first.
import { unique } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { assemble, type Examples, selectRows } from '../dataset.ts';
import { type Matrix, MatrixBuilder } from '../matrix.ts';
import type { Options } from './checks.ts';
import type { Texts } from './column-roles.ts';
import { addUnsorted, intern } from './corpus.ts';
import { applyTemplates } from './features.ts';
import { type Portion, startsOf, tokensOf } from './portions.ts';
import { PRESETS, parseTemplates } from './templates.ts';

export function textFeatures(
  name: string,
  portions: readonly Portion[],
  terms: Texts['terms'],
  options: Options,
  notes: string[],
): Matrix {
  const { templates: given = terms.has('pos') ? 'chunking' : 'tagging' } = options;
  const templates = parseTemplates(given);
  const cutoff = options.cutoff ?? (typeof given === 'string' ? PRESETS[given].cutoff : 1);
  if (!options.templates) notes.push(`${name}: features are the ${given} templates with a cut-off of ${cutoff}`);
  const starts = startsOf(portions);
  const vocabulary = new Map<string, number>();
  const codes = portions.map(({ file }) => (file.corpus.vocabulary ?? []).map((word) => intern(vocabulary, word)));
  const tokens = portions.map(tokensOf);
  const columns: Record<string, Int32Array> = {};
  for (const term of unique(templates.flat().map(({ column }) => column))) {
    const place = terms.get(term);
    if (place === undefined)
      throw new InputError(
        `${name}: the templates use ${term}, and beside the label it has only ${[...terms.keys()].join(', ')}; choose other templates`,
      );
    columns[term] = new Int32Array(starts[starts.length - 1]);
    let next = 0;
    for (const [index, { file }] of portions.entries())
      for (const token of tokens[index])
        columns[term][next++] = codes[index][file.matrix.values[token * file.matrix.columns + place] - 1];
  }
  return applyTemplates({ starts, columns, vocabulary: [...vocabulary.keys()] }, templates, tokens[0].length, cutoff);
}

/** A feature for each attribute of the training tokens. Those of the test tokens are matched by name. */
export function namedFeatures(portions: readonly Portion[]): Matrix {
  const features = new Map<string, number>();
  const builder = new MatrixBuilder();
  for (const [index, portion] of portions.entries()) {
    const { starts, indices, values } = portion.file.matrix;
    const { attributes = [] } = portion.file.corpus;
    for (const token of tokensOf(portion)) {
      const row = new Map<number, number>();
      for (let k = starts[token]; k < starts[token + 1]; k++) {
        const feature = index === 0 ? intern(features, attributes[indices[k]]) : features.get(attributes[indices[k]]);
        if (feature !== undefined) row.set(feature, values[k]);
      }
      addUnsorted(builder, row);
    }
  }
  return builder.finish(features.size);
}

export function givenFeatures(portions: readonly Portion[]): Matrix {
  const [training, test] = portions.map(
    (portion): Examples => ({ ...selectRows(portion.file, tokensOf(portion)), zeroBased: portion.file.zeroBased }),
  );
  return assemble(training, test).matrix;
}
