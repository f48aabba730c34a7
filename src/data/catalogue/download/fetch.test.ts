import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { denseRows } from '../../../problems/core/reference/dense.ts';
import { needData, needProgram } from '../../../testing/needs.ts';
import { connectDirectly, listen } from '../../../testing/server.ts';
import { Workspace } from '../../../testing/workspace.ts';
import { catalogue } from '../catalogue.ts';
import { MissingDataError, readEntry } from '../catalogue-files.ts';

const TEXT = '1 1:1 2:2\n-1 2:3\n';

vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

/** A server of our own on loopback, an empty cache, and an entry that points at the server. */
async function setUp(handle, entry = {}, route = {}) {
  const space = new Workspace();
  const asked = [];
  const { address } = await listen((request, response) => handle(response, asked.push(request.url), request.url));
  connectDirectly();
  vi.stubEnv('SMOBENCH_CACHE', space.path('cache'));
  const whole = {
    name: 'tiny',
    files: ['libsvm/tiny'],
    rows: 2,
    features: 2,
    route: { urls: [`${address}/${Date.now()}`], ...route },
    ...entry,
  };
  return { space, asked, address, read: (access = { download: true }) => readEntry(whole, access) };
}

test.for(['plain', 'gzip', 'bzip2', 'xz', 'zip'])('fetches a %s file once, into the cache', async (format, context) => {
  const packers = {
    plain: () => TEXT,
    gzip: () => gzipSync(TEXT),
    zip: () => zipSync({ 'a/readme': Buffer.from('x'), 'a/tiny': Buffer.from(TEXT) }),
  };
  const bytes = packers[format]?.() ?? execFileSync(needProgram(context, format), { input: TEXT });
  const { read, asked, space } = await setUp((response) => response.end(bytes), {}, { members: ['tiny'] });
  expect(denseRows((await read()).matrix)).toEqual([
    [1, 2],
    [0, 3],
  ]);
  await read({});
  expect([asked.length, readdirSync(space.path('cache'), { recursive: true }).sort()]).toEqual([
    1,
    ['libsvm', 'libsvm/tiny.gz'],
  ]);
});

test('follows a redirect, and tries again after an error and after a broken transfer', async () => {
  const { read, asked } = await setUp((response, count, url) => {
    if (count === 1) response.writeHead(503).end();
    else if (count === 2) response.writeHead(200, { 'content-length': 999 }).write(TEXT, () => response.destroy());
    else if (url === '/moved') response.end(TEXT);
    else response.writeHead(302, { location: '/moved' }).end();
  });
  expect([(await read()).matrix.rows, asked.length]).toEqual([2, 4]);
});

test.each([
  [404, '', /answered 404/],
  [200, `${TEXT}1 1:5\n`, /is 2 x 2 but this file is 3 x 2/],
  [200, '<html>Sign in</html>\n', /this is a web page/],
])('an answer %i of %j leaves nothing in the cache', async (status, body, cause) => {
  const { read, asked, space } = await setUp((response) => response.writeHead(status).end(body));
  const error = await read().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MissingDataError);
  expect(error.message).toMatch(cause);
  expect(error.message).toMatch(/smobench data fetch tiny/);
  expect([asked.length, existsSync(space.path('cache')) ? readdirSync(space.path('cache')) : []]).toEqual([1, []]);
});

test.each([
  [404, ''],
  [200, '<html>Sign in</html>\n'],
])('after an answer %i of %j it asks the second address', async (status, body) => {
  const second = await listen((_, response) => response.end(TEXT));
  const route = { secondUrls: [`${second.address}/${status}`] };
  const { read, asked } = await setUp((response) => response.writeHead(status).end(body), {}, route);
  expect([(await read()).matrix.rows, asked.length]).toEqual([2, 1]);
});

test('names both addresses if both fail', async () => {
  const second = await listen((_, response) => response.writeHead(410).end());
  const { read, address } = await setUp(
    (response) => response.writeHead(404).end(),
    {},
    { secondUrls: [second.address] },
  );
  await expect(read()).rejects.toThrow(new RegExp(`${address}.*404.*${second.address}.*410`));
});

test("joins the texts of NLTK's Brown archive in order, a sentence a line", async () => {
  const members = {
    'brown/cb01': '\tSo/rb  1/2/cd ./.\r\n \r\n',
    'brown/README': 'BROWN CORPUS\n',
    'brown/cats.txt': 'ca01 news\n',
    'brown/ca01': '\n\n\tThe/at Jury/nn-tl ./.\n\n\nIt/pps said/vbd \n',
  };
  const archive = zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, Buffer.from(text)])));
  const entry = { files: ['brown.txt'], layout: 'corpus', rows: 8, features: 1 };
  const { read, space } = await setUp((response) => response.end(archive), entry, { conversion: 'brown' });
  await read();
  expect(`${gunzipSync(readFileSync(space.path('cache/brown.txt.gz')))}`).toBe(
    'ca01\tThe/at Jury/nn-tl ./.\nca01\tIt/pps said/vbd\ncb01\tSo/rb 1/2/cd ./.\n',
  );
});

test('asks for nothing when offline, or when the data folder has the file', async () => {
  const { read, asked, space } = await setUp((response) => response.end(TEXT));
  await expect(read({})).rejects.toThrow(/not on this machine; run "smobench data fetch tiny"/);
  space.write('mine/libsvm/tiny', TEXT);
  expect([(await read({ folder: space.path('mine'), download: true })).matrix.rows, asked]).toEqual([2, []]);
});

