// Checks what an experiment file asks to have run: problem, data sets, solvers and settings.
import { dirname } from 'node:path';
import { labelKindOf, requireDrawable, resolveSource, type Source, sourceName } from '../data/load.ts';
import { isDrawn, makesTestRows, type Split } from '../data/prepare/splits.ts';
import { parametersOf } from '../problems/core/fit.ts';
import type { Family } from '../problems/core/problem.ts';
import { checkSettings, type Parameters, type Values } from '../problems/core/settings.ts';
import { findFamily } from '../problems/registry.ts';
import { unique } from '../support/collections.ts';
import type { Path, YamlFile } from './document.ts';
import type { DatasetUse, Layer, Protocol, SolverUse } from './experiment.ts';
import { checkOnFallback, resolveFallback } from './fallback.ts';
import { resolveGrid } from './grid.ts';
import type { DatasetEntry, ExperimentFile, GridEntry, SolverEntry, SplitEntry } from './schema.ts';
import { resolveEntry } from './solver-entry.ts';

/** `takers` are the parameters of each solver that the layer reaches. One of them must know each setting. */
function resolveLayer(
  file: YamlFile,
  path: Path,
  entry: { settings?: Values; grid?: GridEntry },
  takers: readonly Parameters[],
): Layer {
  const { settings = {} } = entry;
  const grid = resolveGrid(file, [...path, 'grid'], entry.grid);
  const known = unique(takers.flatMap(Object.keys));
  const given = [
    ...Object.entries(settings).map(([name, value]) => ({ name, values: [value], at: [...path, 'settings', name] })),
    ...Object.entries(grid).map(([name, values]) => ({ name, values, at: [...path, 'grid', name] })),
  ];
  for (const [index, { name, values, at }] of given.entries()) {
    file.requireName(at, 'setting', name, known);
    if (given.slice(0, index).some((other) => other.name === name))
      file.fail(at, `${name} is both in "settings" and in "grid"; keep one`);
    for (const parameters of takers.filter((taker) => name in taker)) {
      const earlier = Object.fromEntries(
        given.slice(0, index).flatMap((other) => (other.name in parameters ? [[other.name, other.values[0]]] : [])),
      );
      for (const value of values)
        file.at(at, () => checkSettings('the solver', parameters, { ...earlier, [name]: value }));
    }
  }
  return { settings, grid };
}

function resolveSplit(file: YamlFile, path: Path, entry: SplitEntry): Split {
  const kind = file.requireOne(path, entry, ['folds', 'train', 'partitions', 'pairs', 'orders', 'draws']);
  if (kind === 'folds' || kind === 'train') return entry as Split;
  if (entry.repeats) file.fail([...path, 'repeats'], `${kind} cannot be repeated; remove "repeats"`);
  if (kind === 'draws' && entry.seed !== 1)
    file.fail([...path, 'seed'], "draws start from the generator's seed; give it there");
  return (kind === 'orders' ? entry : { [kind]: entry[kind] }) as Split;
}

