// What it would cost to compute what is missing, as expected before anything of it has run.
import { sum } from 'simple-statistics';
import type { Cell } from '../experiment/cell.ts';
import { type Experiment, PROFILES } from '../experiment/experiment.ts';
import { planExperiment } from '../experiment/plan.ts';
import type { Selection } from '../experiment/selection.ts';
import { expectedSeconds } from '../runner/plan/expected-seconds.ts';
import { omit, remember, unique } from '../support/collections.ts';
import { formatDuration, plural } from '../support/format.ts';
import { canonical } from '../support/hash.ts';
import { type ClaimResult, isRivalAtLimit } from './paper/claims.ts';
import { lackedBy, OUTSIDE_PROFILE, UNAVAILABLE } from './values/observations.ts';

const untimedFits = new WeakMap<Cell, { readonly key: string; readonly seconds: number }>();

/** On one core. One untimed fit serves every size of the cache. */
function secondsOf(
  cells: readonly Cell[],
  isTimed: (cell: Cell) => boolean = ({ timing }) => timing !== undefined,
): number {
  const untimed = cells
    .filter((cell) => !isTimed(cell))
    .map((cell) =>
      remember(untimedFits, cell, () => {
        const fit = { ...cell, timing: undefined, settings: omit(cell.settings, ['cacheMB']) };
        return { key: canonical(fit), seconds: expectedSeconds(fit) };
      }),
    );
  const once = new Map(untimed.map(({ key, seconds }) => [key, seconds]));
  return sum([...once.values(), ...cells.filter(isTimed).map((cell) => expectedSeconds(cell))]);
}

/** A claim's unchecked places, apart from those within the noise of our clock. */
export interface Unchecked {
  readonly withoutData: number;
  readonly rivalAtLimit: number;
  readonly computable: number;
  readonly seconds: number;
}

export function uncheckedOf({ checks }: ClaimResult): Unchecked {
  const unchecked = checks.filter(({ outcome }) => outcome === undefined);
  const rivalAtLimit = unchecked.filter(({ reads }) => reads.length === 1 && isRivalAtLimit(reads[0])).length;
  const places = unchecked.map(({ reads }) => lackedBy(reads));
  const withData = places.filter((lacks) => !lacks.some(({ missing }) => missing?.startsWith(UNAVAILABLE)));
  const computable = withData.filter(
    (lacks) => lacks.length > 0 && lacks.every(({ missing }) => missing?.endsWith(OUTSIDE_PROFILE)),
  );
  const lacks = unique(computable.flat());
  const timed = new Set(lacks.filter(({ metric }) => metric === 'time').map(({ cell }) => cell));
  const seconds = secondsOf(unique(lacks.flatMap(({ cell }) => cell ?? [])), (cell) => timed.has(cell));
  return { withoutData: places.length - withData.length, rivalAtLimit, computable: computable.length, seconds };
}

/** Names the smallest profile in which the experiments have a cell, or one that `only` selects, and its cost. */
export function offerOfProfile(experiments: readonly Experiment[], only?: Selection): string | undefined {
  for (const profile of PROFILES) {
    const planned = experiments.flatMap((experiment) => planExperiment(experiment, profile, only));
    const cells = planned.flatMap(({ cell, wanted }) => (wanted && cell) || []);
    if (cells.length > 0)
      return `--profile ${profile} has ${plural(cells.length, 'cell')}: about ${formatDuration(secondsOf(cells))} on one core`;
  }
  return undefined;
}
