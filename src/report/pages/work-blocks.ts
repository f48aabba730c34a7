import type { Analysis } from '../../analysis/analysis.ts';
import { describeCost, WORK_METRICS } from '../../problems/core/work.ts';
import { unique } from '../../support/collections.ts';
import type { Block } from '../blocks.ts';

/** What `work` charges each solver, and why a finished cell has none. Nothing if the experiment does not use it. */
export function workBlocks({ experiment, observations, cells }: Analysis): Block[] {
  const metric = Object.keys(WORK_METRICS).find(
    (name) => experiment.metrics[name] === WORK_METRICS[name] && observations.solversOf(name).length > 0,
  );
  if (metric === undefined) return [];
  const costs = experiment.solvers.flatMap(({ name, solver: { iterationCost } }) =>
    iterationCost ? `${name}: ${describeCost(iterationCost)}.` : [],
  );
  const silent = experiment.solvers.filter(({ solver }) => !solver.iterationCost).map(({ name }) => name);
  const earlier = cells
    .filter(({ solver }) => !silent.includes(solver))
    .map((cell) => cell.result && observations.find({ name: metric }, cell))
    .flatMap((found) => (found?.missing && !found.unfinished ? found.missing : []));
  const lacking = [
    ...(silent.length > 0 ? [`${silent.join(', ')}, for want of an iterationCost`] : []),
    ...unique(earlier),
  ];
  const summary = 'What work charges each solver, with an iteration of second-order SMO as 1';
  return [
    ...(costs.length > 0 ? [{ type: 'list', summary, items: costs } as const] : []),
    ...(lacking.length > 0
      ? [{ type: 'text', muted: true, text: `No work: ${lacking.join('. Also, ')}.` } as const]
      : []),
  ];
}