function resolveDataset(
  file: YamlFile,
  path: Path,
  entry: DatasetEntry,
  content: ExperimentFile,
  { problem }: Family,
): Omit<DatasetUse, keyof Layer> {
  const given = entry.source ?? entry.name ?? file.fail(path, 'a data set needs a "name" or a "source"');
  // A partition takes the place of the experiment's split, but its rows can still be shuffled.
  const splitEntry = entry.split ?? (entry.partition && !content.split?.orders ? undefined : content.split);
  const split = splitEntry && resolveSplit(file, entry.split ? [...path, 'split'] : ['split'], splitEntry);
  if (entry.unavailable) return { name: entry.name ?? `${given}`, unavailable: entry.unavailable, split };
  const sourceOf = (key: string, source: typeof given): Source =>
    typeof source === 'string'
      ? file.at([...path, key], () =>
          resolveSource(source, dirname(file.path), (note) => file.warn([...path, key], note)),
        )
      : source;
  const source = sourceOf('source', given);
  const byPairs = split !== undefined && 'pairs' in split;
  const task = entry.task ?? (entry.scaleTarget && 'file' in source ? 'regression' : undefined);
  const labels = byPairs
    ? 'classes'
    : file.at([...path, 'task'], () =>
        labelKindOf(problem.labels, source, problem.labels === 'either' ? task : entry.task),
      );
  if (makesTestRows(split) && entry.test)
    file.fail([...path, 'test'], 'a test file and a split exclude each other; keep one');
  if (entry.partition && entry.test) file.fail([...path, 'test'], 'a partition has its own test rows; remove "test"');
  if (entry.distinct && split && ('partitions' in split || isDrawn(split)))
    file.fail(
      [...path, 'distinct'],
      'the parts of this split have their own rows; remove "distinct", or split otherwise',
    );
  if (entry.dictionary && (labels !== 'real' || entry.test || entry.partition))
    file.fail([...path, 'dictionary'], 'a dictionary makes a regression problem with no test rows; remove it');
  if (entry.scaleTarget && labels !== 'real')
    file.fail([...path, 'scaleTarget'], 'only a regression target can be scaled; remove this');
  const scalings = entry.scale || entry.scaleTarget ? { features: entry.scale, target: entry.scaleTarget } : undefined;
  const isFitted = [entry.scale, entry.scaleTarget].some(
    (scaling) => typeof scaling === 'string' || Array.isArray(scaling),
  );
  const inParts = makesTestRows(split) && entry.scaleOn === 'training' && isFitted;
  const { label, ignore, header, skip, decimal, missing, positive, classes, partition, rows } = entry;
  const spelled = (name: string | number | boolean): string | number => (typeof name === 'boolean' ? `${name}` : name);
  const scale = scalings && !inParts ? { ...scalings, fitOn: entry.scaleOn } : undefined;
  const spec = {
    source,
    append: entry.append ? sourceOf('append', entry.append) : undefined,
    dictionary: entry.dictionary,
    test: entry.test ? sourceOf('test', entry.test) : undefined,
    labels,
    label,
    ignore,
    header,
    skip,
    decimal,
    missing,
    oneHot: entry.oneHot || undefined,
    distinct: entry.distinct || undefined,
    positive: positive === undefined ? undefined : spelled(positive),
    classes: classes?.map(spelled),
    partition,
    rows,
    longest: entry.longest,
    templates: entry.templates,
    cutoff: entry.cutoff,
    scale,
  };
  if (isDrawn(split)) file.at(path, () => requireDrawable(spec));
  return {
    name: entry.name ?? (typeof given === 'string' && !('file' in source) ? given : sourceName(source)),
    spec,
    split,
    scaleInParts: inParts ? scalings : undefined,
  };
}

function requireDistinct(file: YamlFile, key: string, uses: readonly { name: string }[]): void {
  const repeated = uses.findIndex(({ name }, index) => uses.findIndex((other) => other.name === name) < index);
  if (repeated >= 0)
    file.fail([key, repeated], `"${uses[repeated].name}" is listed twice; give one of them another "name"`);
}

export async function resolveProtocol(file: YamlFile, content: ExperimentFile): Promise<Protocol> {
  const family = file.at(['problem'], () => findFamily(content.problem));
  const { problem } = family;
  const solvers: SolverUse[] = [];
  for (const [index, given] of content.solvers.entries()) {
    const path = ['solvers', index];
    const entry: SolverEntry = typeof given === 'string' ? { solver: given } : given;
    const own = file.at([...path, 'problem'], () => findFamily(entry.problem ?? problem.name));
    const takesTwoClasses = own.problem.labels === 'structured' && problem.labels === 'binary';
    if (own.problem.labels !== problem.labels && !takesTwoClasses)
      file.fail([...path, 'problem'], `${entry.problem} takes other labels than ${problem.name}; use two files`);
    const use = await resolveEntry(entry, own, dirname(file.path)).catch((error: unknown) =>
      file.blame([...path, entry.program ? 'program' : 'solver'], error),
    );
    solvers.push({ ...use, ...resolveLayer(file, path, entry, [parametersOf(own.problem, use.solver)]) });
  }
  const takers = solvers.map((use) => parametersOf(use.problem, use.solver));
  const datasets = content.datasets.map((given, index): DatasetUse => {
    const entry: DatasetEntry = typeof given === 'string' ? { source: given, scaleOn: 'training' } : given;
    const path = ['datasets', index];
    const use = resolveDataset(file, path, entry, content, family);
    const fallback = entry.fallback && resolveFallback(file, [...path, 'fallback'], entry.fallback, use);
    return { ...use, fallback, ...resolveLayer(file, path, entry, takers) };
  });
  checkOnFallback(file, content);
  requireDistinct(file, 'solvers', solvers);
  requireDistinct(file, 'datasets', datasets);
  return { problem, datasets, solvers, ...resolveLayer(file, [], content, takers) };
}
