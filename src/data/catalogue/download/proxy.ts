// Sends a request through the proxy that the environment names, and keeps track of it for messages.
import { type Dispatcher, EnvHttpProxyAgent, Pool } from 'undici';

const SILENCE_MILLISECONDS = 30_000;
const PATIENCE = { headersTimeout: SILENCE_MILLISECONDS, bodyTimeout: SILENCE_MILLISECONDS };

export interface Connection {
  readonly dispatcher: Dispatcher;
  /** Words for the proxy that the request has gone to, if any. They hold no password. */
  proxy(): string | undefined;
}

/** Variables and their values. As in undici, the lower case comes first. */
function proxySettings(): [string, string][] {
  return ['https_proxy', 'http_proxy'].flatMap((lower): [string, string][] => {
    const name = process.env[lower] === undefined ? lower.toUpperCase() : lower;
    const value = process.env[name];
    return value ? [[name, value]] : [];
  });
}

/** Refuses a variable that holds no address. Its value is not shown, since it may have a password in it. */
export function checkProxySettings(): void {
  for (const [name, value] of proxySettings()) {
    if (!URL.canParse(value) || !/^(https?|socks5?):\/\//i.test(value))
      throw new Error(`${name} is not the address of a proxy; write it as http://host:port, or unset it`);
  }
}

export function openConnection(): Connection {
  let used: string | undefined;
  const clientFactory = (proxy: URL, options: object): Dispatcher =>
    new Pool(proxy.origin, { ...options, ...PATIENCE }).compose((dispatch) => (request, handler) => {
      const names = proxySettings().flatMap(([name, value]) => (new URL(value).origin === proxy.origin ? name : []));
      used = `the proxy ${proxy.origin} of ${names.join(' and ')}`;
      return dispatch(request, handler);
    });
  return { dispatcher: new EnvHttpProxyAgent({ ...PATIENCE, clientFactory }), proxy: () => used };
}
