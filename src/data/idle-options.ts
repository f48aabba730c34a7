import { InputError } from '../support/errors.ts';
import type { Examples } from './dataset.ts';
import { LAYOUT_OPTIONS, option } from './formats/table.ts';
import type { DataSpec } from './load.ts';
import { type Content, isTable } from './tables/matching.ts';

/** A user's option is honoured or refused. The catalogue knows the layout of its own tables. */
export function refuseIdleOptions(name: string, spec: DataSpec, contents: readonly (Content | undefined)[]): void {
  if (contents.some(isTable)) return;
  const { corpus, isTable: hasCategories } = contents[0] as Examples;
  const idle = [
    ...LAYOUT_OPTIONS,
    ...(corpus ? [] : (['label', 'ignore'] as const)),
    ...(corpus || hasCategories ? [] : (['oneHot'] as const)),
  ];
  const key = idle.find((one) => spec[one] !== undefined && !(one === 'ignore' && spec.ignore?.length === 0));
  const what = 'file' in spec.source ? (corpus ? 'sequences or trees' : 'LIBSVM files') : 'this data set';
  if (key)
    throw new InputError(
      `${name}: ${option(key)} is for your own CSV or ARFF files, and does not apply to ${what}; remove it`,
    );
}
