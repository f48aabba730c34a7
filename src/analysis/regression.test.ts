import { describe, expect, test } from 'vitest';
import { bellCurve, seededRandom } from '../data/random.ts';
import { flaggedBy, judgeNight } from './regression.ts';

const CELLS = 30;

/** Synthetic nights: 8% noise between samples, 2% between nights, and one sample in twenty disturbed. */
class Simulation {
  history = [];

  constructor(seed) {
    this.random = seededRandom(seed);
  }

  times(slowdown, count) {
    const tonight = slowdown * Math.exp(0.02 * bellCurve(this.random));
    return Array.from(
      { length: count },
      () => tonight * Math.exp(0.08 * bellCurve(this.random)) * (this.random() < 0.05 ? 2 : 1),
    );
  }

  /** Only cell 0 is ever changed. */
  async night({ slowdown = 1, again = slowdown, cell = {}, ...rest } = {}) {
    const cellOf = (k) => ({
      label: `cell ${k}`,
      status: 'converged',
      counts: { iterations: 100 },
      objective: -10,
      times: this.times(k ? 1 : slowdown, 21),
      ...(k ? {} : cell),
    });
    const cells = Object.fromEntries(Array.from({ length: CELLS }, (_, k) => [k, cellOf(k)]));
    const tonight = {
      date: '2030-01-01',
      cpu: 'a',
      platform: 'p',
      node: '20.1',
      cells,
      verdicts: { value: 'exact' },
      ...rest,
    };
    const findings = await judgeNight(
      this.history,
      tonight,
      async (ids) => new Map(ids.map((id) => [id, this.times(id === '0' ? again : 1, 42)])),
    );
    this.history.push({ ...tonight, flagged: flaggedBy(findings) });
    return findings
      .filter(({ verdict, subject }) => verdict !== 'inconclusive' || subject === 'cell 0')
      .map(({ verdict, subject, detail }) => `${verdict}, ${subject}: ${detail}`);
  }
}

async function settled(seed, nights = 3) {
  const simulation = new Simulation(seed);
  for (let night = 0; night < nights; night++) await simulation.night();
  return simulation;
}

describe.each([1, 2, 3])('with seed %i', (seed) => {
  test('30 nights without a change raise no alarm', async () => {
    expect((await settled(seed, 30)).history.flatMap(({ flagged }) => flagged)).toEqual([]);
  });

  test('a cell 30% slower is named, night after night, until that is accepted', async () => {
    const simulation = await settled(seed);
    for (let night = 0; night < 7; night++)
      expect(await simulation.night({ slowdown: 1.3 })).toEqual([
        expect.stringMatching(/^regression, cell 0: time is 1\.[234]/),
      ]);
    await simulation.night({ slowdown: 1.3, accepted: 'intended' });
    expect(await simulation.night({ slowdown: 1.3 })).toEqual([]);
  });

  test('a slow measurement that does not repeat is inconclusive', async () => {
    expect(await (await settled(seed)).night({ slowdown: 1.5, again: 1 })).toEqual([
      expect.stringMatching(/^inconclusive, cell 0/),
    ]);
  });

  test('a drift of 1% a night is caught', async () => {
    const simulation = await settled(seed, 5);
    const findings = [];
    for (let night = 1; night <= 25; night++) findings.push(...(await simulation.night({ slowdown: 1.01 ** night })));
    expect(findings.find((finding) => finding.startsWith('regression'))).toMatch(/cell 0.*a drift/);
  });
});

test('times are compared only on like machines, and counts on all', async () => {
  const findings = await (await settled(1)).night({ cpu: 'b', slowdown: 3, cell: { counts: { iterations: 101 } } });
  expect(findings).toEqual(['regression, cell 0: iterations went from 100 to 101']);
});

test.each([
  [{ cell: { objective: -9.9999 } }, 'regression, cell 0: objective went from -10 to -9.9999'],
  [{ cell: { status: 'stalled' } }, 'regression, cell 0: status went from converged to stalled'],
  [{ verdicts: { value: 'close' } }, 'regression, value: verdict went from exact to close'],
])('%j is an alarm until it is undone', async (change, finding) => {
  const simulation = await settled(1, 1);
  expect([await simulation.night(change), await simulation.night(change), await simulation.night()]).toEqual([
    [finding],
    [finding],
    [],
  ]);
});

test('a gain becomes the baseline', async () => {
  const simulation = await settled(1, 1);
  expect(await simulation.night({ cell: { counts: { iterations: 90 } } })).toEqual([
    'improvement, cell 0: iterations went from 100 to 90',
  ]);
  expect(await simulation.night()).toEqual(['regression, cell 0: iterations went from 90 to 100']);
});
