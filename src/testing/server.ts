import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';

/** A server on a free port of loopback, until the test ends. */
export async function listen(handle: RequestListener): Promise<{ server: Server; address: string }> {
  const server = createServer(handle);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Takes the caller's proxies and mirror out of the environment, until the test ends. */
export function connectDirectly(): void {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy', 'smobench_mirror'])
    for (const spelling of [name, name.toUpperCase()]) vi.stubEnv(spelling, undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
}
