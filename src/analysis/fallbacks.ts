import type { Experiment } from '../experiment/experiment.ts';
import type { PlannedCell } from '../experiment/plan.ts';
import { type Selection, selects } from '../experiment/selection.ts';

interface Computed extends PlannedCell {
  readonly result?: object;
}

/**
 * The experiment without the assumptions and notes that are only of a fallback, once their data set has results and
 * none is on that. A cell that was computed on its fallback has none left.
 */
export function withoutIdleFallbacks(experiment: Experiment, cells: readonly Computed[]): Experiment {
  const whole = experiment.datasets.filter(({ name, fallback }) => {
    const computed = fallback ? cells.filter(({ dataset, result }) => dataset === name && result) : [];
    return computed.length > 0 && computed.every(({ cell }) => cell?.fallback);
  });
  if (whole.length === 0) return experiment;
  const others = experiment.datasets.filter((one) => one.fallback && !whole.includes(one));
  const applies = ({ onFallback, where }: { onFallback?: boolean; where?: Selection }): boolean =>
    !onFallback ||
    others.some(({ name }) =>
      selects(where?.dataset === undefined ? {} : { dataset: where.dataset }, {
        dataset: name,
        solver: '',
        parameters: {},
      }),
    );
  const { assumptions, publication } = experiment;
  return {
    ...experiment,
    assumptions: assumptions.filter(applies),
    publication: publication && { ...publication, notes: publication.notes.filter(applies) },
  };
}
