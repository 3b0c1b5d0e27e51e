import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { freePort } from '../bench/src/work/redis-server.ts';

/** Debian keeps the server's programs off the path. */
function program(name: string) {
  const home = '/usr/lib/postgresql';
  const paths = existsSync(home) ? readdirSync(home).map((version) => join(home, version, 'bin', name)) : [];
  return paths.findLast(existsSync) ?? name;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
}

/** A PostgreSQL for this test alone, on loopback. Its data outlasts `stop`. */
export async function startPostgres(...settings: string[]) {
  const [port, user] = [await freePort(), owner()];
  const cwd = mkdtempSync(join(tmpdir(), 'keepgoing-postgres-'));
  if (user) chownSync(cwd, user.uid, user.gid);
  const options = { cwd, ...user, env: { ...process.env, LC_ALL: 'C' } };
  execFileSync(program('initdb'), ['-D', 'data', '-U', 'app', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options);
  const flags = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off', ...settings];
  let server: ReturnType<typeof spawn> | undefined;

  const start = () =>
    new Promise<void>((resolve, reject) => {
      let log = '';
      const args = ['-D', 'data', ...flags.flatMap((flag) => ['-c', flag])];
      server = spawn(program('postgres'), args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
      server.on('exit', () => reject(new Error(`postgres ended:\n${log}`)));
      server.stderr!.on('data', (chunk) => {
        log = log.slice(-2000) + String(chunk);
        if (log.includes('ready to accept connections')) resolve();
      });
    });
  /** A fast shutdown, as in a restart: it ends every connection. */
  const stop = async () => {
    if (server?.kill('SIGINT')) await once(server, 'exit');
  };
  const url = `postgres://app@127.0.0.1:${port}/postgres`;
  const query = async (text: string) => {
    const client = new pg.Client(url);
    await client.connect();
    return client.query(text).finally(() => client.end());
  };

  onTestFinished(async () => {
    await stop();
    rmSync(cwd, { recursive: true, force: true });
  });
  await start();
  return { port, url, start, stop, query };
}
