import { expect, test } from 'vitest';
import { loadExperiment } from '../experiment/load.ts';
import { planExperiment } from '../experiment/plan.ts';
import { madeUp } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';
import { analyse } from './analysis.ts';

const EXPERIMENT = `
title: t
problem: c-svc
datasets: [heart]
grid: { C: [2, 4, 8] }
solvers: [smo2, csmo, smo1]
derived:
  saved: { relativeDifference: iterations, against: smo2 }
  ratio: { ratio: iterations, of: smo2, against: csmo }
  total: { sum: iterations, over: C }
  growth: { exponent: iterations, over: C }
  best-c: { best: objective, over: C, report: log2(C) }
assumptions: [{ basis: fitted, text: f, where: { solver: csmo } }]
published:
  paper: ./paper.csv
  tables: ["1"]
  solvers: { smo: smo2 }
  parameters: { log2C: log2(C), day: null }
  corrected:
    - { where: { log2C: 2, solver: smo, metric: iterations }, solver: csmo }
    - { where: { metric: best-c }, metric: total }
  notes:
    - { where: { solver: other }, verdict: quoted, reason: only cited }
    - { where: { log2C: 2, metric: iterations }, reason: a known cause }
claims:
  - { text: fewer, check: "iterations[csmo] < iterations[smo2]" }
  - { text: fewer but once, check: "iterations[csmo] < iterations[smo2]", allow: 1 }
  - { text: fewer at large C, check: "iterations[csmo] < iterations[smo2]", except: [{ C: 2 }] }
  - { text: rising, rises: ratio, along: C }
  - { text: never more, check: "iterations[smo1] > 0" }
`;

const PAPER = `table,dataset,solver,params,metric,value,spread,unit
1,heart,smo,log2C=1;day=7,iterations,0.040,,1e3
1,heart,smo,log2C=2,iterations,100,,
1,heart,,log2C=3,ratio,3.9,,
1,heart,smo,,best-c,2,,
1,heart,smo1,log2C=1,iterations,5,,
1,heart,smo1,log2C=2,iterations,5,,
1,heart,other,,iterations,5,,
`;

/** smo2 takes 10 C^2 iterations and csmo 20 C. smo1 hits its limit at C=2, and has no other result. */
function result({ solver, settings: { C } }) {
  if (solver === 'smo1') return C === 2 ? { status: 'iteration-limit', metrics: { iterations: 5 } } : undefined;
  return { status: 'converged', metrics: { iterations: solver === 'smo2' ? 10 * C * C : 20 * C, objective: -C } };
}

async function analysed() {
  const space = new Workspace({ 'e.yaml': EXPERIMENT, 'paper.csv': PAPER });
  const experiment = await loadExperiment(space.path('e.yaml'));
  return analyse(experiment, planExperiment(experiment, 'full'), new Map(), madeUp(result));
}

test('derived values follow their definitions, and leave out runs that did not finish', async () => {
  const { observations } = await analysed();
  const values = (metric, solver) => observations.list(metric, solver).map(({ value }) => value);
  expect([values('saved', 'csmo'), values('saved', 'smo2'), values('ratio', '')]).toEqual([[0, 50, 75], [], [1, 2, 4]]);
  expect([values('total'), values('best-c')]).toEqual([
    [840, 280, undefined],
    [3, 3, undefined],
  ]);
  expect(values('growth', 'smo2')[0]).toBeCloseTo(2, 12);
});

test("printed values meet their cells through the paper's names and units", async () => {
  expect(
    (await analysed()).judgedValues.map(({ measured, verdict, basis, reason }) => [measured, verdict, basis, reason]),
  ).toEqual([
    [0.04, 'exact', 'printed', ''],
    [160, 'differs', 'printed', '60% above, outside 12%; a known cause'],
    [4, 'close', 'fitted', '2.6% above'],
    [3, 'close', 'printed', '1 above'],
    [undefined, 'differs', 'printed', 'smo1 ended with the status iteration-limit'],
    [undefined, 'not-run', 'printed', 'outside this profile'],
    [undefined, 'quoted', 'printed', 'only cited'],
  ]);
});

test('claims hold or fail, with their counter-examples', async () => {
  const { claims } = await analysed();
  expect(claims.map(({ status, checked, total }) => `${status} ${checked}/${total}`)).toEqual([
    'fails 3/3',
    'holds 3/3',
    'holds 2/2',
    'holds 2/2',
    'fails 1/3',
  ]);
  expect(claims[0].counterExamples).toEqual(['heart, C=2: iterations[csmo] = 40, iterations[smo2] = 40']);
});

test('beside a value with a slip stands the named solver or metric at the same place', async () => {
  const { judgedValues } = await analysed();
  expect(judgedValues.slice(0, 4).map(({ corrected }) => corrected)).toEqual([undefined, 80, undefined, 840]);
});
