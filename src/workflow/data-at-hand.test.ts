import { expect, onTestFinished, test, vi } from 'vitest';
import { ResultStore } from '../results/store.ts';
import { loadData } from '../runner/plan/loaded-data.ts';
import { packagePath } from '../support/package.ts';
import { experimentWith } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';
import { analysePlans, storedAnalyses } from './analyses.ts';
import { loadPlans } from './plans.ts';
import { runExperiments } from './run-experiments.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const labelOf = (row) => (row % 2 ? 1 : -1);
const duke = (rows) => lines(rows, (row) => `${labelOf(row)} 1:${row} 7129:1`);
const flareSolar = (partitions) => ({
  'ida/flare_solar.csv': lines(1066, (row) => `${labelOf(row)},${row},1,1,1,1,1,1,1,1`),
  'ida/flare_solar.train.csv': lines(partitions, (index) => `${index + 1},${index + 2}`),
  'ida/flare_solar.test.csv': lines(partitions, () => '1066'),
});

/** Nothing is fitted: a cell's iterations are the partitions, or else the rows, that its job was given. */
async function run(space, target, only) {
  const backend = async ({ pending }, deliver) => {
    for (const job of pending) {
      const iterations = job.cell.split?.partitions ?? job.data.dataset.trainingRows;
      deliver(job, { status: 'converged', metrics: { iterations }, seconds: 0 });
    }
  };
  const [access, results, said] = [{ folder: space.folder }, space.path('results'), []];
  const onWorkload = ({ fallbacks }) => said.push(...fallbacks);
  const [ran] = await runExperiments({
    targets: [target],
    profile: 'full',
    only,
    results,
    access,
    backend,
    onWorkload,
  });
  const [reported] = await storedAnalyses(new ResultStore(results), access);
  return { said, analyses: [ran, reported] };
}

const judged = ({ judgedValues }) =>
  judgedValues.find(({ measured, published }) => measured && published.metric === 'iterations');

function useOwnCache(space) {
  vi.stubEnv('SMOBENCH_CACHE', space.path('cache'));
  onTestFinished(() => vi.unstubAllEnvs());
  return space;
}

test.each([
  ['lopez-mdm/1', 'raetsch-flare-solar', flareSolar(2), flareSolar(100), [2, 100], /partitions/],
  [
    'torres-thesis/5.2',
    'breast-cancer',
    { 'libsvm/duke.tr': duke(38) },
    { 'libsvm/duke': duke(44) },
    [38, 44],
    /44 rows/,
  ],
])(
  '%s uses all of %s once it is at hand, and no longer speaks of a part',
  async (target, name, part, whole, sizes, excuse) => {
    const space = useOwnCache(new Workspace());
    for (const [stage, files] of [part, whole].entries()) {
      for (const [file, text] of Object.entries(files)) space.write(file, text);
      const { said, analyses } = await run(space, target, `dataset=${name};timed=false`);
      expect(said).toEqual(stage === 0 ? [expect.stringMatching(/^using .* instead/)] : []);
      for (const analysis of analyses) {
        const { measured, reason, assumptions, outdated } = judged(analysis);
        expect([measured, Boolean(outdated)]).toEqual([sizes[stage], false]);
        const mentions = [reason, assumptions.map(({ text }) => text).join()].map((text) => excuse.test(text));
        expect(mentions).toEqual([stage === 0, stage === 0]);
      }
    }
  },
);

test('a cell on its fallback is the cell that asks for no more', async () => {
  const entry = (rest) => experimentWith({ datasets: `[{ name: raetsch-flare-solar, ${rest} }]` });
  const space = new Workspace({
    ...flareSolar(2),
    'a.yaml': entry('split: { partitions: 2 }'),
    'b.yaml': entry('split: { partitions: 100 }, fallback: { partitions: 2 }'),
  });
  for (const name of ['a.yaml', 'b.yaml']) await run(space, space.path(name));
  expect([...new ResultStore(space.path('results')).allResults()].map(({ cell }) => cell.split)).toEqual([
    { partitions: 2 },
  ]);
});

test.each([
  [{ datasets: '[{ name: heart, fallback: { partitions: 2 } }]' }, /must ask for more than 2 partitions/],
  [{ datasets: '[{ name: duke, fallback: { source: duke.t } }]' }, /duke\.t".*duke\.tr/],
  [{ datasets: '[{ name: duke, fallback: {} }]' }, /source.*partitions/],
  [
    { datasets: '[{ source: { generator: blobs, rows: 9 }, fallback: { source: heart } }]' },
    /only a set of the catalogue/,
  ],
  [{ assumptions: '[{ basis: substitute, text: t, onFallback: true }]' }, /no data set has a "fallback"/],
])('refuses %j', async (keys, message) => {
  const space = new Workspace({ 'e.yaml': experimentWith(keys) });
  await expect(loadPlans([space.path('e.yaml')], 'full')).rejects.toThrow(message);
});

async function analysed(target, recordOf) {
  const plans = await loadPlans([packagePath('experiments', target)], 'full');
  const result = { status: 'converged', metrics: { iterations: 1, time: 1 }, cell: { settings: {} } };
  const find = ({ data }) => ({
    result,
    data: { facts: { n: data.source.catalogue.charCodeAt(1) }, ...recordOf(data.source.catalogue) },
    outdated: [],
  });
  return analysePlans(plans, { runs: new Map() }, find)[0];
}

test('another edition marks the values on it and those over all sets, whatever the paper calls it', async () => {
  const { judgedValues } = await analysed('platt-smo/12.05.yaml', (name) => ({ otherEdition: name === 'w2a' }));
  const marked = judgedValues.filter(({ reason }) => reason.includes('another edition'));
  const places = marked.map(({ published: { metric, parameters } }) =>
    metric.endsWith('exponent') ? 'all' : parameters.n,
  );
  expect(new Set(places)).toEqual(new Set([3470, 'all']));
});

test('another edition marks only the cells that reach a partition that differs', async () => {
  const records = {
    'raetsch-heart': { soundPartitions: 9 },
    'raetsch-titanic': { soundPartitions: 10 },
    'raetsch-thyroid': { soundPartitions: 100, otherEdition: true },
    'raetsch-diabetes': { otherEdition: true },
  };
  // It takes the first ten.
  expect((await analysed('shao-sd-smo/4.yaml', (name) => records[name])).otherEditions).toEqual(['heart', 'pima']);
  const spec = { source: { catalogue: 'raetsch-flare-solar' }, labels: 'binary' };
  const { record } = await loadData(spec, { folder: new Workspace(flareSolar(3)).folder });
  expect(record).toMatchObject({ otherEdition: true, soundPartitions: 0 });
});
