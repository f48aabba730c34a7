import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { connectDirectly, listen } from '../../../testing/server.ts';

const slept = vi.hoisted(() => []);
vi.mock('node:timers/promises', () => ({ setTimeout: async (milliseconds) => slept.push(milliseconds) }));

// A port may be given out twice, so each test has its own memory of dead hosts.
beforeEach(() => {
  vi.resetModules();
  slept.length = 0;
});

async function setUp(handle) {
  connectDirectly();
  const { download } = await import('./http.ts');
  const [asked, pauses] = [[], []];
  const { address } = await listen((request, response) => handle(response, asked.push(request.url), request.url));
  const listener = { onBytes() {}, onPause: (seconds) => pauses.push(seconds) };
  const get = (path, host = address) => download(`${host}/${path}`, listener).then(String, ({ message }) => message);
  return { get, asked, pauses, address };
}

test.each([
  [429, { 'retry-after': '7' }, 7000, [7]],
  [403, { 'retry-after': '60' }, 60_000, [60]],
  [503, { 'retry-after': 'Sun, 06 Nov 1994 08:50:07 GMT', date: 'Sun, 06 Nov 1994 08:49:37 GMT' }, 30_000, [30]],
  [503, { 'retry-after': 'soon' }, 300, []],
])('after %i with %j it waits %i ms', async (status, headers, milliseconds, told) => {
  const { get, pauses } = await setUp((response, count) =>
    count === 1 ? response.writeHead(status, headers).end() : response.end('data'),
  );
  expect([await get('a'), slept, pauses]).toEqual(['data', [milliseconds], told]);
});

test('a wait of an hour is reported, and the host is left alone', async () => {
  const { get, asked } = await setUp((response) => response.writeHead(429, { 'retry-after': '3600' }).end());
  expect([await get('a'), await get('b')]).toEqual(Array(2).fill(expect.stringMatching(/429 and asks to wait 3600 s/)));
  expect([asked, slept]).toEqual([['/a'], []]);
});

test.each([
  ['hangs up', (response) => response.destroy()],
  ['answers 503', (response) => response.writeHead(503).end()],
])('a host that %s is not asked for the next file, until much later', async (_, fail) => {
  const { get, asked } = await setUp((response, _count, url) => (url === '/a' ? fail(response) : response.end('data')));
  const other = await listen((_request, response) => response.end('other'));
  await get('a');
  expect([await get('b'), await get('b', other.address)]).toEqual([expect.stringMatching(/failed earlier/), 'other']);
  expect(asked).toEqual(['/a', '/a', '/a', '/a']);
  vi.setSystemTime(Date.now() + 3_600_000);
  onTestFinished(() => vi.useRealTimers());
  expect(await get('b')).toBe('data');
});

test.each([404, 500])('an answer %i for one file says nothing of the next', async (status) => {
  const { get } = await setUp((response, _, url) => response.writeHead(url === '/a' ? status : 200).end('data'));
  expect([await get('a'), await get('b')]).toEqual([expect.stringContaining(`answered ${status}`), 'data']);
});

test.each([
  ['is not running', undefined, /did not get through \(.*ECONNREFUSED.*NO_PROXY/],
  ['hangs up', '', /did not get through/],
  ['wants a password', 'HTTP/1.1 407 No\r\n\r\n', /answered 407; write it as http:\/\/user:password@/],
  ['cannot reach the host', 'HTTP/1.1 502 No\r\n\r\n', /answered 502/],
])('a proxy that %s is named, without its password', async (_, answer, cause) => {
  const { get, asked } = await setUp((response) => response.end('data'));
  const { server, address } = await listen(() => {});
  server.on('connect', (_request, socket) => socket.on('error', () => {}).end(answer));
  if (answer === undefined) server.close();
  vi.stubEnv('HTTP_PROXY', address.replace('//', '//me:secret@'));
  const message = await get('a');
  expect(message).toContain(`the proxy ${address} of HTTP_PROXY`);
  expect(message).toMatch(cause);
  expect([message.includes('secret'), asked]).toEqual([false, []]);
});

test('a proxy that NO_PROXY passes by is not blamed', async () => {
  const { get } = await setUp((response) => response.destroy());
  vi.stubEnv('HTTP_PROXY', (await listen(() => {})).address);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  expect(await get('a')).toMatch(/\/a: other side closed$/);
});

test.each(['https_proxy', 'HTTP_PROXY', 'SMOBENCH_MIRROR'])(
  '%s without an address is refused at once',
  async (name) => {
    const { get, asked, address } = await setUp((response) => response.end('data'));
    vi.stubEnv(name, address.replace('http://', 'me:secret@'));
    const message = await get('a');
    expect(message).toMatch(new RegExp(`^${name} is not .*address.*; write it as http`));
    expect([message.includes('secret'), asked, slept]).toEqual([false, [], []]);
  },
);
