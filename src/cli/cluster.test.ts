import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import {
  ENTANGLED_GRID,
  experimentWith,
  MY_CSV,
  ONE_MORE_ITERATION,
  SLOW_SOLVER,
  SMALL_GRID,
  slowGrid,
} from '../testing/experiments.ts';
import { needProgram, needTime } from '../testing/needs.ts';
import { until, Workspace } from '../testing/workspace.ts';

beforeEach(needTime);

/** A server on loopback that accepts connections and never answers. */
async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {}).resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** A Redis of our own on loopback, which keeps nothing on disk. */
async function startRedis(context, { port, options = (free) => ['--port', free] } = {}) {
  const program = needProgram(context, 'redis-server');
  const probe = port ? undefined : await silentServer();
  const free = port ?? probe.address().port;
  if (probe) await once(probe.close(), 'close');
  const child = spawn(program, ['--bind', '127.0.0.1', '--save', '', ...options(`${free}`)]);
  const closed = once(child, 'close');
  const stop = () => child.kill('SIGKILL') && closed;
  onTestFinished(stop);
  let log = '';
  child.stdout.on('data', (chunk) => {
    log += chunk;
  });
  await until(() => log.includes('Ready to accept'));
  return { port: free, address: `redis://127.0.0.1:${free}`, stop };
}

async function startWorker(space, address, ...words) {
  const worker = space.start('worker', '--queue', address, '--jobs', '1', '--lock-seconds', '2', ...words);
  await until(() => worker.output.stderr.includes('serving') || worker.child.exitCode !== null);
  return worker;
}

const starts = (space) => (existsSync(space.path('starts.log')) ? space.read('starts.log').trim().split('\n') : []);

test('one machine, three queue workers and four merged shards give the same bits', async (context) => {
  const space = new Workspace({ 'e.yaml': ENTANGLED_GRID, 'mine.csv': MY_CSV });
  space.smobench('run', 'e.yaml', '--results', 'local', '--reports', 'local');
  expect(space.outcomes('local')).toHaveLength(54);

  const shards = [1, 2, 3, 4].map((index) => `shard-${index}`);
  for (const [index, folder] of shards.entries())
    space.smobench('run', 'e.yaml', '--shard', `${index + 1}/4`, '--results', folder);
  expect(shards.flatMap((folder) => space.outcomes(folder)).sort()).toEqual(space.outcomes('local'));
  const partial = space.smobench('merge', ...shards.slice(1), '--results', 'merged');
  expect([partial.status, partial.stdout]).toEqual([
    1,
    expect.stringContaining(`${space.results('shard-1').length} cells missing`),
  ]);
  expect(space.smobench('merge', ...shards, '--results', 'merged', '--reports', 'merged').status).toBe(0);
  expect([space.outcomes('merged'), space.read('merged/results.csv')]).toEqual([
    space.outcomes('local'),
    space.read('local/results.csv'),
  ]);

  // The workers run elsewhere, where there is no mine.csv.
  const { address } = await startRedis(context);
  await Promise.all([1, 2, 3].map(() => startWorker(new Workspace(), address)));
  expect((await space.start('run', 'e.yaml', '--queue', address, '--results', 'queued').finished).status).toBe(0);
  expect(space.outcomes('queued')).toEqual(space.outcomes('local'));
  expect(new Set(space.results('queued').map(({ run }) => run)).size).toBeGreaterThan(1);
});

test('merge names two results that disagree', () => {
  const space = new Workspace({ 'e.yaml': `${SMALL_GRID}figures: []\n` });
  space.smobench('run', 'e.yaml', '--results', 'a');
  space.write('b/copy.jsonl', space.read(`a/${readdirSync(space.path('a'))[0]}`).replace(/"iterations":/, '$&9'));
  const { status, stderr } = space.smobench('merge', 'a', 'b');
  expect([status, stderr.match(/disagree: .* iterations is \d+ and 9\d+/g).length]).toEqual([1, 1]);
  expect(space.outcomes()).toEqual(space.outcomes('a'));
});

