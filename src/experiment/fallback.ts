// Checks what a data set is to fall back on where the whole of it is not at hand.
import { catalogueNames, findEntry } from '../data/catalogue/catalogue.ts';
import { unknownName } from '../support/suggest.ts';
import type { Cell } from './cell.ts';
import type { Path, YamlFile } from './document.ts';
import type { DatasetUse } from './experiment.ts';
import type { DatasetEntry, ExperimentFile } from './schema.ts';

export function resolveFallback(
  file: YamlFile,
  path: Path,
  given: NonNullable<DatasetEntry['fallback']>,
  { spec, split }: Pick<DatasetUse, 'spec' | 'split'>,
): Cell['fallback'] {
  if (!spec || !('catalogue' in spec.source))
    return file.fail(path, 'only a set of the catalogue can be missing or partial; remove "fallback"');
  file.requireOne(path, given, ['source', 'partitions']);
  const { source = '', partitions } = given;
  if (partitions === undefined) {
    const name =
      findEntry(source)?.name ?? file.fail([...path, 'source'], unknownName('data set', source, catalogueNames()));
    return { data: { ...spec, source: { catalogue: name } }, split };
  }
  if (!split || !('partitions' in split) || split.partitions <= partitions)
    file.fail(
      [...path, 'partitions'],
      `the split must ask for more than ${partitions} partitions; raise it, or remove "fallback"`,
    );
  return { data: spec, split: { partitions } };
}

export function checkOnFallback(file: YamlFile, { datasets, assumptions, published }: ExperimentFile): void {
  if (datasets.some((entry) => typeof entry === 'object' && entry.fallback)) return;
  const lists = [
    { path: ['assumptions'], items: assumptions },
    { path: ['published', 'notes'], items: published?.notes ?? [] },
  ];
  for (const { path, items } of lists) {
    const index = items.findIndex(({ onFallback }) => onFallback);
    if (index >= 0) file.fail([...path, index, 'onFallback'], 'no data set has a "fallback"; give one, or remove this');
  }
}
