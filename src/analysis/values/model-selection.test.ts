import { expect, test } from 'vitest';
import { loadExperiment } from '../../experiment/load.ts';
import { planExperiment } from '../../experiment/plan.ts';
import { madeUp } from '../../testing/experiments.ts';
import { Workspace } from '../../testing/workspace.ts';
import { analyse } from '../analysis.ts';

const SEARCH = 'best: accuracy, over: [C, validation], where: { validation: 0.1 }, at: { validation: 0 }';
const EXPERIMENT = `
title: t
problem: klr
datasets: [heart]
split: { folds: 2 }
grid: { C: [2, 3, 4, 5], part: [1, 2], validation: [0.1, 0] }
solvers: [smo2]
derived:
  first: { ${SEARCH}, report: accuracy }
  preferred: { ${SEARCH}, prefer: selected-fraction, report: accuracy }
  of-three: { ${SEARCH}, prefer: selected-fraction, top: 3, report: accuracy }
  nested: { mean: preferred, over: part }
`;

/** By C from 2, in part 1; part 2 has them in reverse. */
const VALIDATION_ACCURACIES = [90, 90, 80, 70];
const FRACTIONS = [0.9, 0.8, 0.5, 0.1];

/** A refit's accuracy is its C, so that it names the winner. */
function result({ settings: { C, part, validation } }) {
  const k = part === 1 ? C - 2 : 5 - C;
  const accuracy = validation ? VALIDATION_ACCURACIES[k] : C;
  return { status: 'converged', metrics: { accuracy, 'selected-fraction': validation ? FRACTIONS[k] : 1 } };
}

test('each fold chooses on its validation rows, and reports the refit of its winner', async () => {
  const workspace = new Workspace({ 'e.yaml': EXPERIMENT });
  const experiment = await loadExperiment(workspace.path('e.yaml'));
  const { observations } = analyse(experiment, planExperiment(experiment, 'full'), new Map(), madeUp(result));
  const values = (metric) => observations.list(metric).map(({ value }) => value);
  expect(values('first')).toEqual([2, 4]);
  expect(values('preferred')).toEqual([3, 4]);
  expect(values('of-three')).toEqual([4, 3]);
  expect(values('nested')).toEqual([3.5]);
});
