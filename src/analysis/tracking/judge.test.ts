import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bellCurve, seededRandom } from '../../data/random.ts';
import { metricsOf } from '../../problems/core/fit.ts';
import { findFamily } from '../../problems/registry.ts';
import { baselinesOf } from './baselines.ts';
import { judgeNight } from './judge.ts';
import { stepsOf } from './steps.ts';
import { areEnough } from './times.ts';

const RULES = { metrics: metricsOf(findFamily('c-svc').problem, []), tolerance: 0.001 };
const CELL = {
  status: 'converged',
  counts: { iterations: 100, work: 5000.5, 'kernel-rows': 200 },
  objective: -10,
  values: { accuracy: 80, bias: 0.5, 'cache-hits': 150 },
  from: './e.yaml',
  data: 'd1',
};

/** Synthetic nights. A build's name is its speed, and a round's ratio has 4% noise, with one in twenty disturbed. */
class Simulation {
  history = [];

  constructor(seed = 1) {
    this.random = seededRandom(seed);
  }

  ratios(truth, noise) {
    const ratios = [];
    const disturbance = () => (this.random() < 0.05 ? 1.4 ** (this.random() < 0.5 ? 1 : -1) : 1);
    while (!areEnough(ratios, 0)) ratios.push(truth * Math.exp(noise * bellCurve(this.random)) * disturbance());
    return ratios;
  }

  /** `cells` are changes to CELL, by id. With `time`, cell a is timed. */
  night({
    cells: changes = { a: {} },
    time,
    noise = 0.04,
    unrun = [],
    elsewhere = [],
    damage = [],
    takesAllTimes,
    measured,
    ...rest
  } = {}) {
    const number = this.history.length + 1;
    const cells = Object.fromEntries(Object.entries(changes).map(([id, own]) => [id, { ...CELL, label: id, ...own }]));
    const baseline = baselinesOf(this.history).times.get('a');
    const ratios = time && baseline && this.ratios(time / Number.parseFloat(baseline.code.build), noise);
    const judged = judgeNight(this.history, {
      night: { date: '2030-01-01', commit: `c${number}`, cpu: `cpu ${number}`, cells, verdicts: {}, ...rest },
      rules: new Map(Object.keys(cells).map((id) => [id, { ...RULES, measured }])),
      timed: new Map(time ? [['a', { code: { build: `${time} of night ${number}` }, ratios }]] : []),
      ...{ unrun, damage, takesAllTimes, isElsewhere: (from) => elsewhere.includes(from) },
    });
    this.history.push(judged.night);
    this.judged = judged;
    return judged.findings.map(({ verdict, subject, detail }) => `${verdict}, ${subject}: ${detail}`);
  }
}

function after(first, seed) {
  const simulation = new Simulation(seed);
  simulation.night(first);
  return simulation;
}

describe.each([1, 2, 3])('times, with seed %i', (seed) => {
  test('200 nights without a change, each on another processor, find nothing', () => {
    const simulation = after({ time: 1 }, seed);
    expect(Array.from({ length: 200 }).flatMap(() => simulation.night({ time: 1 }))).toEqual([]);
  });

  test('a cell 30% slower is named with its commits, night after night, until that is accepted', () => {
    const simulation = after({ time: 1 }, seed);
    simulation.night({ time: 1 });
    for (let night = 0; night < 5; night++) {
      expect(simulation.night({ time: 1.3 })).toEqual([expect.stringMatching(/^regression, a: time is 1\.[23]/)]);
      expect(simulation.judged.findings[0].onset).toBe('c2..c3');
    }
    simulation.night({ time: 1.3, accepted: 'intended' });
    expect(simulation.night({ time: 1.3 })).toEqual([]);
    expect(simulation.history.at(-1).cells.a.time.level).toBeCloseTo(1.3, 0.7);
    const steps = stepsOf(simulation.history, new Map([['a', RULES]]));
    expect(steps.map(({ before, night, isWorse }) => [before.commit, night.commit, isWorse])).toEqual([
      ['c2', 'c3', true],
    ]);
  });

  test('a drift of 1% a night is caught once it adds up', () => {
    const simulation = after({ time: 1 }, seed);
    const nights = Array.from({ length: 20 }, (_, night) => simulation.night({ time: 1.01 ** (night + 1) }));
    const first = nights.findIndex((findings) => findings.some((finding) => finding.startsWith('regression')));
    expect(first).toBeGreaterThan(8);
    expect(first).toBeLessThan(16);
  });

  test('a gain becomes the baseline, so that losing it is an alarm', () => {
    const simulation = after({ time: 1 }, seed);
    expect([0.7, 0.7, 1].map((time) => simulation.night({ time }))).toEqual([
      [expect.stringMatching(/^improvement/)],
      [],
      [expect.stringMatching(/^regression, a: time is 1\.[34]/)],
    ]);
  });
});

