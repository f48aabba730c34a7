import { chmodSync, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../support/package.ts';
import { needProgram, needTime } from '../../testing/needs.ts';
import { until, Workspace } from '../../testing/workspace.ts';
import { findProgram } from './program.ts';
import { parseAnswer } from './protocol.ts';

const experiment = (solvers, more = '') =>
  `title: t\nproblem: c-svc\ndatasets: [{ name: heart, rows: 60 }]\nsolvers: [${solvers}]\n${more}`;
const rowsOf = (space) => Object.fromEntries(space.csv('reports/local/results.csv').map((row) => [row.solver, row]));

function script(space, name, body) {
  chmodSync(space.write(name, `#!/bin/sh\n${body}\n`), 0o755);
}

function isAlive(file) {
  try {
    return !/\) Z/.test(readFileSync(`/proc/${Number(readFileSync(file, 'utf8'))}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function withTemplates(context) {
  for (const name of ['python3', 'c++']) needProgram(context, name);
  const space = new Workspace();
  expect(space.smobench('init', 'py', '--language', 'python').status).toBe(0);
  expect(space.smobench('init', 'cpp', '--language', 'cpp').status).toBe(0);
  copyFileSync(needProgram(context, 'svm-train'), space.path('renamed'));
  return space;
}

test('the Python and C++ templates and a renamed svm-train conform, reach the objective of smo2, and enter a league', async (context) => {
  needTime(context);
  const space = withTemplates(context);
  const solvers = `smo2, { name: py, program: [python3, ./py/my-solver.py] }, { name: cpp, program: ./cpp/my-solver.cpp },
    { name: mine, solver: libsvm, program: ./renamed }`;
  space.write('patched.yaml', experiment('{ name: mine, solver: libsvm, program: ./renamed }'));
  const checks = ['py/experiment.yaml', 'cpp/experiment.yaml', 'patched.yaml'].map((file) =>
    space.start('validate', file),
  );
  for (const { status, stdout, stderr } of await Promise.all(checks.map(({ finished }) => finished)))
    expect([status, stdout, stderr]).toEqual([0, expect.stringContaining('passes the conformance checks'), '']);

  const more = 'settings: { C: 4, cacheMB: 0.005 }\nmetrics: [iterations, work, objective]\nleague: [iterations, work]';
  space.write('e.yaml', experiment(solvers, more));
  const { status, stdout } = space.smobench('run', 'e.yaml');
  expect(status).toBe(0);
  const rows = rowsOf(space);
  for (const name of ['py', 'cpp', 'mine']) {
    expect([rows[name].status, rows[name]['self-reported']]).toEqual(['converged', 'true']);
    expect(rows[name].objective / rows.smo2.objective).toBeCloseTo(1, 5);
    expect(stdout).toMatch(new RegExp(`^${name}\\* .*1 of 1`, 'm'));
  }
  expect(rows.smo2['self-reported']).toBe('');
  expect(space.read('reports/local/index.html')).toContain(`${rows.py.iterations}*`);

  // The templates alternate two selections, as the solver file does, and so must count the same.
  space.smobench('init', 'ts');
  const flags = ['-c', '4', '--cache', '0.02', '--json'];
  const [file, program] = ['./ts/my-solver.ts', './cpp/my-solver.cpp'].map(
    (solver) => JSON.parse(space.smobench('solve', 'heart', '--solver', solver, ...flags).stdout).metrics,
  );
  expect(program.iterations).toBe(file.iterations);
  expect(program.work / file.work).toBeCloseTo(1, 2);

  for (const problem of ['epsilon-svr', 'ls-svm']) {
    space.write(
      'e.yaml',
      experiment('smo2, ./py/my-solver.py, { name: cpp, solver: ./cpp/my-solver.cpp }').replace('c-svc', problem),
    );
    space.smobench('run', 'e.yaml');
    const own = rowsOf(space);
    for (const name of ['my-solver', 'cpp'])
      expect([own[name].status, own[name].objective / own.smo2.objective]).toEqual(['converged', expect.closeTo(1, 5)]);
  }
}, 120_000);

test('a program that crashes, hangs, lies or writes nonsense fails only its own cell', () => {
  const space = new Workspace();
  const zeros = 'echo multipliers; yes 0 | head -n 60';
  const programs = {
    crashes: ['echo "out of cheese" >&2; exit 3', 'failed', /exit code 3: out of cheese/],
    hangs: ['sleep 300 & echo $! > child; wait', 'failed', /printed nothing for 0.5 s/],
    silent: ['true', 'failed', /left no answer.txt/],
    nonsense: ['echo "<html>" > "$1/answer.txt"', 'failed', /line 1 of its answer.txt: expected "protocol 1"/],
    short: ['printf "protocol 1\\niterations 1\\nmultipliers 0" > "$1/answer.txt"', 'failed', /1 multipliers for 60/],
    outside: [
      `(echo protocol 1; echo iterations 1; echo multipliers; yes 7 | head -n 60) > "$1/answer.txt"`,
      'failed',
      /break a constraint/,
    ],
    lies: [
      `(echo protocol 1; echo status converged; echo iterations 1; echo objective 9; ${zeros}) > "$1/answer.txt"`,
      'stalled',
      /^$/,
    ],
    overruns: [`(echo protocol 1; echo iterations 11; ${zeros}) > "$1/answer.txt"`, 'iteration-limit', /^$/],
    late: ['while :; do echo .; sleep 0.05; done', 'time-limit', /^$/],
  };
  for (const [name, [body]] of Object.entries(programs)) script(space, name, body);
  const settings = { late: '{ timeLimit: 0.1 }', overruns: '{ maxIterations: 10 }', hangs: '{ hangSeconds: 0.5 }' };
  const entries = Object.keys(programs).map((name) => `{ program: ./${name}, settings: ${settings[name] ?? '{}'} }`);
  space.write('e.yaml', experiment(['smo2', ...entries].join(', ')));
  const { status, stderr } = space.smobench('run', 'e.yaml');
  expect([status, stderr.includes('    at ')]).toEqual([1, false]);
  const rows = rowsOf(space);
  for (const [name, [, ending, message]] of Object.entries(programs))
    expect([name, rows[name].status, rows[name].message]).toEqual([name, ending, expect.stringMatching(message)]);
  expect([rows.smo2.status, rows.lies.objective]).toEqual(['converged', '0']);
  expect(isAlive(space.path('child'))).toBe(false);
});

test('a program ends with the run that started it', async () => {
  const space = new Workspace({ 'e.yaml': experiment('./waits') });
  script(space, 'waits', 'echo $$ > draft; mv draft child; exec sleep 300');
  const { child } = space.start('run', 'e.yaml');
  await until(() => existsSync(space.path('child')));
  child.kill('SIGKILL');
  await until(() => !isAlive(space.path('child')));
});

test('a program gets its words as they are, its own settings, and the kernel worked out', () => {
  const entry = '{ program: [./tell, "$HOME; *"], parameters: { rule: wide, depth: 2 }, settings: { rule: narrow } }';
  const space = new Workspace({ 'study/e.yaml': experiment(entry, 'settings: { sigma: 2 }') });
  script(space, 'study/tell', 'printf %s "$1" > word; cp "$2/settings.txt" "$2/train.txt" .');
  space.smobench('run', 'study/e.yaml');
  expect(space.read('study/word')).toBe('$HOME; *');
  const lines = space.read('study/settings.txt').split('\n');
  expect(lines).toEqual(expect.arrayContaining(['protocol 1', 'gamma 0.125', 'rows 60', 'rule narrow', 'depth 2']));
  expect(lines.filter((line) => line.startsWith('sigma'))).toEqual([]);
  expect(space.read('study/train.txt').split('\n')[0]).toBe(
    readFileSync(packagePath('data/bundled/heart_scale'), 'utf8').split('\n')[0].trim().slice(1),
  );
});

test('a program is keyed by its files, those that it imports too, and not by their place', (context) => {
  needProgram(context, 'python3');
  const files = {
    'a.py': 'import os, steps\n',
    'steps.py': 'from lib.rules import x\n',
    'lib/rules.py': '',
    table: '',
  };
  const keyOf = (edits) =>
    findProgram({ program: ['python3', './a.py'], files: ['table'] }, new Workspace({ ...files, ...edits }).folder).key;
  expect(keyOf({ 'other.py': '#' })).toBe(keyOf({}));
  const edited = Object.entries(files).map(([name, text]) => keyOf({ [name]: `${text}#` }));
  expect(new Set([keyOf({}), ...edited]).size).toBe(5);
});

test.for([
  ['{ program: ./gone }', '', /e.yaml:4: no such program: .*gone/],
  ['{ program: [sh, ./gone.sh] }', '', /no such file: .*gone.sh/],
  ['./e.yaml', '', /cannot be run; make it executable/],
  ['{ program: ./ok, solver: smo2 }', '', /goes with "solver: libsvm"/],
  ['{ program: ./ok, parameters: { C: 2 } }', '', /"C" belongs to the harness/],
  ['{ program: ./ok, settings: { depht: 2 }, parameters: { depth: 1 } }', '', /did you mean "depth"/],
  ['{ program: ./ok }', 'settings: { warmStart: true }', /e.yaml:5: ok cannot honour warmStart/],
  ['{ solver: libsvm, program: ./ok }', 'settings: { maxIterations: 5 }', /cannot honour maxIterations/],
  ['{ solver: libsvm, settings: { maxIterations: 5 } }', '', /cannot honour maxIterations/],
])('%s is refused', async ([solver, more, message]) => {
  const space = new Workspace({ 'e.yaml': experiment(solver, more) });
  script(space, 'ok', 'true');
  const { loadExperiment } = await import('../../experiment/load.ts');
  await expect(loadExperiment(space.path('e.yaml'))).rejects.toThrow(message);
});

test('a patched svm-train is judged on our folds, takes options of its own, and ends at the time limit', (context) => {
  const real = needProgram(context, 'svm-train');
  const solvers = `smo2, { name: same, solver: libsvm, program: ./passes, parameters: { z: 3 } },
    { name: sloppy, solver: libsvm, program: ./sloppy }, { name: slow, solver: libsvm, program: ./slow, settings: { timeLimit: 0.1 } }`;
  const space = new Workspace({ 'e.yaml': experiment(solvers, 'split: { folds: 2 }\nmetrics: [accuracy]') });
  script(space, 'passes', `test "$1 $2" = "-z 3" && shift 2 && echo 'kernel-evaluations = 1.5e3' && exec ${real} "$@"`);
  script(space, 'sloppy', `exec ${real} $(echo "$@" | sed 's/-e 0.001/-e 1.5/')`);
  script(space, 'slow', 'trap "" TERM; sleep 300');
  expect(space.smobench('run', 'e.yaml').status).toBe(0);
  const { smo2, same, sloppy, slow } = rowsOf(space);
  expect([same['kernel-evaluations'], sloppy['kernel-evaluations']]).toEqual(['1500', '']);
  expect([same.status, same.accuracy, sloppy.status, slow.status]).toEqual([
    'converged',
    smo2.accuracy,
    'stalled',
    'time-limit',
  ]);
});

describe('an answer', () => {
  const taken = new Set(['time']);
  test('may have Windows lines, blanks and several multipliers a line', () => {
    const answer = parseAnswer(
      'protocol 1\r\n\r\niterations  2\r\nstatus stopped\r\nmultipliers 1\r\n2.5 -1e-3\r\n',
      taken,
    );
    expect(answer).toEqual({
      ending: 'stopped',
      counts: { iterations: 2 },
      multipliers: Float64Array.of(1, 2.5, -0.001),
    });
  });
  test.for([
    ['protocol 2\niterations 1\nmultipliers', /line 1.*protocol 1/],
    ['protocol 1\nmultipliers\n1', /no "iterations"/],
    ['protocol 1\niterations -1\nmultipliers', /line 2.*must be a count/],
    ['protocol 1\niterations 1\ntime 0\nmultipliers', /line 3.*belongs to the harness/],
    ['protocol 1\niterations 1\nstatus fine\nmultipliers', /the status is one of/],
    ['protocol 1\niterations 1\nmultipliers\n0\nnan', /line 5.*finite/],
    ['protocol 1\niterations 1\n', /"multipliers" is missing/],
  ])('%j is refused', ([text, message]) => expect(() => parseAnswer(text, taken)).toThrow(message));
});
