// Pairs each printed time with that of its table's baseline solver. Seconds belong to a machine; their ratio travels.
import { groupBy, unique } from '../support/collections.ts';
import type { Path } from './document.ts';
import type { PublishedValue } from './published.ts';
import type { ExperimentFile, TableEntry } from './schema.ts';
import { sameValue } from './selection.ts';
import type { Vocabulary } from './vocabulary.ts';

/** By the units of time that papers print. */
export const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, min: 60, h: 3600 };

/** A setting that only one of the two has does not tell rows apart. */
function isSameRow(a: PublishedValue, b: PublishedValue, apart: readonly string[]): boolean {
  return Object.entries(a.parameters).every(
    ([name, value]) => apart.includes(name) || !(name in b.parameters) || sameValue(value, b.parameters[name]),
  );
}

function rowKey({ dataset, metric }: PublishedValue): string {
  return `${dataset}\t${metric}`;
}

/** `times` are all that the paper prints, and `own` the values of this experiment. */
export function resolveBaselines(
  { file, solvers }: Vocabulary,
  entry: NonNullable<ExperimentFile['published']>,
  tables: readonly TableEntry[],
  times: readonly PublishedValue[],
  own: ReadonlySet<PublishedValue>,
): Map<PublishedValue, PublishedValue> {
  const pairs = new Map<PublishedValue, PublishedValue>();
  for (const [index, { id, baseline }] of tables.entries()) {
    const timed = times.filter((published) => published.table === id && own.has(published));
    const given = baseline ?? (timed.length > 0 ? entry.baseline : undefined);
    const path: Path = baseline ? ['published', 'tables', index, 'baseline'] : ['published', 'baseline'];
    const { solver, table = id, apart = [] } = typeof given === 'object' ? given : { solver: given };
    const printed = times.filter((published) => published.table === table);
    const names = unique(printed.map((published) => published.solver));
    if (given && names.length === 0)
      file.fail(path, `Table ${table} prints no times; name one that does, or remove this`);
    if (solver !== undefined) file.requireName(path, `timed solver of Table ${table}`, solver, names);
    for (const name of apart)
      file.requireName(path, 'printed setting', name, unique(printed.flatMap((one) => Object.keys(one.parameters))));
    const [chosen] = solver
      ? [solver]
      : solvers.flatMap((ours) => names.filter((name) => (entry.solvers[name] ?? name) === ours));
    const candidates = groupBy(
      printed.filter((published) => published.solver === chosen),
      rowKey,
    );
    for (const published of timed) {
      const inRow =
        published.solver === chosen
          ? [published]
          : candidates.get(rowKey(published))?.filter((one) => isSameRow(published, one, apart));
      if (inRow?.length === 1) pairs.set(published, inRow[0]);
    }
  }
  return pairs;
}
