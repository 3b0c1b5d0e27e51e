import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';
import { describe, onTestFinished } from 'vitest';
import { advice, hasRedis } from './find-redis.ts';
import { tempFolder } from './harness.ts';

/** `describe`, for tests that need `redis-server`. */
export function describeWithRedis(name: string, body: () => void) {
  const missing = !hasRedis();
  if (missing && process.env.KEEPGOING_REQUIRE_REDIS) throw new Error(advice);
  describe.skipIf(missing)(name, body);
}

/** A loopback port that was ours a moment ago, and is closed. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A Redis for this test alone. It saves nothing, so `start` after `stop` gives an empty one. */
export async function startRedis(password?: string) {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tempFolder()];
  if (password) args.push('--requirepass', password);
  let server: ChildProcess;

  const start = () =>
    new Promise<void>((resolve, reject) => {
      let log = '';
      server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
      server.on('exit', () => reject(new Error(`redis-server ended:\n${log}`)));
      server.stdout!.on('data', (chunk) => /ready to accept/i.test((log += String(chunk))) && resolve());
    });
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

  onTestFinished(stop);
  await start();
  const signal = (name: NodeJS.Signals) => server.kill(name);
  return { port, connection: `redis://127.0.0.1:${port}`, start, stop, signal, ask, leftovers };
}
