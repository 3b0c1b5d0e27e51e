// The tests of the queue start their Redis with this too.
import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Setup } from '../suite.ts';
import { startProcess } from './start-process.ts';
import { tempFolder } from './temp-folder.ts';

/** Nothing, if `redis-server` is not installed. */
export function redisVersion(): string | undefined {
  const { error, stdout } = spawnSync('redis-server', ['--version'], { encoding: 'utf8' });
  return error ? undefined : (/v=(\S+)/.exec(stdout)?.[1] ?? stdout.trim());
}

const host = '127.0.0.1';

/** A loopback port that was ours a moment ago, and is closed. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a Redis that saves nothing, on a loopback port. */
export async function spawnRedis(
  port: number,
  setup: Pick<Setup, 'defer'>,
  flags: string[] = [],
): Promise<ChildProcess> {
  const args = ['--bind', host, '--port', String(port), '--save', '', '--dir', tempFolder(setup), ...flags];
  return (await startProcess('redis-server', args, /ready to accept/i, setup)).child;
}

export async function startRedis(setup: Setup): Promise<{ host: string; port: number }> {
  const port = await freePort();
  await spawnRedis(port, setup);
  return { host, port };
}
