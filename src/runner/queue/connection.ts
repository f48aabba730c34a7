import { isIP } from 'node:net';
import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../support/errors.ts';

export const QUEUE = 'smobench';
const RIGHTS = `~bull:${QUEUE}:* ~${QUEUE}:* +@all -@dangerous +info`;
const CONNECT_MILLISECONDS = 5000;

export interface Connection {
  readonly redis: Redis;
  readonly bullmq: typeof import('bullmq');
  /** The address without its password. */
  readonly name: string;
}

/** A transaction hides why its commands were refused. */
function reasonOf(error: unknown): string {
  return messageOf((error as { previousErrors?: unknown[] } | undefined)?.previousErrors?.[0] ?? error);
}

/** Redis will not let this user do something. Trying again does not help. */
export function isDenial(error: unknown): boolean {
  return /NOPERM|ACL failure|no permissions?|user executing the script|READONLY/i.test(reasonOf(error));
}

/** Makes a denial a refusal with its remedy, and leaves any other error as it is. */
export function explained(error: unknown, name: string): unknown {
  if (error instanceof InputError || !isDenial(error)) return error;
  return new InputError(
    `Redis at ${name} denies a needed right (${reasonOf(error).replace(/ script: .*/s, '')}); give this user "${RIGHTS}" on a server that can be written to`,
  );
}

function parseAddress(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // The address is not repeated: it may hold a password.
  if (
    !url ||
    !/^rediss?:$/.test(url.protocol) ||
    !url.hostname ||
    !/^\/?\d*$/.test(url.pathname) ||
    url.hash ||
    url.search
  ) {
    throw new InputError(
      '--queue must look like redis://[:password@]host[:port][/database], or rediss://… for TLS; percent-encode the password',
    );
  }
  return url;
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    return text;
  }
}

/** Fails within seconds if Redis cannot be reached at first. After that it reconnects for as long as it takes. */
export async function connect(address: string, notify: (message: string) => void): Promise<Connection> {
  const url = parseAddress(address);
  const name = `${url.protocol}//${url.host}${url.pathname}`;
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    throw new InputError('the queue needs two optional packages; run "npm install bullmq ioredis"');
  });
  const host = url.hostname.replace(/^\[|\]$/g, '');
  let established = false;
  let trouble: Error | undefined;
  const redis = new Redis({
    ...{
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      tls: url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    },
    ...{ username: decoded(url.username), password: decoded(url.password) ?? process.env.SMOBENCH_QUEUE_PASSWORD },
    ...{ lazyConnect: true, connectTimeout: CONNECT_MILLISECONDS, maxRetriesPerRequest: null },
    retryStrategy: (attempts) => (established ? Math.min(200 * attempts, 2000) : null),
  });
  redis.on('error', (error: Error) => {
    if (established && !trouble) notify(`lost ${name}; trying again until it is back`);
    trouble ??= error;
  });
  const deadline = setTimeout(() => {
    trouble ??= new Error('no answer');
    redis.disconnect();
  }, CONNECT_MILLISECONDS);
  try {
    await redis.connect();
    await redis.ping();
    if (trouble) throw trouble;
  } catch (error) {
    redis.disconnect();
    if (isDenial(trouble ?? error)) throw explained(trouble ?? error, name);
    throw new InputError(
      `cannot use Redis at ${name}: ${messageOf(trouble ?? error)}; check the address and password, and that the server runs`,
    );
  } finally {
    clearTimeout(deadline);
  }
  established = true;
  redis.on('ready', () => {
    trouble = undefined;
  });
  return { redis, bullmq, name };
}
