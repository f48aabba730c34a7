// Expands an experiment into cells.
import { parametersOf } from '../problems/core/fit.ts';
import type { Parameters, Value, Values } from '../problems/core/settings.ts';
import { omit } from '../support/collections.ts';
import type { Cell } from './cell.ts';
import type { DatasetUse, Experiment, Layer, Profile, Protocol, SolverUse } from './experiment.ts';
import { combinations, gridSize } from './grid.ts';
import { anySelects, type Place, type Selection, selects } from './selection.ts';

export interface PlannedCell extends Place {
  /** The parameters that a grid varies. */
  readonly axes: Values;
  /** Undefined if the data is declared unavailable. */
  readonly cell: Cell | undefined;
  /** The same cell with its rows in other orders, if the experiment asks for noise bands here. */
  readonly permuted?: readonly Cell[];
  /** In the chosen profile. */
  readonly wanted: boolean;
}

/** A later layer replaces a setting, or another way to say it. Settings that the solver does not take are dropped. */
function merge(parameters: Parameters, layers: readonly Layer[]): Layer {
  const slots = new Map<string, [string, Value | readonly Value[]]>();
  for (const [name, given] of layers.flatMap(({ settings, grid }) => [
    ...Object.entries(settings),
    ...Object.entries(grid),
  ])) {
    if (name in parameters) slots.set(parameters[name].group ?? name, [name, given]);
  }
  const merged = { settings: {} as Record<string, Value>, grid: {} as Record<string, readonly Value[]> };
  for (const [name, given] of slots.values()) {
    if (typeof given === 'object') merged.grid[name] = given;
    else merged.settings[name] = given;
  }
  return merged;
}

export function layerOf(protocol: Protocol, dataset: DatasetUse, use: SolverUse): Layer {
  return merge(parametersOf(use.problem, use.solver), [protocol, dataset, use]);
}

export function countCells(protocol: Protocol): number {
  const sizes = protocol.datasets.flatMap((dataset) =>
    protocol.solvers.map((use) => gridSize(layerOf(protocol, dataset, use).grid)),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

export function defaultsOf(parameters: Parameters): Values {
  return Object.fromEntries(
    Object.entries(parameters).flatMap(([name, one]) => (one.default === undefined ? [] : [[name, one.default]])),
  );
}

export function withoutDefaults(parameters: Parameters, values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => name in parameters && value !== parameters[name].default),
  );
}

export function permutationsOf(cell: Cell, orders: number): Cell[] {
  return Array.from({ length: orders }, (_, index) => ({
    ...cell,
    settings: { ...omit(cell.settings, ['trace']), rowOrder: index + 1 },
    baseline: undefined,
    timing: undefined,
  }));
}

function planSolver(
  experiment: Experiment,
  dataset: DatasetUse,
  use: SolverUse,
  selections: readonly Selection[],
  only?: Selection,
): PlannedCell[] {
  const { figures, shown, noise } = experiment;
  const { problem } = use;
  const parameters = parametersOf(problem, use.solver);
  const { settings: fixed, grid } = layerOf(experiment, dataset, use);
  const base: Values = { ...defaultsOf(parameters), ...dataset.split, ...fixed };
  const other = experiment.solvers.find(
    (one) => one.name === experiment.baseline && one !== use && one.problem === problem,
  );
  const baselineAt = (axes: Values): Cell['baseline'] =>
    other && {
      ...other.choice,
      settings: withoutDefaults(parametersOf(problem, other.solver), {
        ...axes,
        ...layerOf(experiment, dataset, other).settings,
      }),
    };
  return combinations(grid).map((axes): PlannedCell => {
    const place = { dataset: dataset.name, solver: use.name, parameters: Object.assign({}, base, axes) };
    const matching = selections.filter((selection) => selects(selection, place));
    const timed =
      shown.includes('time') &&
      only?.timed !== false &&
      !(matching.length > 0 && matching.every(({ timed }) => timed === false));
    const traced = figures.some(({ type, where }) => type === 'convergence' && anySelects(where, place));
    const warmPath = place.parameters.warmStart
      ? (grid.C as number[] | undefined)?.filter((C) => C < Number(axes.C)).sort((a, b) => a - b)
      : [];
    const cell = dataset.spec && {
      problem: problem.name,
      ...use.choice,
      data: dataset.spec,
      split: dataset.split,
      ...(dataset.fallback && { fallback: dataset.fallback }),
      scaleInParts: dataset.scaleInParts,
      settings: withoutDefaults(parameters, { ...fixed, ...axes, ...(traced && { trace: true }) }),
      warmPath: warmPath?.length ? warmPath : undefined,
      baseline: baselineAt(axes),
      timing: timed ? experiment.timing : undefined,
    };
    const wanted = matching.length > 0 && selects(only, place) && (timed || only?.timed !== true);
    const planned = { ...place, axes, cell, wanted };
    return cell && noise && only?.timed !== true && anySelects(noise.where, place)
      ? { ...planned, permuted: permutationsOf(cell, noise.orders) }
      : planned;
  });
}

/** Every cell of the whole protocol, with those of `profile` and `only` marked as wanted. */
export function planExperiment(experiment: Experiment, profile: Profile, only?: Selection): PlannedCell[] {
  const selections = profile === 'full' || !experiment.profiles ? [{}] : experiment.profiles[profile];
  return experiment.datasets.flatMap((dataset) =>
    experiment.solvers.flatMap((use) => planSolver(experiment, dataset, use, selections, only)),
  );
}