test('noisy nights are inconclusive, move no baseline, and are reported from the third in a row', () => {
  const simulation = after({ time: 1 });
  const doubts = [1, 2, 3].map(() => [simulation.night({ time: 1.1, noise: 0.3 })[0], simulation.judged.longDoubts]);
  expect(doubts).toEqual([
    [expect.stringMatching(/^inconclusive.*24 rounds\)$/), 0],
    [expect.stringMatching(/2 nights in a row$/), 0],
    [expect.stringMatching(/3 nights in a row$/), 1],
  ]);
  expect(simulation.history.flatMap(({ flagged }) => flagged)).toEqual([]);
  simulation.night({ time: 1.3 });
  expect(simulation.judged.findings.map(({ verdict, onset }) => [verdict, onset])).toEqual([['regression', 'c1..c5']]);
});

test('accepting a night without times leaves the baseline of the times', () => {
  const simulation = after({ time: 1 });
  simulation.night({ accepted: 'counts only' });
  expect(simulation.night({ time: 1.3 })).toEqual([expect.stringMatching(/^regression/)]);
});

test('a cell that is no longer timed fails the night until that is accepted', () => {
  const [simulation, found] = [after({ time: 1 }), ['uncompared, a: it has no time now']];
  const nights = [undefined, 'dropped', undefined].map((accepted) =>
    simulation.night({ takesAllTimes: true, accepted }),
  );
  expect(nights).toEqual([found, found, []]);
});

const withValues = (values) => ({ values: { ...CELL.values, ...values } });

test.each([
  [{ counts: { ...CELL.counts, iterations: 101 } }, 'regression, a: iterations went from 100 to 101'],
  [{ counts: { ...CELL.counts, work: 5001.5 } }, 'regression, a: work went from 5000.5 to 5001.5'],
  [{ objective: -9.98 }, 'regression, a: objective went from -10 to -9.98'],
  [withValues({ accuracy: 79.9 }), 'regression, a: accuracy went from 80 to 79.9'],
  [withValues({ bias: 0.4 }), 'regression, a: bias went from 0.5 to 0.4'],
  [withValues({ 'cache-hits': 149 }), 'regression, a: cache-hits went from 150 to 149'],
  [withValues({ accuracy: undefined }), 'uncompared, a: it has no accuracy now'],
  [{ status: 'stalled' }, 'regression, a: status went from converged to stalled'],
  [{ status: 'failed', counts: {}, values: {} }, 'regression, a: status went from converged to failed'],
])('%j is an alarm until it is undone', (change, finding) => {
  const simulation = after();
  expect([change, change, {}].map((a) => simulation.night({ cells: { a } }))).toEqual([[finding], [finding], []]);
});

test('a score is still compared on a night whose experiment does not list it, and after that night', () => {
  const [simulation, unlisted] = [after(), { a: { values: { bias: 0.5, 'cache-hits': 150 } } }];
  const fall = ['regression, a: accuracy went from 80 to 70'];
  expect([70, 80].map((accuracy) => simulation.night({ cells: unlisted, measured: { accuracy } }))).toEqual([fall, []]);
  expect(simulation.night({ cells: { a: withValues({ accuracy: 70 }) } })).toEqual(fall);
});

test('an objective may move within the tolerance, but not creep beyond it', () => {
  const simulation = after();
  expect([-10.009, -9.994, -9.988].map((objective) => simulation.night({ cells: { a: { objective } } }))).toEqual([
    [],
    [],
    ['regression, a: objective went from -10 to -9.988'],
  ]);
});

test('the counts of a cell that the clock cut off are not compared', () => {
  const cut = (iterations) => ({ cells: { a: { status: 'time-limit', counts: { iterations } } } });
  expect(after(cut(100)).night(cut(150))).toEqual([]);
});

