import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { loadExperiment } from './load.ts';
import { planExperiment } from './plan.ts';

const load = (solver) =>
  loadExperiment(
    new Workspace().write(
      'mixed.yaml',
      `{ title: Mixed, problem: nearest-point, datasets: [heart], settings: { C: 2 }, solvers: [mdm-npp, ${solver}] }`,
    ),
  );

test("a solver's cells belong to its own problem", async () => {
  const cells = planExperiment(await load('{ name: smo-l2, problem: c-svc }'), 'full').map(({ cell }) => cell);
  expect(cells).toMatchObject([
    { problem: 'nearest-point', solver: 'mdm-npp', settings: { C: 2 } },
    { problem: 'c-svc', solver: 'smo-l2', settings: { C: 2 } },
  ]);
});

test('a problem with other labels is refused', async () => {
  await expect(load('{ name: glmnet, problem: lasso }')).rejects.toThrow(/lasso takes other labels than nearest-point/);
});

test('a structural solver may join a problem of two classes', async () => {
  const [, { cell }] = planExperiment(await load('{ name: one-slack, problem: structural }'), 'full');
  expect(cell).toMatchObject({ problem: 'structural', data: { labels: 'binary' } });
});
