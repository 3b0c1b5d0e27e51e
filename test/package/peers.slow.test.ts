import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { PEERS } from '../../packages/workers/src/batch/peer.ts';
import { startRedis } from '../../packages/workers/test/redis-server.ts';
import { readManifest, root } from '../manifest.ts';
import { run } from '../run.ts';
import { makeProject } from './install.ts';

/** A project that has `packages`, and then installs keepgoing. */
async function addedTo(name: string, packages: string[]) {
  const project = await makeProject(join(inject('scratch'), name), ['--save-exact', ...packages]);
  await run(project, ['npm', 'install', '--no-audit', '--no-fund', inject('tarball')]);
  return project;
}

test('no optional peer has a range that could stop an install', () => {
  expect(new Set(Object.values(readManifest(root).peerDependencies))).toEqual(new Set(['*']));
});

test('it installs beside peers that are too old, and says so only when one is needed', async () => {
  const project = await addedTo('too-old', ['bullmq@5.0.0', 'ioredis@5.3.2', 'piscina@4.9.2', 'ix@5.0.0']);
  expect(await run(project, [process.execPath, 'one-copy.cjs'])).toBe('true\n');
  await expect(run(project, [process.execPath, 'threads.mjs'])).rejects.toThrow(
    'needs piscina 5.1.0 or later, but found 4.9.2',
  );
});

test('threads and queues work with the oldest peers that are supported', async () => {
  const project = await addedTo(
    'oldest',
    Object.entries(PEERS).map(([name, { oldest }]) => `${name}@${oldest}`),
  );
  const { connection } = await startRedis();
  // This program makes its own assertion.
  await run(project, [process.execPath, 'threads.mjs']);
  expect(await run(project, [process.execPath, 'queue.mjs', connection])).toBe('1,3 SyntaxError\n');
});