test('goes through the proxy that the environment names', async () => {
  const { read, address } = await setUp((response) => response.end(TEXT));
  const proxy = await listen(() => {});
  const tunnels = [];
  proxy.server.on('connect', (request, socket) => {
    tunnels.push(request.url);
    const far = connect(Number(new URL(address).port), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const end of [socket, far]) end.on('error', () => {});
    socket.pipe(far).pipe(socket);
  });
  vi.stubEnv('HTTP_PROXY', proxy.address);
  expect([(await read()).matrix.rows, tunnels]).toEqual([2, [new URL(address).host]]);
});

test("turns a structure of Rätsch's MAT-file into rows and partitions", async () => {
  // Built by the MAT-file specification: tagged elements padded to 8 bytes, and small ones packed into their tag.
  const element = (type, bytes) =>
    bytes.length > 0 && bytes.length <= 4
      ? Buffer.concat([Buffer.from(Uint16Array.of(type, bytes.length).buffer), bytes], 8)
      : Buffer.concat(
          [Buffer.from(Uint32Array.of(type, bytes.length).buffer), bytes],
          8 + Math.ceil(bytes.length / 8) * 8,
        );
  const numbers = (type, array) => element(type, Buffer.from(array.buffer));
  const array = (kind, size, name, ...content) =>
    element(
      14,
      Buffer.concat([
        numbers(6, Uint32Array.of(kind, 0)),
        numbers(5, Int32Array.from(size)),
        element(1, Buffer.from(name)),
        ...content,
      ]),
    );
  const structure = array(
    2,
    [1, 1],
    'banana',
    numbers(5, Int32Array.of(8)),
    element(1, Buffer.from(['x', 't', 'train', 'test'].map((name) => name.padEnd(8, '\0')).join(''))),
    array(6, [3, 2], '', numbers(9, Float64Array.of(0.5, 1.5, 2.5, 10, 20, 30))),
    array(6, [3, 1], '', numbers(1, Int8Array.of(1, -1, 1))),
    array(6, [2, 2], '', numbers(4, Uint16Array.of(3, 2, 1, 3))),
    array(6, [2, 1], '', numbers(2, Uint8Array.of(2, 1))),
  );
  const compressed = (bytes) =>
    Buffer.concat([Buffer.from(Uint32Array.of(15, deflateSync(bytes).length).buffer), deflateSync(bytes)]);
  const file = Buffer.concat([
    Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`),
    compressed(array(6, [1, 1], 'other', numbers(2, Uint8Array.of(1)))),
    compressed(structure),
  ]);
  const entry = {
    files: ['ida/b.csv', 'ida/b.train.csv', 'ida/b.test.csv'],
    layout: 'partitioned',
    table: { label: 1 },
    rows: 3,
  };
  const { matrix, labels, partitions } = await (
    await setUp((response) => response.end(file), entry, { conversion: 'raetsch', part: 'banana' })
  ).read();
  expect([denseRows(matrix), [...labels]]).toEqual([
    [
      [2.5, 30],
      [0.5, 10],
      [1.5, 20],
    ],
    [1, 1, -1],
  ]);
  expect(partitions.map((part) => [[...part.train], [...part.test]])).toEqual([
    [[0, 1], [2]],
    [[2, 0], [1]],
  ]);
});

test('run fetches what is missing, warns of another edition, and marks it in the report', async () => {
  const rows = Array.from({ length: 768 }, (_, row) => `${row % 2 ? 1 : -1} 1:${row % 2} 8:${row % 5}\n`).join('');
  const { address, asked, space } = await setUp((response) => response.end(rows));
  space.write('e.yaml', 'title: t\nproblem: c-svc\ndatasets: [diabetes]\nsolvers: [smo2]\n');
  Object.assign(space.environment, { SMOBENCH_OFFLINE: '', SMOBENCH_MIRROR: address });
  expect((await space.start('run', 'e.yaml', '--offline').finished).status).toBe(0);
  expect(space.csv('reports/local/results.csv')).toMatchObject([
    { status: 'not-run', message: expect.stringContaining('smobench data fetch diabetes_scale') },
  ]);
  expect(asked).toEqual([]);
  const { status, stderr } = await space.start('run', 'e.yaml').finished;
  expect([status, asked]).toEqual([0, ['/www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/diabetes_scale']]);
  expect(stderr).toMatch(/fetching diabetes_scale.*another edition/s);
  expect(space.read('reports/local/index.html')).toMatch(/another edition/);
  expect(space.smobench('data', 'verify').stdout).toMatch(/diabetes_scale: another edition.*heart_scale: ok/s);
});

test('every catalogue entry has a source, a credit, and a route or manual steps', () => {
  const lacking = catalogue().filter(({ source, credit, route, manual, files }) => {
    const hasWay = route ? route.conversion || route.urls.length === files.length : manual;
    return !(source && credit && hasWay) || (route?.secondUrls && route.secondUrls.length !== route.urls.length);
  });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('the local copies of a few sets are the editions that the catalogue records', (context) => {
  const { status, stdout } = new Workspace().smobench(
    'data',
    'verify',
    'a1a',
    'raetsch-titanic',
    'vote',
    'wdbc',
    'prostate',
    '--data-dir',
    needData(context),
  );
  expect([status, stdout.match(/: ok,/g).length]).toEqual([0, 5]);
});
