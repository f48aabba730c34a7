// What the queue costs, on a Redis that this starts on loopback.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { MAIN, printTable, runAfresh, scratchFile } from './command.ts';

/** Resolves once the program has printed `sign`. */
function start(program: string, words: readonly string[], sign: string): Promise<ChildProcess> {
  const child = spawn(program, words);
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => `${chunk}`.includes(sign) && resolve(child));
    child.on('error', reject).on('exit', () => reject(new Error(`${program} ended early`)));
  });
}

async function freePort(): Promise<string> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return `${port}`;
}

/** `cells` fits that differ in the seventh digit of C. */
function experimentOf(rows: number, cells: number, C: number): string {
  const experiment = {
    title: 'Queue',
    problem: 'c-svc',
    datasets: [{ name: 'blobs', source: { generator: 'blobs', rows } }],
    grid: {
      C: Array.from({ length: cells / 10 }, (_, k) => C * (1 + k * 1e-6)),
      tol: { linear: { from: 0.001, to: 0.0019, step: 0.0001 } },
    },
    solvers: ['smo2'],
    figures: [],
  };
  return scratchFile('queue.yaml', JSON.stringify(experiment));
}

export async function queue(): Promise<void> {
  const port = await freePort();
  const address = `redis://127.0.0.1:${port}`;
  const children = [await start('redis-server', ['--bind', '127.0.0.1', '--save', '', '--port', port], 'Ready to')];
  try {
    children.push(await start(process.execPath, [MAIN, 'worker', '--queue', address, '--jobs', '1'], 'serving'));
    printTable(
      ['cells', 'wall time (s)', "coordinator's peak (MB)"],
      [10_000, 100_000].map((cells) => {
        const { seconds, peakMB } = runAfresh(experimentOf(10, cells, 1), '--queue', address);
        return [`${cells}`, seconds, peakMB];
      }),
    );
    // Each run is set against its own cells' seconds, which the machine's changing speed moves alike.
    const file = experimentOf(9000, 60, 100);
    printTable(
      ['60 cells', 'wall time (s)', 'in cells (s)', 'overhead (%)'],
      Object.entries({ local: ['--jobs', '1'], queued: ['--queue', address] }).map(([name, flags]) => {
        const { seconds, cellSeconds } = runAfresh(file, ...flags);
        return [name, seconds, cellSeconds, 100 * (seconds / cellSeconds - 1)];
      }),
    );
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}
