import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { readApi } from '../api/read-api.ts';
import { entries, peers } from '../manifest.ts';
import { run } from '../run.ts';

const bare = inject('bare');
const withPeers = inject('withPeers');
const { exported } = readApi(join(withPeers, 'node_modules/keepgoing'));

const evaluate = (code: string) => ['--input-type=module', '--eval', code];

/** V8's coverage lists every script that a process or its threads loaded, by `import` or by `require`. */
async function peersLoadedBy(args: string[], exitCode = 0) {
  const folder = mkdtempSync(join(inject('scratch'), 'scripts-'));
  await run(withPeers, [process.execPath, ...args], { exitCode, env: { NODE_V8_COVERAGE: folder } });
  const scripts = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  return peers.filter((peer) => scripts.some((list) => list.includes(`/node_modules/${peer}/`)));
}

for (const { name, needsIx } of entries) {
  test(`${name} exports at run time what it declares, to import and to require`, async () => {
    const declared = exported.get(name)!.flatMap((one) => (one.isValue ? [one.name] : []));
    const keysOf = async (module: string) => {
      const args = ['--eval', `Promise.resolve(${module}).then((all) => console.log(Object.keys(all).join()))`];
      const keys = (await run(needsIx ? withPeers : bare, [process.execPath, ...args])).trim().split(',');
      // Node adds this key when it requires a module with a default export.
      return keys.filter((key) => key !== '__esModule');
    };
    expect(await keysOf(`import('${name}')`)).toEqual(declared.sort());
    expect(await keysOf(`require('${name}')`)).toEqual(declared.sort());
  });

  test(`importing ${name} loads ${needsIx ? 'ix alone' : 'no optional peer'}`, async () => {
    expect(await peersLoadedBy(evaluate(`import '${name}'`))).toEqual(needsIx ? ['ix'] : []);
  });
}

test('installing keepgoing installs no optional peer', () => {
  const installed = readdirSync(join(bare, 'node_modules'));
  expect(installed.filter((name) => [...peers, '@types'].includes(name))).toEqual([]);
});

test('a local job loads no optional peer', async () => {
  const args = ['node_modules/.bin/keepgoing', 'run', 'job.ts', 'amounts.csv', '--out', 'out'];
  expect(await peersLoadedBy(args, 3)).toEqual([]);
});

test('threads run from the tarball, and load piscina alone', async () => {
  expect(await peersLoadedBy(['threads.mjs'])).toEqual(['piscina']);
});
