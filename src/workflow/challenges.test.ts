import { spawnSync } from 'node:child_process';
import { geometricMean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { findEntry } from '../data/catalogue/catalogue.ts';
import { solverFile } from '../testing/experiments.ts';
import { needProgram, needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';
import { withChallenger } from './challenges.ts';
import { loadPlans, wantedCells } from './plans.ts';

test('a solver is set against a league whose results come from the reference, and the answer compiles', (context) => {
  needTime(context);
  const space = new Workspace({ 'mine.js': solverFile() });
  const { status, stdout } = space.smobench('run', 'league/c-svc', '--with', './mine.js', '--orders', '3');
  expect(status).toBe(0);
  // Only heart needs no download: twelve cells, in four orders.
  expect(space.results().map(({ cell }) => cell.solver)).toEqual(Array(48).fill('./mine.js'));
  expect(stdout).toMatch(/mine solved 12 of 12 cells.\s+24 more could not be run/);

  // It is second-order SMO, so it ties with that everywhere and has its ratio to the others.
  const page = space.read('reports/local/experiments/mine-against-rivals.md');
  expect(page).toMatch(/\| smo2 \| 1.00 \| 1.00 to 1.00 \| 0 \/ 12 \/ 0 \| noise \|/);
  const rows = space.csv('reports/local/results.csv').filter(({ status }) => status === 'converged');
  const meanOf = (name) =>
    geometricMean(rows.filter(({ solver }) => solver === name).map(({ iterations }) => Number(iterations)));
  expect(page).toMatch(
    new RegExp(`\\| smo1 \\|.* \\*\\*${(meanOf('smo2') / meanOf('smo1')).toFixed(2)}\\*\\* \\|.* holds \\|`),
  );
  expect(rows.filter(({ time }) => time)).toEqual([]);
  expect(space.read('reports/local/experiments/c-svc-standings.md')).toContain('| mine |');

  const index = space.read('reports/local/index.md');
  expect(space.smobench('report', '--reports', 'again', '--print', 'none').status).toBe(0);
  expect(space.read('again/index.md')).toBe(index);

  const words = ['-interaction=nonstopmode', 'reports/local/paper.tex'];
  const latex = spawnSync(needProgram(context, 'pdflatex'), words, { cwd: space.folder, encoding: 'utf8' });
  expect([latex.status, space.read('paper.log').match(/Overfull.*|Float too large.*/g)]).toEqual([0, null]);
  expect(space.read('paper.log').replaceAll('\n', '')).toContain('mine-against-smo2.pdf');
  expect(space.read('reports/local/references.bib')).toMatch(
    /\{torres-csmo,[\s\S]*\{fan-2005,[\s\S]*\{data-heart_scale,/,
  );
});

test("a solver meets only the rivals that solve its problem, and leaves a paper's claims alone", async () => {
  const leftOut = [];
  const asked = { with: 'csmo', orders: 0, profile: 'standard' };
  const plans = await withChallenger(await loadPlans(['lopez-mdm', 'league/ls-svm'], 'standard'), asked, (line) =>
    leftOut.push(line),
  );
  expect(leftOut.join()).toContain('league/ls-svm: ls-svm has no solver csmo');
  expect(new Set(wantedCells(plans).map(({ solver }) => solver))).toEqual(new Set(['csmo']));
  const met = plans.flatMap(({ cells }) => cells.filter(({ wanted }) => wanted).map(({ solver }) => solver));
  expect(new Set(met)).toEqual(new Set(['smo-l1', 'csmo']));
  expect(plans.flatMap(({ experiment }) => experiment.claims)).toEqual([]);
});

test.for([
  ['csom', /did you mean "csmo"/],
  ['./gone.py', /no such file|python3 is not on the PATH/],
  ['sdm', /fits no experiment/],
  ['{ solver: csmo, setings: {} }', /did you mean "settings"/],
])('--with %s is refused', async ([text, message]) => {
  await expect(withChallenger(await loadPlans(['league/c-svc'], 'standard'), { with: text })).rejects.toThrow(message);
});

test('--with names the profile that has rivals, if one has', async () => {
  const plans = await loadPlans(['league/c-svc-large'], 'standard');
  await expect(withChallenger(plans, { with: 'csmo' })).rejects.toThrow(/profile; --profile reference has some$/);
  await expect(withChallenger(plans, { with: 'csmo', only: 'solver=csmo' })).rejects.toThrow(/and in --only$/);
});

test('on another edition of the data, the baselines are computed here', () => {
  const rows = Array.from(
    { length: 768 },
    (_, row) => `${row % 3 ? 1 : -1} 1:${(row % 17) / 17} 8:${(row % 3) / 3 + (row % 5) / 9}\n`,
  );
  const space = new Workspace({ [`data/${findEntry('diabetes').files[0]}`]: rows.join('') });
  const only = ['--only', 'dataset=diabetes;solver=smo2;C=1;gammaRel=1', '--orders', '0', '--data-dir', 'data'];
  expect(space.smobench('run', 'league/c-svc', '--with', '{ name: mine, solver: smo1 }', ...only).status).toBe(0);
  expect(
    space
      .results()
      .map(({ cell }) => cell.solver)
      .sort(),
  ).toEqual(['smo1', 'smo2']);
  const { iterations } = space.results().find(({ cell }) => cell.solver === 'smo2').metrics;
  expect(space.csv('reports/local/results.csv')[0]).toMatchObject({ solver: 'smo2', iterations: `${iterations}` });
});
