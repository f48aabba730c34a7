import type { Finder, Found } from '../analysis/analysis.ts';
import type { Cell } from '../experiment/cell.ts';

export const SMALL_GRID = `title: Small grid
problem: c-svc
datasets: [heart]
grid:
  C: [1, 10, 100]
  gamma: [0.01, 0.1]
solvers: [smo2, csmo]
metrics: [iterations, kernel-evaluations, objective]
`;

/** Folds, shrinking, warm starts and a baseline: everything that lets one cell use another's work. */
export const ENTANGLED_GRID = `title: Entangled grid
problem: c-svc
datasets: [heart, { source: { generator: votes, rows: 200 } }, ./mine.csv]
split: { folds: 3 }
grid:
  C: [1, 10, 100]
  gamma: [0.01, 0.1]
solvers: [smo2, mnas, { name: warm, solver: csmo, settings: { warmStart: true, shrinking: true } }]
metrics: [iterations, accuracy]
derived:
  distance: { error: solution, against: smo2 }
figures: []
`;

export const MY_CSV: string = `a,b,class\n${Array.from({ length: 60 }, (_, row) => `${(row * 7) % 11},${(row * 5) % 13},${row % 3 ? 'u' : 'v'}\n`).join('')}`;

/** Second-order SMO that first waits `pause` milliseconds, and notes each start in a file. */
export const SLOW_SOLVER = `import { appendFileSync } from 'node:fs';
import { defineSolver, pairStep } from 'smobench/solver';
export default defineSolver({
  problem: 'c-svc',
  parameters: { pause: { about: 'Milliseconds', default: 0 } },
  solve(dual, run) {
    appendFileSync('starts.log', dual.C + '\\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, run.settings.number('pause'));
    while (dual.selectSecondOrder() && run.next()) pairStep(dual);
    return dual.multipliers();
  },
});
`;

export function slowGrid(cells: number, pause: number): string {
  return `title: Slow\nproblem: c-svc\ndatasets: [heart]\nsettings: { pause: ${pause} }\ngrid:\n  C: { linear: { from: 1, to: ${cells} } }\nsolvers: [./slow.ts]\nfigures: []\n`;
}

/** A finder for made-up results. */
export function madeUp(resultOf: (cell: Cell) => unknown): Finder {
  return (cell) => {
    const result = resultOf(cell);
    return result ? ({ result, outdated: [] } as unknown as Found) : undefined;
  };
}

/** A solver file. `prelude` runs first, and `select` is a method of the dual. */
export function solverFile(select = 'selectSecondOrder', prelude = ''): string {
  return `import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { defineSolver, pairStep } from 'smobench/solver';
export default defineSolver({ problem: 'c-svc', solve(dual, run) {
  ${prelude}
  while (dual.${select}() && run.next()) pairStep(dual);
  return dual.multipliers();
} });`;
}

/** A C-SVC experiment without figures. `more` adds lines, and takes the place of those with the same key. */
export function experimentWith(more: Readonly<Record<string, string>> = {}): string {
  const lines = { title: 'X', problem: 'c-svc', datasets: '[heart]', solvers: '[smo2]', figures: '[]', ...more };
  return Object.entries(lines)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
}

export const ONE_MORE_ITERATION = [
  'problems/svm/solvers/conjugate/csmo.js',
  (text: string): string => text.replace('const conjugate =', 'run.next(); $&'),
] as const;
