import { expect, test } from 'vitest';
import { loadExperiment } from '../../experiment/load.ts';
import { planExperiment } from '../../experiment/plan.ts';
import { madeUp } from '../../testing/experiments.ts';
import { Workspace } from '../../testing/workspace.ts';
import { analyse } from '../analysis.ts';
import { uncheckedOf } from '../remaining.ts';

const EXPERIMENT = `
title: t
problem: c-svc
datasets: [heart]
grid: { C: [1, 2] }
solvers: [smo1, smo2]
derived:
  ratio: { ratio: iterations, of: smo1, against: smo2 }
  saved: { relativeDifference: iterations, against: smo1 }
  total: { sum: iterations, over: C }
`;

/** smo1 takes 100 iterations and smo2 takes 10, but at C=2 their statuses are the given ones. */
async function judged(check, statuses) {
  const space = new Workspace({ 'e.yaml': `${EXPERIMENT}claims: [{ text: c, check: "${check}" }]` });
  const experiment = await loadExperiment(space.path('e.yaml'));
  const result = ({ solver, settings: { C } }) => {
    const status = (C === 2 && statuses[solver]) || 'converged';
    const metrics = { iterations: solver === 'smo1' ? 100 : 10, objective: solver === 'smo1' ? -1 : -2 };
    return status === 'not run' ? undefined : { status, metrics };
  };
  const [claim] = analyse(experiment, planExperiment(experiment, 'full'), new Map(), madeUp(result)).claims;
  return [`${claim.status} ${claim.checked}/${claim.total}`, uncheckedOf(claim).rivalAtLimit];
}

test.each([
  ['iterations[smo2] < iterations[smo1]', 'holds-so-far 1/2'],
  ['ratio > 5', 'holds-so-far 1/2'],
  ['saved[smo2] > 50', 'holds-so-far 1/2'],
  ['total[smo2] < total[smo1]', 'not-run 0/1'],
])('a rival that ends at a limit neither refutes nor bears out %s', async (check, expected) => {
  for (const smo1 of ['iteration-limit', 'time-limit']) expect(await judged(check, { smo1 })).toEqual([expected, 1]);
});

test.each([
  ['ratio > 5', { smo2: 'time-limit' }],
  ['ratio > 5', { smo1: 'time-limit', smo2: 'time-limit' }],
  ['ratio > 5', { smo1: 'failed' }],
  ['5 < ratio < 20', { smo1: 'time-limit' }],
  ['objective[smo2] < objective[smo1]', { smo1: 'time-limit' }],
])('%s is refuted by %o', async (check, statuses) => {
  expect(await judged(check, statuses)).toEqual(['fails 2/2', 0]);
});

test('a rival at a limit says nothing of a solver that was not run', async () => {
  expect(await judged('ratio > 5', { smo1: 'time-limit', smo2: 'not run' })).toEqual(['holds-so-far 1/2', 0]);
});
