import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { describe, onTestFinished } from 'vitest';
import { freePort, spawnRedis } from '../../../bench/src/work/redis-server.ts';
import { advice, hasRedis } from './find-redis.ts';

export { freePort };

/** `describe`, for tests that need `redis-server`. */
export function describeWithRedis(name: string, body: () => void) {
  const missing = !hasRedis();
  if (missing && process.env.KEEPGOING_REQUIRE_REDIS) throw new Error(advice);
  describe.skipIf(missing)(name, body);
}

/** A Redis for this test alone. It saves nothing, so `start` after `stop` gives an empty one. */
export async function startRedis(password?: string) {
  const port = await freePort();
  const setup = { defer: (undo: () => unknown) => onTestFinished(undo as () => Promise<void>) };
  let server: ChildProcess;

  const start = async () => {
    server = await spawnRedis(port, setup, password ? ['--requirepass', password] : []);
  };
  const stop = async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  };
  const ask = async (command: string, ...words: string[]) => {
    const client = new Redis({ host: '127.0.0.1', port, password, retryStrategy: () => null });
    try {
      return await client.call(command, ...words);
    } finally {
      client.disconnect();
    }
  };
  /** Every key but those that BullMQ keeps for an empty queue. */
  const leftovers = async () =>
    ((await ask('KEYS', '*')) as string[]).filter((key) => !/:(meta|id|events|marker|stalled(-check)?)$/.test(key));

  await start();
  const signal = (name: NodeJS.Signals) => server.kill(name);
  return { port, connection: `redis://127.0.0.1:${port}`, start, stop, signal, ask, leftovers };
}
