// What goes into a user's own paper.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../analysis/analysis.ts';
import { loadExperiment } from '../experiment/load.ts';
import { solverSources } from '../experiment/papers.ts';
import { planExperiment } from '../experiment/plan.ts';
import { shippedPapers } from '../experiment/published.ts';
import { madeUp } from '../testing/experiments.ts';
import { needProgram, needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';
import { heatmapSpec } from './charts/heatmap.ts';
import { knownWorks } from './formats/bibliography.ts';
import { tableToLatex } from './formats/latex.ts';
import { tableToMarkdown } from './formats/markdown.ts';
import { chartOf } from './pages/experiment-blocks.ts';
import { ownTable } from './tables/own-table.ts';

const GRID = `title: Grid
problem: c-svc
datasets: [heart, { name: small, source: heart, rows: 50 }]
grid: { C: { log2: [-7, 3] }, gamma: [0.1, 0.3, 0.5] }
solvers: [smo2, csmo]
`;

/** smo2 takes 10, 30 and 50 iterations along gamma. csmo takes 20 at the smaller C, and 40 at the larger; on "small" ten times as many. */
async function analysed(more, statusOf = () => 'converged') {
  const experiment = await loadExperiment(new Workspace({ 'e.yaml': GRID + more }).path('e.yaml'));
  const find = madeUp((cell) => {
    const { C, gamma } = cell.settings;
    const iterations = (cell.solver === 'smo2' ? 100 * gamma : C < 1 ? 20 : 40) * (cell.data.rows ? 10 : 1);
    return { status: statusOf(cell), metrics: { iterations, objective: -iterations } };
  });
  return analyse(experiment, planExperiment(experiment, 'full'), new Map(), find);
}

async function tableOf(entry, statusOf) {
  const analysis = await analysed(`tables: [${entry}]`, statusOf);
  return ownTable(analysis.experiment.tables[0], analysis, 'experiments/mine');
}

function compile(context, space, file) {
  const words = ['-interaction=nonstopmode', '-halt-on-error', file];
  const { status, stdout } = spawnSync(needProgram(context, 'pdflatex'), words, {
    cwd: space.folder,
    encoding: 'utf8',
  });
  expect(status, stdout.slice(-800)).toBe(0);
  expect(stdout.match(/Overfull.*\n.*|Float too large.*|multiply defined/g)).toBeNull();
}

test('a table has the rows, columns and aggregate that it names, with the best in bold', async () => {
  const table = await tableOf('{ metric: iterations, rows: C, where: { dataset: heart }, labels: { csmo: CS } }');
  expect(tableToMarkdown(table).split('\n').slice(2, 6)).toEqual([
    '| C | smo2 | CS |',
    '| --: | --: | --: |',
    '| 2⁻⁷ | 30 ± 20 | **20** |',
    '| 2³ | **30 ± 20** | 40 |',
  ]);
  expect(table.notes[0]).toContain('Mean ± standard deviation over gamma (3 values)');
  expect(tableToLatex(table)).toMatch(
    /\\caption\{Grid: iterations.\}\\label\{tab:mine\}[\s\S]*\$2\^\{-7\}\$\} & 30 \$\\pm\$ 20 & \\textbf\{20\}/,
  );

  const sums = await tableOf('{ metric: iterations, rows: solver, columns: [dataset, C], aggregate: sum }');
  expect(sums.body.map((row) => row.map(({ text, best }) => `${text}${best ? '!' : ''}`).join(' '))).toEqual([
    'smo2 90 90! 900 900!',
    'csmo 60! 120 600! 1200',
  ]);
});

test('a run that did not finish is not averaged away, and no objective is bold', async () => {
  const limited = ({ solver, settings }) =>
    solver === 'smo2' && settings.gamma === 0.5 ? 'iteration-limit' : 'converged';
  const { body } = await tableOf('{ metric: iterations, aggregate: median }', limited);
  expect(body[0].map(({ text }) => text)).toEqual(['heart', '–', '30']);
  expect((await tableOf('{ metric: objective }')).body.flat().filter(({ best }) => best)).toEqual([]);
});

test.for([
  ['{ metric: iteration }', /e.yaml:6: .*did you mean "iterations"/],
  ['{ metric: iterations, rows: gama }', /did you mean "gamma"/],
  ['{ metric: iterations, rows: C, columns: C }', /C stands twice/],
  ['{ metric: time }', /add time to "metrics"/],
])('the table %s is refused', ([entry, message]) => expect(tableOf(entry)).rejects.toThrow(message));

test('decimal points line up', () => {
  const body = ['1.25', '130', '-7.5 ± 0.25'].map((text) => [{ text }]);
  const lines = tableToLatex({ type: 'table', head: [[{ text: 'x' }]], body })
    .split('\n')
    .filter((line) => line.includes('phantom'));
  const afterPoint = lines.map((line) => line.replace(/^(\$-\$)?\d+|\\hphantom|[{}]/g, '').replace(/\d/g, '0'));
  expect(afterPoint).toEqual(Array(3).fill('.00 $\\pm$ 0.00 \\\\'));
});

