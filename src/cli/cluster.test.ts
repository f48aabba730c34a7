import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { ENTANGLED_GRID, MY_CSV, SLOW_SOLVER, SMALL_GRID, slowGrid } from '../testing/experiments.ts';
import { needProgram } from '../testing/needs.ts';
import { until, Workspace } from '../testing/workspace.ts';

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
  other.editProgram('problems/svm/solvers/conjugate/csmo.js', (text) => `${text}\n;`);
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
