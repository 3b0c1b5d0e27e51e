import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@keepgoing/core/internal';
import type { Redis, RedisOptions } from 'ioredis';
import type { RedisConnection } from './connection.ts';
import { loadPeer } from '../batch/peer.ts';

const connectTimeout = 5000;

/** Keeps our queues apart from the application's own BullMQ queues. */
export const prefix = 'keepgoing';

/**
 * Names both the key that holds a batch's reply and the channel that announces it. The coordinator is subscribed to
 * that channel for as long as it wants the batch, so an abort or its death shows as a channel without a listener.
 */
export function replyKey(queue: string, id: string): string {
  return `${prefix}:${queue}:reply:${id}`;
}

/** What the first of `promises` gives, or `undefined` after `ms`. */
export function within<T>(ms: number, ...promises: Promise<T>[]): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ms, undefined)));
  return Promise.race([...promises, late]).finally(() => clearTimeout(timer));
}

/** Managed hosts deny the command, or rename it. */
async function allowsInfo(redis: Redis): Promise<boolean> {
  try {
    while (/^loading:1/m.test(await redis.info('persistence'))) await sleep(100);
    return true;
  } catch (error) {
    if (/^(NOPERM|ERR)/.test(messageOf(error))) return false;
    throw error;
  }
}

/** Each end of a queue needs two connections, since one that is subscribed takes no other commands. */
interface Clients {
  redis: Redis;
  subscriber: Redis;
  disconnect: () => void;
}

/** Tries once, so that a wrong address fails promptly. A connection that drops is made again while `isNeeded()`. */
export async function connect(
  connection: RedisConnection,
  isNeeded: () => boolean,
  extra: Pick<RedisOptions, 'commandTimeout'> = {},
): Promise<Clients> {
  const { Redis } = await loadPeer(import('ioredis'), 'ioredis');
  let connected = false;
  const options = {
    ...extra,
    lazyConnect: true,
    // It takes INFO, so it is turned on where that proves to be allowed.
    enableReadyCheck: false,
    maxRetriesPerRequest: null,
    // Closing a socket that is closed already would hold the process for this long.
    disconnectTimeout: 100,
    retryStrategy: (tries: number) => (connected && isNeeded() ? Math.min(50 * tries, 1000) : null),
  };
  const redis =
    typeof connection === 'string'
      ? new Redis(connection, options)
      : new Redis({ ...(connection as { host: string }), ...options });
  const subscriber = redis.duplicate();
  const disconnect = (): void => {
    redis.disconnect();
    subscriber.disconnect();
  };
  const open = async (client: Redis): Promise<void> => {
    // The listener stays: without one, ioredis prints each failed try to reconnect.
    const failing = new Promise<never>((_, reject) => client.on('error', reject));
    const connecting = client.connect().then(() => allowsInfo(client));
    const allowed = await within(connectTimeout, failing, connecting);
    if (allowed === undefined) throw new Error(`no answer in ${connectTimeout} ms`);
    client.options.enableReadyCheck = allowed;
    connected = true;
  };
  await Promise.all([open(redis), open(subscriber)]).catch((error: unknown) => {
    disconnect();
    throw redisError(redis, 'cannot connect to', error);
  });
  return { redis, subscriber, disconnect };
}

/** It has no `cause`, because the errors of ioredis hold the arguments of their command, a password among them. */
export function redisError(redis: Redis, trouble: string, error: unknown): Error {
  const { host, port, path, password } = redis.options;
  // A host with several addresses fails with an `AggregateError` that has no message.
  const message = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  const address = path ?? `${String(host)}:${String(port)}`;
  return new Error(`${trouble} Redis at ${address}: ${password ? message.replaceAll(password, '***') : message}`);
}
