// Single fits by `auto`, warm and as whole commands, side by side with the peers.
import { geometricMean, median } from 'simple-statistics';
import { loadDataset } from '../../data/load.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { fit } from '../../problems/core/fit.ts';
import { range } from '../../support/collections.ts';
import { chooseMethod } from '../../workflow/solve.ts';
import { CASES, type Prepared, prepare } from './cases.ts';
import { MAIN, printTable, timeNode } from './command.ts';
import { type Sample, scikitLearn, svmTrain } from './peers.ts';

/** Both peers keep their rows in float32. */
const NUMERICS = 'libsvm';
const WARM_UP_MILLISECONDS = 1000;
/** A case gets the larger number if svm-train takes less than `QUICK_SECONDS`. */
const [FEW_ROUNDS, MANY_ROUNDS, QUICK_SECONDS] = [3, 7, 3];

/** In this process and on one core, with nothing kept from the fit before. */
async function warmFit({ path, problem: name, settings }: Prepared): Promise<{ withParsing: number; alone: number }> {
  const { problem, solver } = await chooseMethod(name, 'auto', {});
  const started = performance.now();
  const dataset = await loadDataset({ source: { file: path }, labels: problem.labels }, {});
  const parsed = performance.now();
  const memory = new RowMemory(2 ** 30, 'private');
  const input = { dataset, train: range(dataset.trainingRows), test: range(0), memory };
  fit(problem, solver, input, { ...settings, numerics: NUMERICS }, 'time');
  const ended = performance.now();
  return { withParsing: (ended - started) / 1000, alone: (ended - parsed) / 1000 };
}

function wholeCommand({ name, path, problem, settings }: Prepared, ...more: string[]): Sample {
  const flags = Object.entries(settings).flatMap(([setting, value]) => [`--${setting}`, `${value}`]);
  const { seconds, stdout } = timeNode(
    MAIN,
    'solve',
    path,
    '--problem',
    problem,
    '--solver',
    'auto',
    '--json',
    ...flags,
    ...more,
  );
  const { status, metrics } = JSON.parse(stdout) as { status: string; metrics: { objective: number } };
  if (status !== 'converged') throw new Error(`${name} ended as ${status}`);
  return { seconds, objective: metrics.objective };
}

type Times = Record<'libsvm' | 'scikit' | 'withParsing' | 'alone' | 'command' | 'float64', number>;

async function measure(prepared: Prepared): Promise<Times & { apart: number }> {
  for (const started = performance.now(); performance.now() - started < WARM_UP_MILLISECONDS; ) await warmFit(prepared);
  const shrunk = svmTrain(prepared, 1);
  const unshrunk = svmTrain(prepared, 0, shrunk.seconds);
  const [shrinking, first] = unshrunk.seconds < shrunk.seconds ? ([0, unshrunk] as const) : ([1, shrunk] as const);
  const rounds: Times[] = [];
  let apart = 0;
  while (rounds.length < (first.seconds < QUICK_SECONDS ? MANY_ROUNDS : FEW_ROUNDS)) {
    const libsvm = rounds.length === 0 ? first : svmTrain(prepared, shrinking);
    const warm = await warmFit(prepared);
    const [command, float64] = [wholeCommand(prepared, '--numerics', NUMERICS), wholeCommand(prepared)];
    const scikit = scikitLearn(prepared);
    for (const { objective } of [command, float64, scikit])
      apart = Math.max(apart, Math.abs(objective / libsvm.objective - 1));
    rounds.push({
      ...warm,
      libsvm: libsvm.seconds,
      scikit: scikit.seconds,
      command: command.seconds,
      float64: float64.seconds,
    });
  }
  const names = Object.keys(rounds[0]) as (keyof Times)[];
  const medians = Object.fromEntries(names.map((name) => [name, median(rounds.map((round) => round[name]))]));
  return { ...(medians as Times), apart };
}

export async function fits(): Promise<void> {
  const rows: { name: string; times: Times; ratios: number[]; apart: number }[] = [];
  for (const given of CASES) {
    const prepared = await prepare(given);
    const { apart, ...times } = await measure(prepared).finally(prepared.remove);
    const { libsvm, scikit, withParsing, alone, command, float64 } = times;
    const ratios = [libsvm / withParsing, libsvm / command, libsvm / float64, scikit / alone];
    rows.push({ name: given.name, times, ratios, apart });
    process.stderr.write(`${rows.length} of ${CASES.length} cases\n`);
  }
  const means = rows[0].ratios.map((_, column) => geometricMean(rows.map(({ ratios }) => ratios[column])));
  printTable(
    [
      'case',
      '`svm-train` (s)',
      'scikit-learn (s)',
      'warm (s)',
      'command (s)',
      'warm',
      'command',
      'command, `float64`',
      'against scikit-learn',
    ],
    [
      ...rows.map(({ name, times, ratios }) => [
        name,
        times.libsvm,
        times.scikit,
        times.withParsing,
        times.command,
        ...ratios,
      ]),
      ['geometric mean', '', '', '', '', ...means],
    ],
  );
  const apart = Math.max(...rows.map((row) => row.apart));
  process.stdout.write(`Objectives differ from svm-train's by at most a relative ${apart.toExponential(0)}.\n`);
}

export async function threads(): Promise<void> {
  const body: (string | number)[][] = [];
  for (const given of CASES.filter(({ name }) => ['cod-rna', 'ijcnn1', 'a8a, C=1', 'MNIST'].includes(name))) {
    const prepared = await prepare(given);
    const rounds = Array.from({ length: MANY_ROUNDS }, () =>
      ['1', '2'].map((count) => wholeCommand(prepared, '--numerics', NUMERICS, '--threads', count)),
    );
    prepared.remove();
    if (new Set(rounds.flat().map(({ objective }) => objective)).size > 1)
      throw new Error(`${given.name}: the objective depends on the threads`);
    const [one, two] = [0, 1].map((k) => median(rounds.map((round) => round[k].seconds)));
    body.push([given.name, one, two, one / two]);
  }
  printTable(['case', 'one thread (s)', 'two (s)', 'speed-up'], body);
}
