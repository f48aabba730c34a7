import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { tally, tallyClaims } from '../analysis/paper/tally.ts';
import { claimsCsv, comparisonCsv } from '../report/formats/csv.ts';
import { ResultStore } from '../results/store.ts';
import { groupBy } from '../support/collections.ts';
import { packagePath } from '../support/package.ts';
import { needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';
import { analysePlans } from './analyses.ts';
import { referenceAnalyses } from './reference.ts';

const read = (name) => readFileSync(packagePath(name), 'utf8');
const parsed = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

/** Pairs each cell with the next solver's at its place, or with itself where no other ran. */
function withRivals(cells) {
  const byDataset = groupBy(cells, ({ dataset }) => dataset);
  return cells.map((own) => {
    const meets = ({ axes }) =>
      Object.keys(own.axes).every((name) => (axes[name] ?? own.axes[name]) === own.axes[name]);
    const there = byDataset.get(own.dataset).filter(meets);
    const rival = [...there.slice(there.indexOf(own)), ...there].find(({ solver }) => solver !== own.solver);
    return [own.cell, { ...(rival ?? own), isRival: rival !== undefined }];
  });
}

describe('the shipped reference', () => {
  const analyses = [];
  beforeAll(async () => {
    analyses.push(...(await referenceAnalyses(new ResultStore(packagePath('results/none')), {})));
    return () => analyses.splice(0);
  }, 180_000);

  test('says all that the whole one does', () => {
    expect(comparisonCsv(analyses) === read('reports/comparison.csv'), 'run "npm run reference"').toBe(true);
    expect(parsed(claimsCsv(analyses))).toEqual(parsed(read('reports/claims.csv')));
  });

  test("gives the README's figures", () => {
    const values = tally(analyses.flatMap(({ judgedValues }) => judgedValues));
    const claims = tallyClaims(analyses.flatMap((one) => one.claims));
    const figuresOf = (label) => {
      const [item] = new RegExp(`^- \\*\\*${label}:\\*\\*.*(\\n  .*)*`, 'm').exec(read('README.md'));
      return item.match(/\d[\d,]*/g).map((text) => Number(text.replaceAll(',', '')));
    };
    const { reproduced, judged, printed, differs, modelled } = values;
    expect(figuresOf('Values')).toEqual([reproduced, judged, printed, judged - reproduced - differs, differs]);
    expect(figuresOf('Claims')).toEqual([claims.holds, claims['holds-so-far'], claims.fails, claims['not-run']]);
    expect(figuresOf('Times')).toEqual([
      modelled,
      values['model-agrees'],
      values['model-consistent'],
      values['model-differs'],
    ]);
  });

  test.each([
    ['torres-csmo', '6a', 'holds-so-far', 'in modelled time, at TRUE of CHECKED places checked of TOTAL.'],
    ['yu-cfgsmo', '5d', 'holds', 'within 5% at all TOTAL places.'],
    ['yu-cfgsmo', '4a', 'holds-so-far', 'six solvers at TRUE of CHECKED places checked of TOTAL.'],
    ['torres-thesis', '4', 'holds', 'fewer than SMO at TRUE of TOTAL places'],
    ['torres-thesis', '4c', 'holds', 'CSMO and itself at TRUE, in modelled time'],
  ])("gives the README's finding on %s, claim %s", (paper, id, expected, sentence) => {
    const rows = parsed(read('reports/claims.csv'));
    const { status, checked, total, failures } = rows.find((row) => row.paper === paper && row.claim === id);
    const figures = { TRUE: checked - failures, CHECKED: checked, TOTAL: total };
    expect(status).toBe(expected);
    expect(read('README.md').replace(/\s+/g, ' ')).toContain(
      sentence.replace(/TRUE|CHECKED|TOTAL/g, (name) => figures[name]),
    );
  });

  test('has no claim that holds with unchecked places, and a cause for each failed one of the authors', () => {
    const claims = analyses.flatMap((one) => one.claims);
    const names = (some) => some.map(({ claim }) => claim.text);
    expect(names(claims.filter(({ status, checked, total }) => status === 'holds' && checked < total))).toEqual([]);
    expect(
      names(claims.filter(({ status, claim }) => status === 'fails' && claim.source === 'prose' && !claim.cause)),
    ).toEqual([]);
  });

  test('calls the Penn Treebank unavailable', () => {
    const values = analyses.flatMap(({ judgedValues }) => judgedValues);
    const unrun = values.filter(
      ({ published, verdict }) => ['pos', 'wsjpos', 'ptb-cfg'].includes(published.dataset) && verdict === 'not-run',
    );
    expect(unrun.filter(({ reason }) => reason.includes('licence for the Penn Treebank')).length).toBeGreaterThan(40);
    expect(unrun.filter(({ reason }) => reason.includes('outside this profile'))).toEqual([]);
  });

  test("loses over nine tenths of its reproduced counts if each solver is given another's results", () => {
    const isCount = ({ observation, evidence }, { metrics }) =>
      ['confirmed', 'agrees'].includes(evidence) && metrics[observation.metric].kind === 'count';
    const withCounts = analyses.filter(({ judgedValues, experiment }) =>
      judgedValues.some((one) => isCount(one, experiment)),
    );
    const exchanged = new Map(withCounts.flatMap(({ cells }) => withRivals(cells.filter(({ result }) => result))));
    const find = (cell) => {
      const { result, data } = exchanged.get(cell) ?? {};
      return result && { result, data, outdated: [] };
    };
    const plans = withCounts.map(({ experiment, cells }) => ({
      experiment,
      cells: cells.map(({ result: _, ...cell }) => cell),
    }));
    const after = new Map(
      analysePlans(plans, { runs: new Map() }, find).flatMap(({ judgedValues }) =>
        judgedValues.map((one) => [one.published, one.evidence]),
      ),
    );
    const hasRival = ({ cell, sources }) => (sources ? sources.some(hasRival) : exchanged.get(cell)?.isRival);
    const counts = withCounts.flatMap(({ judgedValues, experiment }) =>
      judgedValues.filter((one) => isCount(one, experiment) && hasRival(one.observation)),
    );
    const surviving = counts.filter(({ published }) => ['confirmed', 'agrees'].includes(after.get(published)));
    expect(counts.length).toBeGreaterThan(400);
    expect(surviving.length / counts.length).toBeLessThan(0.1);
  });
});

test('a report on the reference marks what this machine computed as confirmed or as different', (context) => {
  needTime(context);
  const space = new Workspace();
  const target = 'torres-thesis/6.03-6.10';
  const run = space.smobench('run', target, '--profile', 'quick', '--reference');
  expect([run.status, run.stdout]).toEqual([0, expect.stringMatching(/are confirmed to the bit, and 0 are different/)]);
  expect(run.stdout).toMatch(/printed +ours +evidence/);
  expect(run.stdout.split('\n').filter((line) => line.length > 100 && !line.startsWith('Report:'))).toEqual([]);
  const row = (dataset) =>
    space.csv('reports/local/comparison.csv').find((one) => one.table === '6.8' && one.dataset === dataset);
  expect(row('heart')).toMatchObject({ measured: '140', 'on-this-machine': 'confirmed' });
  expect(row('web8')).toMatchObject({ measured: expect.stringMatching(/\d/), 'on-this-machine': '' });

  for (const name of readdirSync(space.path('results/local')))
    space.write(
      `results/local/${name}`,
      space.read(`results/local/${name}`).replaceAll('"iterations":140,', '"iterations":141,'),
    );
  const report = space.smobench('report', target, '--reference');
  expect([report.status, report.stderr]).toEqual([
    1,
    expect.stringMatching(/different from the reference: heart.*iterations is 140 and 141 here/),
  ]);
  expect(row('heart')).toMatchObject({ measured: '140', 'on-this-machine': 'different' });
});

test('the reference does not confirm itself', () => {
  const { status, stdout } = new Workspace().smobench(
    'report',
    'lopez-mdm/1',
    '--reference',
    '--results',
    packagePath('results/reference'),
  );
  expect([status, stdout.includes('Values: '), stdout.includes('On this machine')]).toEqual([0, true, false]);
});

test('a selection with nothing to run says which profile has it, and what that costs', () => {
  const space = new Workspace();
  expect(space.smobench('run', 'torres-csmo/3-single-fold').stderr).toMatch(
    /nothing to run in the standard profile; --profile reference has 1320 cells: about [\d.]+ (h|min) on one core/,
  );
  const only = space.smobench('run', 'torres-thesis/6.20', '--only', 'dataset=skin');
  expect([only.status, only.stderr]).toEqual([2, expect.stringMatching(/--profile full has 220 cells: about/)]);
});
