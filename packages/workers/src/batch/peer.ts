import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attempt, messageOf } from '@keepgoing/core/internal';

/** package.json allows any version of these, since a range there stops npm even in a project that never loads them. */
export const PEERS = {
  bullmq: { oldest: '5.81.0', install: 'bullmq ioredis' },
  ioredis: { oldest: '5.11.0', install: 'bullmq ioredis' },
  piscina: { oldest: '5.1.0', install: 'piscina' },
};

type Peer = keyof typeof PEERS;

/** Looks where Node does, since a package need not export its package.json. In a bundle there is none to find. */
function versionOf(name: Peer): unknown {
  return attempt(() => {
    const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
    const file = folders.map((folder) => join(folder, name, 'package.json')).find((path) => existsSync(path));
    return file && (JSON.parse(readFileSync(file, 'utf8')) as { version?: unknown }).version;
  }).getOrElse(undefined);
}

function checkVersion(name: Peer): void {
  const { oldest } = PEERS[name];
  const version = versionOf(name);
  if (typeof version !== 'string' || version.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  throw new Error(`keepgoing needs ${name} ${oldest} or later, but found ${version}; run: npm install ${name}@latest`);
}

/** Awaits the import of an optional peer. If it is missing or too old, the error says what to install. */
export async function loadPeer<Module>(loading: Promise<Module>, name: Peer): Promise<Module> {
  try {
    return await loading;
  } catch (cause) {
    if (!/^Cannot find (package|module)/.test(messageOf(cause))) throw cause;
    throw new Error(`an optional dependency of keepgoing is missing; run: npm install ${PEERS[name].install}`, {
      cause,
    });
  } finally {
    // Also where it did not load: its age is then the likely reason.
    checkVersion(name);
  }
}
