// Which cells were compared, which are new, and which should have been there.
import type { Night, NightCell } from '../../results/history.ts';
import { groupBy } from '../../support/collections.ts';
import { plural } from '../../support/format.ts';
import type { Baselines, CellBaseline } from './baselines.ts';
import type { Finding } from './finding.ts';

/** A cell that was asked for and could not be run. */
export interface Unrun {
  readonly label: string;
  readonly from: string;
  readonly dataset: string;
  readonly reason: string;
  /** Otherwise it lacks an outside program. */
  readonly lacksData: boolean;
}

export interface Scope {
  readonly unrun: readonly Unrun[];
  /** Whether an experiment of an earlier night is still there, and was not asked for tonight. */
  isElsewhere(from: string): boolean;
}

export interface Coverage {
  readonly compared: number;
  readonly new: number;
  /** On other data or settings than the baseline's. */
  readonly changed: number;
  readonly vanished: number;
  /** They have a baseline, and belong to other experiments or lie outside `--only`. */
  readonly notAsked: number;
}

type Tonight = Pick<Night, 'cells' | 'only'>;

/** The first release did not say which experiment a cell was of. Its last night is taken for tonight's suite if they overlap. */
function unnamedSuite(history: readonly Night[], { cells }: Tonight, { unrun }: Scope): Night | undefined {
  const last = history.findLast((night) => Object.values(night.cells).some(({ from }) => from === undefined));
  const labels = new Set([...Object.values(cells), ...unrun].map(({ label }) => label));
  return Object.values(last?.cells ?? {}).some(({ label }) => labels.has(label)) ? last : undefined;
}

function whatChanged(before: NightCell, now: NightCell): string {
  if (before.data === undefined) return 'its data or its settings have changed';
  return before.data === now.data ? 'its settings have changed' : 'its data has changed';
}

function missingData({ unrun }: Scope, { excused }: Baselines): Finding[] {
  const lacking = unrun.filter(({ lacksData }) => lacksData);
  return [...groupBy(lacking, ({ from, dataset }) => `data ${from} ${dataset}`)]
    .filter(([key]) => !excused.has(key))
    .map(([key, own]) => ({
      key,
      subject: `${own[0].dataset}, ${plural(own.length, 'cell')}`,
      verdict: 'uncompared',
      detail: own[0].reason,
    }));
}

export interface Covered {
  readonly coverage: Coverage;
  readonly findings: Finding[];
  /** The keys of the cells that took the place of others. Until that is accepted they are no baseline. */
  readonly usurpers: string[];
}

export function coverageOf(history: readonly Night[], baselines: Baselines, tonight: Tonight, scope: Scope): Covered {
  const unnamed = unnamedSuite(history, tonight, scope);
  const fresh = new Map(Object.entries(tonight.cells).filter(([id]) => !baselines.cells.has(id)));
  const absent = [...baselines.cells].filter(([id]) => !Object.hasOwn(tonight.cells, id));
  const usurpers: string[] = [];
  const whyAbsent = (id: string, { cells, night }: CellBaseline): string | undefined => {
    const before = cells[cells.length - 1];
    if (before.from === undefined ? !unnamed?.cells[id] : scope.isElsewhere(before.from)) return undefined;
    const namesakes = [...fresh].filter(([, { label }]) => label === before.label);
    const successor = namesakes.find(([, { from }]) => from === before.from) ?? namesakes[0];
    if (successor) {
      fresh.delete(successor[0]);
      usurpers.push(`cell ${successor[0]}`);
      return whatChanged(before, successor[1]);
    }
    const isAsked = tonight.only === undefined || tonight.only === night.only;
    return scope.unrun.find(({ label }) => label === before.label)?.reason ?? (isAsked ? 'it has vanished' : undefined);
  };
  const lost = absent.flatMap(([id, baseline]): Finding[] => {
    const [detail, subject] = [whyAbsent(id, baseline), baseline.cells[baseline.cells.length - 1].label];
    return detail ? [{ key: `vanished ${id}`, subject, verdict: 'uncompared', detail }] : [];
  });
  const coverage = {
    compared: baselines.cells.size - absent.length,
    new: fresh.size,
    changed: usurpers.length,
    vanished: lost.length - usurpers.length,
    notAsked: absent.length - lost.length,
  };
  return { coverage, findings: [...missingData(scope, baselines), ...lost], usurpers };
}
