// The trial of `track`: whole nights of the shipped suite, on a copy of the build, beside seeded noisy neighbours.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { max, median, min } from 'simple-statistics';
import { seededRandom } from '../../data/random.ts';
import { type Night, readHistory } from '../../results/history.ts';
import { marked } from '../../runner/timing/kept-build.ts';
import { groupBy } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import type { Neighbour } from './busy-loop.ts';
import { printTable, scratchFolder } from './command.ts';

interface Condition {
  readonly name: string;
  /** Under dist: a file, a piece of its text, and what takes its place. None changes a value. */
  readonly edit?: readonly [file: string, piece: RegExp, replacement: string];
  /** The cells that are there to show it, by label. A night catches it if it names every one. */
  readonly witnesses?: RegExp;
  /** Those that it cannot slow. An alarm on one is false. */
  readonly bystanders: RegExp;
}

const THREE_IN_TEN = '(this.calls = ((this.calls ?? 0) + 3) % 10) < 3';
const UNCHANGED: Condition = { name: 'unchanged', bystanders: /./ };
const FAULTS: readonly Condition[] = [
  {
    name: 'csmo 30% slower',
    edit: [
      'problems/svm/solvers/conjugate/csmo.js',
      /return dual\.multipliers\(\);/,
      'for (const until = 1.3 * run.seconds; run.seconds < until; ); $&',
    ],
    witnesses: /, csmo$/,
    bystanders: /(?<!, csmo)$/,
  },
  {
    name: 'kernel rows 30% slower',
    edit: ['engine/kernel/layout.js', /shareRange\(input\.precision, 'kernelRow'.*/, `$& if (${THREE_IN_TEN}) $&`],
    witnesses: /-rows/,
    bystanders: /parsing|structural/,
  },
  {
    name: 'update loop 30% slower',
    edit: [
      'engine/vectors/gradient.js',
      /subtractDifference\(step, rowI, rowJ\) \{/,
      `$& if (${THREE_IN_TEN}) this.loops.subtractDifference(this.header, rowI, rowJ, 0);`,
    ],
    witnesses: /loops, smo1/,
    bystanders: /parsing|structural|lasso/,
  },
];
const NIGHTS: readonly Condition[] = Array.from({ length: 5 }).flatMap(() => [
  ...FAULTS.flatMap((fault) => [UNCHANGED, fault]),
  UNCHANGED,
]);
const NEIGHBOURS_PER_CORE = 2;

/** Each night's build differs from the baseline's in a way that does nothing, so that none is excused as the same code. */
function prepareBuild(copy: string, { edit }: Condition, night: number): void {
  cpSync(packagePath('dist'), join(copy, 'dist'), { recursive: true });
  appendFileSync(join(copy, 'dist/runner/execute/worker.js'), `export const night = ${night};\n`);
  for (const loops of ['float32', 'float64'].map((name) => join(copy, `dist/engine/${name}.wasm`)))
    writeFileSync(loops, marked(readFileSync(loops), night));
  if (!edit) return;
  const [file, piece, replacement] = edit;
  const text = readFileSync(join(copy, 'dist', file), 'utf8');
  if (!piece.test(text)) throw new Error(`dist/${file} no longer has ${piece}; mend the trial`);
  writeFileSync(join(copy, 'dist', file), text.replace(piece, replacement));
}

interface Tried {
  readonly condition: Condition;
  readonly night: Night;
  readonly seconds: number;
}

async function runNight(copy: string, condition: Condition, number: number): Promise<Tried> {
  prepareBuild(copy, condition, number);
  const duty = seededRandom(number)();
  const neighbours = Array.from({ length: NEIGHBOURS_PER_CORE * availableParallelism() }, (_, k) => {
    const workerData: Neighbour = { seed: 1000 * number + k, duty };
    return new Worker(new URL('busy-loop.js', import.meta.url), { workerData });
  });
  await Promise.all(neighbours.map((one) => new Promise((resolve) => one.once('online', resolve))));
  const started = performance.now();
  const words = ['dist/cli/main.js', 'track', '--offline', '--history', 'nights.jsonl'];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: copy, encoding: 'utf8' });
  const seconds = (performance.now() - started) / 1000;
  await Promise.all(neighbours.map((one) => one.terminate()));
  const night = readHistory(join(copy, 'nights.jsonl'), () => {})[number];
  if (!night || status !== Number(night.flagged.length > 0)) throw new Error(`night ${number} failed:\n${stderr}`);
  const load = `${(NEIGHBOURS_PER_CORE * duty).toFixed(1)} busy loops a core`;
  process.stderr.write(
    `${number}. ${condition.name}, ${load}, ${seconds.toFixed(0)} s: ${/: (.*)/.exec(stdout)?.[1]}\n`,
  );
  return { condition, night, seconds };
}

function rowOf({ name, witnesses, bystanders }: Condition, tried: readonly Tried[]): (string | number)[] {
  const timesOf = ({ night }: Tried, which: RegExp): { verdict: string; ratio?: number }[] =>
    Object.values(night.cells).flatMap(({ label, time }) => (time && which.test(label) ? time : []));
  const share = (test: (one: Tried) => boolean): string => `${tried.filter(test).length} of ${tried.length}`;
  const isSlower = ({ verdict }: { verdict: string }): boolean => verdict === 'slower';
  const ratios = tried.flatMap((one) => timesOf(one, witnesses ?? bystanders).flatMap(({ ratio }) => ratio ?? []));
  const calm = tried.flatMap((one) => timesOf(one, bystanders));
  const count = (verdicts: readonly string[]): string =>
    `${calm.filter(({ verdict }) => verdicts.includes(verdict)).length} of ${calm.length}`;
  const seconds = tried.map((one) => one.seconds);
  return [
    name,
    share(({ night }) => night.flagged.length > 0),
    witnesses ? share((one) => timesOf(one, witnesses).length > 0 && timesOf(one, witnesses).every(isSlower)) : '',
    `${min(ratios).toFixed(2)} to ${max(ratios).toFixed(2)}`,
    count(['slower', 'faster']),
    count(['inconclusive']),
    `${median(seconds).toFixed(0)} (${max(seconds).toFixed(0)})`,
  ];
}

export async function tracking(): Promise<void> {
  const copy = scratchFolder('tracking');
  for (const name of ['package.json', 'experiments']) cpSync(packagePath(name), join(copy, name), { recursive: true });
  for (const name of ['node_modules', 'data']) symlinkSync(packagePath(name), join(copy, name), 'junction');
  await runNight(copy, { ...UNCHANGED, name: 'the baseline' }, 0);
  const tried: Tried[] = [];
  for (const [index, condition] of NIGHTS.entries()) tried.push(await runNight(copy, condition, index + 1));
  printTable(
    [
      'code',
      'nights with an alarm',
      'every witness named',
      'ratios',
      'false verdicts',
      'inconclusive',
      'seconds (most)',
    ],
    [...groupBy(tried, ({ condition }) => condition)].map(([condition, own]) => rowOf(condition, own)),
  );
}