test('a gain becomes the baseline, and fewer requests may have fewer hits', () => {
  const simulation = after();
  const a = { counts: { ...CELL.counts, 'kernel-rows': 100 }, ...withValues({ 'cache-hits': 50 }) };
  expect([a, a, {}].map((own) => simulation.night({ cells: { a: own } }))).toEqual([
    ['improvement, a: kernel-rows went from 200 to 100'],
    [],
    ['regression, a: kernel-rows went from 100 to 200'],
  ]);
});

test.each([
  ['exact', 'close'],
  ['holds', 'fails'],
])('a verdict that goes from %s to %s is an alarm', (was, is) => {
  expect(after({ verdicts: { v: was } }).night({ verdicts: { v: is } })).toEqual([
    `regression, v: verdict went from ${was} to ${is}`,
  ]);
});

test('a vanished cell fails every night that asks for it, until one of those is accepted', () => {
  const simulation = after({ cells: { a: {}, b: {} } });
  const vanished = ['uncompared, b: it has vanished'];
  const nights = [{}, { only: 'solver=a' }, { only: 'solver=a', accepted: 'a' }, { elsewhere: ['./e.yaml'] }, {}];
  expect(nights.map((one) => simulation.night(one))).toEqual([vanished, [], [], [], vanished]);
  expect(simulation.judged.coverage).toEqual({ compared: 1, new: 0, changed: 0, vanished: 1, notAsked: 0 });
  simulation.night({ accepted: 'dropped' });
  expect(simulation.night()).toEqual([]);
});

test('a cell vanishes from a selection that stays the same', () => {
  expect(after({ cells: { a: {}, b: {} }, only: 'C=1' }).night({ only: 'C=1' })).toEqual([
    'uncompared, b: it has vanished',
  ]);
});

test.each([
  ['d2', 'its data has changed'],
  ['d1', 'its settings have changed'],
])('a cell with a new id, on %s, is no baseline until it is accepted', (data, why) => {
  const [simulation, changed] = [after(), { cells: { z: { label: 'a', data } }, only: 'C=1' }];
  const found = [`uncompared, a: ${why}`];
  const nights = [changed, changed, {}, { ...changed, accepted: 'new' }, changed];
  expect(nights.map((one) => simulation.night(one))).toEqual([found, found, [], found, []]);
});

test('missing data fails even the first night, and a missing program only if it was there before', () => {
  const lacking = (lacksData) => [{ label: 'b', from: './e.yaml', dataset: 'set', reason: 'not here', lacksData }];
  const simulation = new Simulation();
  const [missing, found] = [{ unrun: lacking(true) }, ['uncompared, set, 1 cell: not here']];
  const nights = [{ unrun: lacking(false) }, missing, { ...missing, accepted: 'known' }, missing];
  expect(nights.map((one) => simulation.night(one))).toEqual([[], found, found, []]);
  simulation.night({ cells: { a: {}, b: {} } });
  expect(simulation.night({ unrun: lacking(false) })).toEqual(['uncompared, b: not here']);
});

test("of the first release's nights, the last says which cells to expect, if it is of this suite", () => {
  const old = (...ids) => ({ cells: Object.fromEntries(ids.map((id) => [id, { from: undefined, data: undefined }])) });
  const simulation = after(old('a', 'long-gone'));
  simulation.history.push(...after(old('a', 'b')).history);
  expect([
    simulation.night({ cells: { other: { from: './f.yaml' } } }),
    simulation.night({ elsewhere: ['./f.yaml'] }),
  ]).toEqual([[], ['uncompared, b: it has vanished']]);
});

test('whichever cells run and are accepted, a count alarms exactly if it is above its least since it was accepted', () => {
  const counts = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.integer({ min: 1, max: 4 }));
  fc.assert(
    fc.property(fc.array(fc.tuple(counts, fc.boolean()), { maxLength: 12 }), (nights) => {
      const [simulation, least] = [new Simulation(), {}];
      for (const [own, isAccepted] of nights) {
        const entries = Object.entries(own);
        const cells = Object.fromEntries(entries.map(([id, iterations]) => [id, { counts: { iterations } }]));
        simulation.night({ cells, only: `${simulation.history.length}`, accepted: isAccepted ? 'yes' : undefined });
        const risen = entries.filter(([id, count]) => count > least[id]).map(([id]) => `cell ${id}`);
        expect(simulation.history.at(-1).flagged).toEqual(risen);
        for (const [id, count] of entries) least[id] = isAccepted ? count : Math.min(count, least[id] ?? count);
      }
    }),
    { seed: 1 },
  );
});
