import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadData, render, run, solve } from '../../../dist/index.js';
import { seededRandom, shuffleInPlace } from '../../data/random.ts';
import { range } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import { Workspace } from '../../testing/workspace.ts';

const EXPERIMENT = `title: t
problem: c-svc
datasets: [heart]
settings: { C: 10 }
solvers: [smo2, smo1, { name: twin, solver: smo2, settings: { cacheMB: 1 } }]
published: { paper: ./printed.csv, tables: ["1"] }
`;
const PRINTED = `${readFileSync(packagePath('data/published/torres-thesis.csv'), 'utf8').split('\n')[0]}\n`;

function printedRow(solver, value) {
  const row = { paper: 'p', table: 1, dataset: 'heart', solver, metric: 'iterations', value };
  return `${PRINTED.trim()
    .split(',')
    .map((column) => row[column] ?? '')}\n`;
}

test('a band spans the counts on permuted files, tells a gain from none, and changes no verdict', async () => {
  const space = new Workspace({
    'plain.yaml': EXPERIMENT,
    'noisy.yaml': `${EXPERIMENT}noise: { orders: 6 }\n`,
    'printed.csv': PRINTED + printedRow('smo2', 560) + printedRow('smo1', 10),
  });
  const lines = readFileSync(packagePath('data/bundled/heart_scale'), 'utf8').trimEnd().split('\n');
  const counts = [];
  for (let seed = 0; seed <= 6; seed++) {
    const order = seed ? shuffleInPlace(range(270), seededRandom(seed)) : range(270);
    const file = space.write('permuted.txt', Array.from(order, (row) => lines[row]).join('\n'));
    counts.push((await solve(await loadData(file), { settings: { C: 10 } })).metrics.iterations);
  }
  const [plain, noisy] = ['plain', 'noisy'].map((name) => space.path(`${name}.yaml`));
  const options = { results: space.path('results'), jobs: 1 };
  const result = await run(noisy, options);
  const table = (await render(result)).get('experiments/t-noise.md');
  const row = (solver) => table.split('\n').find((line) => line.includes(`heart, ${solver} `));
  expect(new Set(counts).size).toBeGreaterThan(1);
  expect(row('smo2')).toContain(`| ${counts[0]} | ${Math.min(...counts)} to ${Math.max(...counts)} | 560 | inside |`);
  expect(row('smo1')).toMatch(/outside .* more \|$/);
  expect(row('twin')).toMatch(/1.00 to 1.00 \| 1 \| within noise \|$/);
  expect(result.figures).toEqual((await run(plain, options)).figures);
});
