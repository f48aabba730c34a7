import { mean, sampleStandardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { experimentWith } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';
import { loadExperiment } from './load.ts';

const blobs = (seed, more = '') =>
  `{ name: s${seed}, source: { generator: blobs, rows: 60, seed: ${seed} }, test: { generator: blobs, rows: 30, seed: ${seed + 10} }, scale: standard${more} }`;

test('orders and draws give the mean and deviation of single fits, and the printed table shows both', () => {
  const space = new Workspace({
    'paper.csv': 'table,dataset,solver,params,metric,value\n1,s4,platt-smo,,iterations,100\n',
    'orders.yaml': experimentWith({
      datasets: `[${blobs(4)}]`,
      solvers: '[platt-smo]',
      settings: '{ trainingRows: 50 }',
      split: '{ orders: 3, seed: 2 }',
      metrics: '[iterations, accuracy, free-support-vectors]',
      published: '{ paper: ./paper.csv, tables: ["1"] }',
    }),
    'each-order.yaml': experimentWith({
      datasets: `[${blobs(4)}]`,
      solvers: '[platt-smo]',
      settings: '{ trainingRows: 50 }',
      grid: '{ rowOrder: [2, 3, 4] }',
    }),
    'draws.yaml': experimentWith({ datasets: `[${blobs(4, ', split: { draws: 3 }')}]` }),
    'each-draw.yaml': experimentWith({ datasets: `[${[4, 5, 6].map((seed) => blobs(seed))}]` }),
  });
  expect(space.smobench('run', '.', '--jobs', '1').status).toBe(0);
  for (const solver of ['platt-smo', 'smo2']) {
    const own = space.results().filter(({ cell }) => cell.solver === solver);
    const [joined] = own.filter(({ cell }) => cell.split);
    const single = (metric) => own.filter(({ cell }) => !cell.split).map(({ metrics }) => metrics[metric]);
    for (const metric of ['iterations', 'objective', 'accuracy'])
      expect(joined.metrics[metric]).toBeCloseTo(mean(single(metric)), 9);
    expect(joined.spread.iterations / sampleStandardDeviation(single('iterations'))).toBeCloseTo(1, 3);
  }
  const { metrics, spread } = space.results().find(({ cell }) => cell.split?.orders);
  expect(metrics['free-support-vectors']).toBeCloseTo(metrics['support-vectors'] - metrics['bounded-support-vectors']);
  expect(Number(space.csv('reports/local/comparison.csv')[0]['measured-spread'])).toBe(spread.iterations);
  expect(space.read('reports/local/index.md')).toContain(
    `${metrics.iterations.toFixed(0)} ± ${spread.iterations.toFixed(0)}`,
  );
});

test.each([
  [{ split: '{ draws: 2 }' }, /e\.yaml:3: only generated data can be drawn anew, and heart_scale is not/],
  [
    { datasets: '[{ source: { generator: blobs, rows: 9 }, test: heart }]', split: '{ draws: 2 }' },
    /heart_scale is not/,
  ],
  [{ datasets: `[${blobs(1)}]`, split: '{ draws: 2, seed: 5 }' }, /the generator's seed/],
  [{ split: '{ orders: 2, repeats: 2 }' }, /remove "repeats"/],
  [{ split: '{ orders: 2 }', metrics: '[accuracy]' }, /accuracy needs test rows/],
  [{ datasets: '[{ name: raetsch-heart, distinct: true }]', split: '{ partitions: 2 }' }, /remove "distinct"/],
])('%j is refused', async (more, message) => {
  await expect(loadExperiment(new Workspace().write('e.yaml', experimentWith(more)))).rejects.toThrow(message);
});

test("a partition is shuffled by the experiment's orders, and not cut by its folds", async () => {
  const splitWith = async (split) => {
    const text = experimentWith({ datasets: '[{ name: raetsch-heart, partition: 1 }]', split });
    return (await loadExperiment(new Workspace().write('e.yaml', text))).datasets[0].split;
  };
  expect(await splitWith('{ orders: 2 }')).toEqual({ orders: 2, seed: 1 });
  expect(await splitWith('{ folds: 2 }')).toBeUndefined();
});
