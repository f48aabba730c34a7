import type { Value, Values } from '../problems/core/settings.ts';
import type { Path, YamlFile } from './document.ts';
import type { GridEntry } from './schema.ts';

export type Grid = Readonly<Record<string, readonly Value[]>>;

export const MOST_CELLS = 1_000_000;

/** Whole powers of ten are parsed, because Math.pow may miss them by a bit. */
const SCALES = {
  log2: (exponent: number): number =>
    Number.isInteger(exponent) ? 2 ** exponent : Number((2 ** exponent).toPrecision(14)),
  log10: (exponent: number): number =>
    Number(Number.isInteger(exponent) ? `1e${exponent}` : (10 ** exponent).toPrecision(14)),
  linear: (value: number): number => value,
};

function axisValues(file: YamlFile, path: Path, axis: GridEntry[string]): Value[] {
  if (Array.isArray(axis)) return axis;
  if (typeof axis !== 'object') return [axis];
  const scale = file.requireOne(path, axis, ['log2', 'log10', 'linear']);
  const steps = axis[scale] ?? [];
  if (Array.isArray(steps)) return steps.map(SCALES[scale]);
  const length = Math.floor((steps.to - steps.from) / steps.step + 1e-9) + 1;
  if (length < 1) file.fail(path, '"from" is above "to"; exchange them');
  if (length > MOST_CELLS)
    file.fail(path, `this axis has ${length} values and the limit is ${MOST_CELLS}; take larger steps`);
  return Array.from({ length }, (_, k) => SCALES[scale](Number((steps.from + k * steps.step).toFixed(12))));
}

export function resolveGrid(file: YamlFile, path: Path, entry: GridEntry = {}): Grid {
  return Object.fromEntries(
    Object.entries(entry).map(([name, axis]) => [name, [...new Set(axisValues(file, [...path, name], axis))]]),
  );
}

export function gridSize(grid: Grid): number {
  return Object.values(grid).reduce((size, values) => size * values.length, 1);
}

/** Every combination; the last axis varies fastest. */
export function combinations(grid: Grid): Values[] {
  return Object.entries(grid).reduce<Values[]>(
    (points, [name, values]) =>
      points.flatMap((point) => values.map((value) => Object.assign({}, point, { [name]: value }))),
    [{}],
  );
}
