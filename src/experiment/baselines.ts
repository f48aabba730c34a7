// Pairs each printed time with that of its table's baseline solver. Seconds belong to a machine; their ratio travels.
import { groupBy, unique } from '../support/collections.ts';
import type { Path } from './document.ts';
import type { PublishedFigure } from './published.ts';
import type { ExperimentFile, TableEntry } from './schema.ts';
import { sameValue } from './selection.ts';
import type { Vocabulary } from './vocabulary.ts';

/** By the units of time that papers print. */
export const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, min: 60, h: 3600 };

/** A setting that only one of the two has does not tell rows apart. */
function isSameRow(a: PublishedFigure, b: PublishedFigure, apart: readonly string[]): boolean {
  return Object.entries(a.parameters).every(
    ([name, value]) => apart.includes(name) || !(name in b.parameters) || sameValue(value, b.parameters[name]),
  );
}

function rowKey({ dataset, metric }: PublishedFigure): string {
  return `${dataset}\t${metric}`;
}

/** `times` are all that the paper prints, and `own` the figures of this experiment. */
export function resolveBaselines(
  { file, solvers }: Vocabulary,
  entry: NonNullable<ExperimentFile['published']>,
  tables: readonly TableEntry[],
  times: readonly PublishedFigure[],
  own: ReadonlySet<PublishedFigure>,
): Map<PublishedFigure, PublishedFigure> {
  const pairs = new Map<PublishedFigure, PublishedFigure>();
  for (const [index, { id, baseline }] of tables.entries()) {
    const timed = times.filter((figure) => figure.table === id && own.has(figure));
    const given = baseline ?? (timed.length > 0 ? entry.baseline : undefined);
    const path: Path = baseline ? ['published', 'tables', index, 'baseline'] : ['published', 'baseline'];
    const { solver, table = id, apart = [] } = typeof given === 'object' ? given : { solver: given };
    const printed = times.filter((figure) => figure.table === table);
    const names = unique(printed.map((figure) => figure.solver));
    if (given && names.length === 0)
      file.fail(path, `Table ${table} prints no times; name one that does, or remove this`);
    if (solver !== undefined) file.requireName(path, `timed solver of Table ${table}`, solver, names);
    for (const name of apart)
      file.requireName(path, 'printed setting', name, unique(printed.flatMap((one) => Object.keys(one.parameters))));
    const [chosen] = solver
      ? [solver]
      : solvers.flatMap((ours) => names.filter((name) => (entry.solvers[name] ?? name) === ours));
    const candidates = groupBy(
      printed.filter((figure) => figure.solver === chosen),
      rowKey,
    );
    for (const figure of timed) {
      const inRow =
        figure.solver === chosen
          ? [figure]
          : candidates.get(rowKey(figure))?.filter((one) => isSameRow(figure, one, apart));
      if (inRow?.length === 1) pairs.set(figure, inRow[0]);
    }
  }
  return pairs;
}
