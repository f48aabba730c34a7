// With `--with`, the rivals' results come from the shipped reference, as far as it has them.
import type { Finder, Found } from '../analysis/analysis.ts';
import type { Cell } from '../experiment/cell.ts';
import type { PlannedCell } from '../experiment/plan.ts';
import { shippedName } from '../experiment/targets.ts';
import { type RunRecord, specId } from '../results/records.ts';
import { ResultStore } from '../results/store.ts';
import type { Workload } from '../runner/plan/workload.ts';
import { omit } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { storeFinder } from './finder.ts';
import type { Plan } from './plans.ts';

/** The build writes it from results/reference, without the metrics that no report reads. */
export const SHIPPED_REFERENCE: string = packagePath('dist/reference');

export interface Baselines {
  readonly found: ReadonlyMap<Cell, Found>;
  readonly runs: ReadonlyMap<string, RunRecord>;
}

let reference: ResultStore | undefined;

/** Its cells become untimed, since the reference's times are another machine's. */
export async function withBaselines(plan: Plan): Promise<Plan> {
  if (!shippedName(plan.experiment.file)) return plan;
  reference ??= new ResultStore(SHIPPED_REFERENCE);
  const find = await storeFinder([plan], reference, {});
  const found = new Map<Cell, Found>();
  const cells = plan.cells.map((planned): PlannedCell => {
    if (!planned.cell || !planned.wanted) return planned;
    const cell = { ...planned.cell, timing: undefined };
    const held = planned.solver === plan.experiment.challenge?.solver ? undefined : find(planned.cell);
    if (typeof held === 'object' && held.outdated.length === 0)
      found.set(cell, {
        ...held,
        result: { ...held.result, metrics: omit(held.result.metrics, ['time']), samples: undefined },
      });
    return { ...planned, cell };
  });
  return { ...plan, cells, baselines: { found, runs: reference.runs } };
}

/** The baselines that must be computed here after all, because this machine has another edition of their data. */
export function onOtherData(plans: readonly Plan[], { data }: Workload): Cell[] {
  return plans.flatMap(({ baselines }) =>
    [...(baselines?.found ?? [])].flatMap(([cell, held]) => {
      const here = [cell.data, cell.fallback?.data]
        .map((spec) => spec && data.get(specId(spec)))
        .find((one) => typeof one === 'object');
      return here && here.content !== held.data.content ? [cell] : [];
    }),
  );
}

/** A baseline serves only on data that the added solver has a result on. */
export function baselineFinder({ experiment, cells, baselines }: Plan, find: Finder): Finder {
  if (!baselines) return find;
  const own = cells.flatMap(({ solver, cell, wanted }) => {
    const found = solver === experiment.challenge?.solver && cell && wanted && find(cell);
    return cell && found ? [[specId(cell.data), found] as const] : [];
  });
  const bySpec = new Map(own);
  return (cell) => {
    const [held, here] = [baselines.found.get(cell), bySpec.get(specId(cell.data))];
    if (held && typeof here === 'object' && here.data.content === held.data.content) return held;
    return held && typeof here === 'string' ? here : find(cell);
  };
}
