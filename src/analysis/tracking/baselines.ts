// What a history expects of the next night.
import type { CodeIds, Night, NightCell } from '../../results/history.ts';
import { remember } from '../../support/collections.ts';
import { isSound, partsOf } from './finding.ts';

export interface CellBaseline {
  /** Its sound values since it was last accepted, oldest first. */
  readonly cells: readonly NightCell[];
  /** That of the latest. */
  readonly night: Night;
}

export interface TimeBaseline {
  readonly code: CodeIds;
  readonly level: number;
  readonly night: Night;
}

export interface Baselines {
  readonly cells: ReadonlyMap<string, CellBaseline>;
  /**
   * It moves only with an accepted night or a sure gain. So a slow drift adds up in one measured ratio, and the errors of
   * the nights between do not.
   */
  readonly times: ReadonlyMap<string, TimeBaseline>;
  readonly verdicts: ReadonlyMap<string, string>;
  /** The keys of all that was flagged and accepted. */
  readonly excused: ReadonlySet<string>;
}

export function baselinesOf(history: readonly Night[]): Baselines {
  const cells = new Map<string, { cells: NightCell[]; night: Night }>();
  const times = new Map<string, TimeBaseline>();
  const verdicts = new Map<string, string>();
  const excused = new Set<string>();
  for (const night of history) {
    for (const key of night.accepted === undefined ? [] : night.flagged) {
      excused.add(key);
      const [kind, id] = partsOf(key);
      if (kind === 'vanished') cells.delete(id);
      if (kind === 'vanished' || kind === 'untimed') times.delete(id);
    }
    for (const [id, cell] of Object.entries(night.cells)) {
      const { code, level = times.get(id)?.level ?? 1 } = cell.time ?? {};
      if (code) times.set(id, { code, level, night });
      if (night.accepted !== undefined) cells.delete(id);
      if (!isSound(night, `cell ${id}`)) continue;
      const baseline = remember(cells, id, () => ({ cells: [], night }));
      baseline.cells.push(cell);
      baseline.night = night;
    }
    for (const [value, verdict] of Object.entries(night.verdicts))
      if (isSound(night, `verdict ${value}`)) verdicts.set(value, verdict);
  }
  return { cells, times, verdicts, excused };
}
