import { spawnSync } from 'node:child_process';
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

/** Starts a Redis that saves nothing, on a free loopback port. */
export async function startRedis(setup: Setup): Promise<{ host: string; port: number }> {
  const host = '127.0.0.1';
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const args = ['--bind', host, '--port', String(port), '--save', '', '--dir', tempFolder(setup)];
  await startProcess('redis-server', args, /ready to accept/i, setup);
  return { host, port };
}
