// Processor time of one Cholesky factorisation and solve: the engine's against ml-matrix's.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { cholesky } from '../engine/vectors/cholesky.ts';

const SIZES = [20, 300, 1200];
const RIDGE = 1e-12;

/** The least of three rounds, each of at least 50 ms. */
function milliseconds(work: () => unknown): number {
  const round = (): number => {
    const start = process.cpuUsage();
    for (let count = 1; ; count++) {
      work();
      const { user, system } = process.cpuUsage(start);
      if (user + system >= 50_000) return (user + system) / 1000 / count;
    }
  };
  return Math.min(round(), round(), round());
}

process.stdout.write('| rows | engine, ms | ml-matrix, ms | ratio |\n| --: | --: | --: | --: |\n');
for (const n of SIZES) {
  const rows = Array.from({ length: n }, (_, s) =>
    Float64Array.from({ length: n }, (_, t) => 1 / (1 + Math.abs(s - t))),
  );
  const right = Array<number>(n).fill(1);
  const [matrix, column] = [new Matrix(rows), Matrix.columnVector(right)];
  const ours = milliseconds(() => cholesky(rows, RIDGE).solve(right));
  const theirs = milliseconds(() => new CholeskyDecomposition(matrix).solve(column));
  const values = [ours, theirs, theirs / ours].map((value) => Number(value.toPrecision(2)));
  process.stdout.write(`| ${[n, ...values].join(' | ')} |\n`);
}
