// Start-up, memory, and how costs grow with the rows, the file and the grid.
import { appendFileSync } from 'node:fs';
import { median } from 'simple-statistics';
import { MAIN, printTable, runAfresh, scratchFile, smobench, timeNode } from './command.ts';

export function startup(): void {
  const commands = {
    'node -e 0': ['-e', '0'],
    'smobench --help': [MAIN, '--help'],
    'smobench solve heart': [MAIN, 'solve', 'heart'],
  };
  const rounds = Array.from({ length: 21 }, () => Object.values(commands).map((words) => timeNode(...words).seconds));
  printTable(
    ['command', 'median of 21 (s)'],
    Object.keys(commands).map((command, k) => [`\`${command}\``, median(rounds.map((round) => round[k]))]),
  );
}

export function memory(): void {
  const { peakMB, seconds } = smobench('solve', 'skin_nonskin', '--cache', '100', '--set', 'gammaRel=0.01');
  printTable(['fit', 'peak (MB)', 'wall time (s)'], [['skin, 100 MB cache', peakMB, seconds]]);
}

export function scaling(): void {
  const iterations = 300;
  const sizes = [5000, 50_000, 500_000];
  const experiment = {
    title: 'Scaling',
    problem: 'c-svc',
    datasets: sizes.map((rows) => ({ name: `${rows} rows`, source: { generator: 'blobs', rows, features: 10 } })),
    settings: { maxIterations: iterations },
    solvers: ['smo2'],
    metrics: ['time'],
  };
  const { rows } = runAfresh(scratchFile('scaling.yaml', JSON.stringify(experiment)));
  printTable(
    ['rows', 'µs per iteration', 'ns per iteration and row'],
    rows.map(({ time }, k) => [
      `${sizes[k]}`,
      (1e6 * Number(time)) / iterations,
      (1e9 * Number(time)) / iterations / sizes[k],
    ]),
  );
}

export function reading(): void {
  const line = (row: number): string =>
    `${row % 2 ? '+1' : '-1'}${Array.from({ length: 100 }, (_, k) => ` ${k + 1}:${Math.sin(row * 100 + k).toFixed(6)}`).join('')}\n`;
  const block = Array.from({ length: 8000 }, (_, row) => line(row)).join('');
  const body = [10, 100].map((blocks) => {
    const file = scratchFile('large.txt', '');
    for (let count = 0; count < blocks; count++) appendFileSync(file, block);
    const { seconds, peakMB } = smobench('solve', file, '--set', 'trainingRows=2');
    return [(blocks * block.length) / 1e6, seconds, peakMB];
  });
  printTable(['LIBSVM file (MB)', 'wall time (s)', 'peak (MB)'], body);
}