test('a dry run counts cached cells and missing data, and writes nothing', () => {
  const space = new Workspace({ 'e.yaml': `${SMALL_GRID.replace('[heart]', '[heart, a8a]')}figures: []\n` });
  expect(space.smobench('run', 'e.yaml', '--dry-run').stdout).toMatch(
    /total +24 +0 +12 +12 +0\.\d+\nMissing data: a8a/,
  );
  expect(readdirSync(space.folder)).toEqual(['e.yaml']);
  space.smobench('run', 'e.yaml', '--only', 'C=1');
  expect(space.smobench('run', 'e.yaml', '--dry-run').stdout).toMatch(/total +24 +4 +8 +12/);
});

test.for(['worker', 'coordinator', 'Redis'])(
  'a killed %s loses nothing and doubles nothing',
  async (victim, context) => {
    const space = new Workspace({ 'e.yaml': slowGrid(60, 30), 'slow.ts': SLOW_SOLVER });
    space.smobench('run', 'e.yaml', '--results', 'calm');
    rmSync(space.path('starts.log'));
    const redis = await startRedis(context);
    const worker = await startWorker(space, redis.address, '--solver', 'slow.ts');
    let run = space.start('run', 'e.yaml', '--queue', redis.address);
    await until(() => space.results().length >= 10);
    if (victim === 'worker') {
      worker.child.kill('SIGKILL');
      await startWorker(space, redis.address, '--solver', 'slow.ts');
    } else if (victim === 'coordinator') {
      run.child.kill('SIGKILL');
      await until(() => starts(space).length >= 30);
      run = space.start('run', 'e.yaml', '--queue', redis.address);
    } else {
      await redis.stop();
      await startRedis(context, { port: redis.port });
    }
    expect((await run.finished).status).toBe(0);
    expect([space.outcomes().length, space.outcomes()]).toEqual([60, space.outcomes('calm')]);
    // Only what was under way is computed again.
    expect(starts(space).length).toBeLessThanOrEqual({ worker: 62, coordinator: 60, Redis: 75 }[victim]);
  },
);

test('a solve that outlasts the lock keeps it', async (context) => {
  const space = new Workspace({ 'e.yaml': slowGrid(1, 6000), 'slow.ts': SLOW_SOLVER });
  const { address } = await startRedis(context);
  await Promise.all([1, 2].map(() => startWorker(space, address, '--solver', 'slow.ts')));
  expect([(await space.start('run', 'e.yaml', '--queue', address).finished).status, starts(space)]).toEqual([0, ['1']]);
});

test('a worker with other code refuses and says why; timed rivals go to one worker', async (context) => {
  const space = new Workspace({
    'e.yaml': `${SMALL_GRID.replace('objective', 'time')}timing: { seconds: 0 }\nfigures: []\n`,
  });
  const { address } = await startRedis(context);
  const other = new Workspace();
  other.editProgram(...ONE_MORE_ITERATION);
  const odd = await startWorker(other, address);
  const run = space.start('run', 'e.yaml', '--queue', address, '--only', 'gamma=0.1');
  await until(() => run.output.stderr.includes('a worker refuses: its code for c-svc csmo differs'));
  expect([odd.output.stderr, space.results()]).toEqual([expect.stringContaining('this worker refuses'), []]);
  await Promise.all([1, 2].map(() => startWorker(space, address)));
  expect((await run.finished).status).toBe(0);
  expect([
    space.results().filter(({ samples }) => samples).length,
    new Set(space.results().map(({ cell, run: by }) => `${cell.settings.C} ${by}`)).size,
  ]).toEqual([6, 3]);
});