test('the maps of one metric have one colour scale, and a figure takes its size and words', async () => {
  const figures =
    '[{ heatmap: iterations }, { heatmap: iterations, colourScale: separate }, { lines: iterations, width: 123, labels: { C: Penalty, csmo: CS } }]';
  const analysis = await analysed(`figures: ${figures}`);
  const [shared, separate, lines] = analysis.experiment.figures;
  const domains = (figure) =>
    JSON.stringify(heatmapSpec(figure, analysis)).match(/(?<=yellowgreenblue","domain":)\[.*?\]/g);
  expect([domains(shared), domains(separate)]).toEqual([
    ['[10,500]', '[10,500]'],
    ['[10,50]', '[100,500]'],
  ]);
  const [panel] = chartOf(lines, analysis, String)[0].spec.concat;
  expect(panel).toMatchObject({
    width: 123,
    encoding: { x: { title: 'Penalty' }, color: { scale: { domain: ['smo2', 'CS'] } } },
  });
});

test.for([10, 11, 12])('tables of any shape and text fit the page of an article at %i points', (size, context) => {
  const letters = fc.constantFrom(...'WMm@%&_il-/ 0γ⁷語');
  const text = fc.string({ unit: letters, maxLength: 50, size: 'max' });
  const number = fc
    .double({ min: -1e9, max: 1e9, noNaN: true })
    .chain((value) => fc.constantFrom(value.toFixed(2), `≈ ${value.toFixed(0)}†`, `${value.toFixed(1)} ± 12.345`));
  const table = fc
    .record({
      labels: fc.integer({ min: 1, max: 3 }),
      groups: fc.integer({ min: 1, max: 4 }),
      rows: fc.constantFrom(1, 7, 60),
    })
    .chain(({ labels, groups, rows }) => {
      const many = (item, count) => fc.array(item, { minLength: count, maxLength: count });
      const row = fc.tuple(
        many(
          text.map((one) => ({ text: one, words: true })),
          labels,
        ),
        many(fc.record({ text: number, best: fc.boolean() }), 3 * groups),
      );
      return fc.record({
        caption: text,
        notes: fc.array(fc.string({ unit: letters, maxLength: 300, size: 'max' }), { maxLength: 3 }),
        head: fc.tuple(
          many(
            text.map((one) => ({ text: `a${one}`, span: 3 })),
            groups,
          ).map((top) => [...Array.from({ length: labels }, () => ({ text: '' })), ...top]),
          many(fc.record({ text }), labels + 3 * groups),
        ),
        body: many(
          row.map((parts) => parts.flat()),
          rows,
        ),
      });
    });
  const floats = fc
    .sample(table, { seed: size, numRuns: 8 })
    .map((one, index) => `${tableToLatex({ ...one, name: `t${index}` })}`);
  const document = `\\documentclass[${size}pt]{article}\\usepackage{booktabs}\\begin{document}${floats.join('\\clearpage\n')}\\end{document}`;
  compile(context, new Workspace({ 'tables.tex': document }), 'tables.tex');
});

test('every kind of table and chart of an experiment and a comparison fits an article, and its references resolve', (context) => {
  needTime(context);
  const experiment = `${GRID}metrics: [iterations, kernel-evaluations, work, time]
timing: { seconds: 0 }
league: [work, iterations]
noise: { orders: 6, where: { dataset: small, C: 8, gamma: 0.1 } }
tables: [{ metric: [iterations, time], rows: [dataset, C], columns: gamma }]
figures: [{ heatmap: iterations }, { lines: work }, { histogram: iterations }, { convergence: objective, where: { gamma: 0.1 } }]
published: { paper: ./printed.csv, tables: ["1"] }`;
  const printed = ['smo2', 'csmo'].flatMap((solver) =>
    ['iterations', 'time'].map((metric) => `1,heart,${solver},C=8;gamma=0.1,${metric},300\n`),
  );
  const space = new Workspace({
    'e.yaml': experiment,
    'printed.csv': `table,dataset,solver,params,metric,value\n${printed.join('')}`,
  });
  expect(space.smobench('run', 'e.yaml', '--reports', '.')).toMatchObject({ status: 0 });
  expect(space.read('paper.tex').match(/includegraphics/g)).toHaveLength(7);
  expect(space.read('paper.tex').match(/label\{tab:/g).length).toBeGreaterThan(5);
  compile(context, space, 'paper.tex');
  expect(spawnSync(needProgram(context, 'bibtex'), ['paper'], { cwd: space.folder, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining('Warning'),
  });
  compile(context, space, 'paper.tex');
  expect(readFileSync(space.path('experiments/work-by-c.png')).toString('latin1', 1, 4)).toBe('PNG');

  const { stdout } = space.smobench('compare', 'smo2', 'csmo');
  expect(stdout).toMatch(/^iterations +[\d.]+ +[\d.]+ to [\d.]+ +12 /m);
  expect(space.read('reports/local/compare/paper.tex')).toContain('iterations-map');
  compile(context, space, 'reports/local/compare/paper.tex');
});

test('every paper and every cited work has an entry', () => {
  const cited = [...shippedPapers(), ...solverSources().flatMap(({ cites = [] }) => cites)];
  expect(new Set(knownWorks().keys())).toEqual(new Set(cited));
  expect(solverSources().filter(({ origin, cites }) => origin && !cites)).toEqual([]);
});
