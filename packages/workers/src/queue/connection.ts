import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import { type Check, checkOptions, checkText, hasMethod } from '@keepgoing/streams/internal';

/**
 * Where Redis is: a `redis://` or `rediss://` URL, or options for ioredis.
 * @example
 * const connection: RedisConnection = { host: 'redis.internal', port: 6380, tls: {} };
 */
export type RedisConnection =
  | string
  | {
      host?: string | undefined;
      port?: number | undefined;
      /** A Unix socket, in place of `host` and `port`. */
      path?: string | undefined;
      username?: string | undefined;
      password?: string | undefined;
      db?: number | undefined;
      tls?: object | undefined;
    };

/** Checks what both ends of a queue take. No message shows a value that may hold a password. */
export function checkQueueArguments(name: unknown, options: unknown, checks: Record<string, Check>): void {
  checkText('name', name);
  if ((name as string).includes(':')) throw new TypeError('name must be a queue name without ":"');
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`options must be an object with a connection; received ${kindOf(options)}`);
  }
  const { connection, ...rest } = options as Record<string, unknown>;
  const known = { connection: checkConnection, onNotice: checkFunction, ...checks };
  const masked = Object.entries(rest).map(([key, value]) => [key, key in known || value === undefined ? value : '…']);
  checkOptions(Object.fromEntries(masked), known);
  checkConnection('connection', connection);
}

function checkConnection(name: string, value: unknown): void {
  const expected = 'a redis:// or rediss:// URL, or options with a host, port or path';
  if (value === undefined || value === '') wrongArgument(name, expected, value);
  // Such a sign ends the password early, and a part of it would be looked up as the host, and shown.
  if (typeof value === 'string' && /^rediss?:\/\/[^/?#]*[/?#].*@/s.test(value)) {
    throw new TypeError(`${name} must have the signs / ? # @ of its password percent-encoded, like %2F`);
  }
  if (!isConnection(value)) throw new TypeError(`${name} must be ${expected}; received ${kindOf(value)}`);
}

function isConnection(value: unknown): boolean {
  if (typeof value === 'string') return /^rediss?:\/\//.test(value) && URL.canParse(value) && !!new URL(value).hostname;
  const { host, port, path } = Object(value) as Record<string, unknown>;
  return !(value instanceof URL) && Boolean(host ?? port ?? path);
}

function kindOf(value: unknown): string {
  if (hasMethod(value, 'duplicate')) return 'a Redis client';
  if (value instanceof URL) return 'a URL object: pass its href';
  return value == null ? String(value) : `some other ${typeof value} (not shown, as it may hold a password)`;
}