test('a password and TLS work, and the password is written nowhere', async (context) => {
  const space = new Workspace({ 'e.yaml': `${SMALL_GRID}figures: []\n` });
  const [key, certificate] = [space.path('key.pem'), space.path('certificate.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(
      ' ',
    );
  execFileSync(needProgram(context, 'openssl'), [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' });
  const options = (free) => [
    '--port',
    '0',
    '--tls-port',
    free,
    '--tls-cert-file',
    certificate,
    '--tls-key-file',
    key,
    '--tls-auth-clients',
    'no',
    '--requirepass',
    'se@cret',
  ];
  const { port } = await startRedis(context, { options });
  const address = `rediss://:se%40cret@127.0.0.1:${port}`;
  const untrusted = await space.start('run', 'e.yaml', '--queue', address).finished;
  space.environment.NODE_EXTRA_CA_CERTS = certificate;
  const wrong = await space.start('run', 'e.yaml', '--queue', address.replace('cret', 'cretly')).finished;
  const worker = await startWorker(space, address);
  const right = await space.start('run', 'e.yaml', '--queue', address).finished;
  expect([untrusted, wrong, right].map(({ status }) => status)).toEqual([2, 2, 0]);
  expect([untrusted.stderr, wrong.stderr]).toEqual([
    expect.stringMatching(/certificate/),
    expect.stringMatching(/WRONGPASS/),
  ]);
  const written = readdirSync(space.path('results/local')).map((name) => space.read(`results/local/${name}`));
  expect(
    JSON.stringify([untrusted, wrong, right, worker.output, written, space.smobench('worker', address)]),
  ).not.toContain('cret');
});

test('a Redis that is silent, or gone, is a clear error', async () => {
  const space = new Workspace({ 'e.yaml': SMALL_GRID });
  const server = await silentServer();
  const address = `redis://127.0.0.1:${server.address().port}`;
  const silent = await space.start('run', 'e.yaml', '--queue', address).finished;
  await once(server.close(), 'close');
  const gone = await space.start('worker', '--queue', address).finished;
  for (const { status, stderr } of [silent, gone])
    expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot use Redis at ${address}`)]);
});

test('a resumed run collects every finished batch, whatever other runs have left', async (context) => {
  const other = slowGrid(12, 40).replace('from: 1, to: 12', 'from: 21, to: 32');
  const space = new Workspace({ 'e.yaml': slowGrid(12, 40), 'other.yaml': other, 'slow.ts': SLOW_SOLVER });
  const { address } = await startRedis(context);
  for (const file of ['e.yaml', 'other.yaml']) {
    const run = space.start('run', file, '--queue', address);
    await until(() => run.output.stderr.includes('waiting for workers') || run.child.exitCode !== null);
    run.child.kill('SIGKILL');
    if (file === 'e.yaml') continue;
    const worker = await startWorker(space, address, '--solver', 'slow.ts');
    await until(() => worker.output.stderr.match(/computed/g)?.length === 24);
  }
  expect((await space.start('run', 'e.yaml', '--queue', address).finished).status).toBe(0);
  expect([space.results().length, starts(space).length]).toEqual([12, 24]);
});

test('appended data travels, and a killed worker loses only the fold that it was on', async (context) => {
  const space = new Workspace({
    'e.yaml': experimentWith({
      datasets: '[{ source: heart, append: ./more.txt }]',
      ...{ solvers: '[./slow.ts]', settings: '{ pause: 200 }', split: '{ folds: 6 }' },
    }),
    'more.txt': '1 1:0.5 13:1\n-1 2:1\n',
    'slow.ts': SLOW_SOLVER,
  });
  const elsewhere = new Workspace({ 'slow.ts': SLOW_SOLVER });
  const { address } = await startRedis(context);
  const run = space.start('run', 'e.yaml', '--queue', address);
  await until(() => run.output.stderr.includes('to compute'));
  rmSync(space.path('more.txt'));
  const worker = await startWorker(elsewhere, address, '--solver', 'slow.ts');
  await until(() => starts(elsewhere).length >= 4);
  worker.child.kill('SIGKILL');
  await startWorker(elsewhere, address, '--solver', 'slow.ts');
  expect((await run.finished).status).toBe(0);
  expect(space.results()[0].metrics['training-rows']).toBeCloseTo((272 * 5) / 6, 9);
  expect(starts(elsewhere).length).toBeLessThanOrEqual(8);
});

test.for([
  ['scripts', '~* +@all -@scripting'],
  ['its own keys', '~bull:* +@all'],
  ['blocking commands', '~* +@all -@blocking'],
])('a worker that may not use %s says so, and leaves the work to one that may', async ([, rights], context) => {
  const users = { weak: rights, able: '~bull:smobench:* ~smobench:* +@all -@dangerous +info' };
  const options = (free) => [
    ...['--port', free],
    ...Object.entries(users).flatMap(([name, rules]) => ['--user', name, 'on', '>secret', ...rules.split(' ')]),
  ];
  const { port } = await startRedis(context, { options });
  const as = (user) => `redis://${user}:secret@127.0.0.1:${port}`;
  const space = new Workspace({ 'e.yaml': experimentWith() });
  const weak = await startWorker(space, as('weak'));
  // It blocks only while there is nothing to do.
  if (rights.includes('blocking')) await weak.finished;
  const run = space.start('run', 'e.yaml', '--queue', as('able'));
  const { status, stderr } = await weak.finished;
  expect([status, stderr]).toEqual([2, expect.stringContaining(`give this user "${users.able}"`)]);
  await startWorker(space, as('able'));
  expect([(await run.finished).status, space.results()[0].status]).toEqual([0, 'converged']);
});

test('rediss:// sends the name of the server', async () => {
  const names = [];
  const SNICallback = (name, answer) => answer(new Error(`refusal ${names.push(name)}`));
  const server = createTlsServer({ SNICallback });
  await once(server.listen(0, 'localhost'), 'listening');
  await new Workspace().start('worker', '--queue', `rediss://localhost:${server.address().port}`).finished;
  server.close();
  expect(names).toEqual(['localhost']);
});

test('machines with other data and paths cut the same shards, and those merge', () => {
  const files = {
    'e.yaml': experimentWith({ datasets: '[heart, ./mine.csv]', grid: '{ C: [1, 2, 3], gamma: [0.1, 1] }' }),
    'mine.csv': MY_CSV,
  };
  const machines = [1, 2].map(() => new Workspace(files));
  for (const [index, space] of machines.entries())
    space.smobench('run', 'e.yaml', '--shard', `${index + 1}/2`, '--results', 'shard');
  const folders = machines.map((space) => space.path('shard'));
  const home = new Workspace(files);
  const { status, stdout } = home.smobench('merge', ...folders);
  expect([status, stdout]).toEqual([0, expect.stringContaining('12 results added to results/local; 0 cells missing')]);
  expect(home.csv('reports/local/results.csv').map((row) => row.status)).toEqual(Array(12).fill('converged'));

  machines[1].write('mine.csv', `${MY_CSV}1,1,u\n`);
  machines[1].smobench('run', 'e.yaml', '--shard', '2/2', '--results', 'edited');
  const places = (folder) =>
    machines[1].results(folder).map(({ cell }) => JSON.stringify(cell.settings) + cell.dataset);
  expect(places('edited').sort()).toEqual(places('shard').sort());
  const edited = home.smobench('merge', folders[0], machines[1].path('edited'), '--results', 'second');
  expect([edited.status, edited.stderr]).toEqual([1, expect.stringContaining('mine.csv: a shard had other data')]);
});

test('a shard holds the same cells whether or not other data is there', () => {
  const space = new Workspace({ 'e.yaml': experimentWith({ datasets: '[heart, a8a]', grid: '{ C: [1, 2, 3, 4] }' }) });
  const counts = [1, 2].map((index) =>
    /total +(\d+) +0 +(\d+) +(\d+)/
      .exec(space.smobench('run', 'e.yaml', '--shard', `${index}/2`, '--dry-run').stdout)
      .slice(1)
      .map(Number),
  );
  // The missing set is by far the larger, so each shard has a part of it.
  expect(counts.map(([, , blocked]) => blocked)).toEqual([2, 2]);
  expect(counts[0][1] + counts[1][1]).toBe(4);
});

test('merge exits 1 on shards from different code', () => {
  const space = new Workspace({ 'e.yaml': experimentWith({ solvers: '[csmo]', grid: '{ C: [1, 10] }' }) });
  space.smobench('run', 'e.yaml', '--shard', '1/2', '--results', 'a');
  space.editProgram(...ONE_MORE_ITERATION);
  space.smobench('run', 'e.yaml', '--shard', '2/2', '--results', 'b');
  const { status, stderr } = space.smobench('merge', 'a', 'b');
  expect([status, stderr]).toEqual([1, expect.stringContaining('mixed code: c-svc csmo: results from 2 versions')]);
  space.smobench('run', 'e.yaml', '--shard', '1/2', '--results', 'a');
  expect(space.smobench('merge', 'a', 'b').status).toBe(0);
});
