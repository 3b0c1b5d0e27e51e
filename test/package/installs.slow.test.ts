import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { entries, root } from '../manifest.ts';
import { run } from '../run.ts';
import { makeProject } from './install.ts';
import { ownTool } from './tools.ts';

const failures = [
  { input: 'a', index: 3, error: 'RangeError: not a number: a' },
  { input: 'b', index: 4, error: 'RangeError: not a number: b' },
  { input: 'c', index: 5, error: 'RangeError: not a number: c' },
];
const outcome = { values: [1, 2, 3], failures };
const thrown = { native: true, errors: failures.map(({ error }) => error), ...outcome };

/** Compiles one program as an ES module and as CommonJS, checking its types, and runs both. */
async function expectSixItemsToRun(project: string) {
  for (const extension of ['mts', 'cts']) {
    copyFileSync(join(project, 'six-items.ts'), join(project, `six-items.${extension}`));
  }
  await run(project, [ownTool('tsc'), '--strict', '--module', 'nodenext', 'six-items.mts', 'six-items.cts']);
  expect(readFileSync(join(project, 'six-items.cjs'), 'utf8')).toContain('require("keepgoing")');
  for (const script of ['six-items.mjs', 'six-items.cjs']) {
    const printed = JSON.parse(await run(project, [process.execPath, script]));
    expect(printed, script).toEqual({ sync: { outcome, thrown }, concurrent: { outcome, thrown } });
  }
}

test('the tarball parses six items through import and require, with types', async () => {
  await expectSixItemsToRun(inject('bare'));
});

// npm clones the repository, so this sees what is committed.
test('an install from git does the same', async () => {
  const commit = (await run(root, ['git', 'rev-parse', 'HEAD'])).trim();
  const url = `git+${pathToFileURL(resolve(root)).href}#${commit}`;
  await expectSixItemsToRun(await makeProject(join(inject('scratch'), 'from-git'), [url]));
});

test('the tarball holds the build, the licence and the manual, and nothing else', () => {
  const held = readdirSync(join(inject('bare'), 'node_modules/keepgoing'));
  expect(held.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
});

test('publint finds nothing to warn of', async () => {
  await expect(run(root, [ownTool('publint'), '--strict', inject('tarball')])).resolves.not.toMatch(/warning|error/i);
});

test('attw finds the types of every entry', async () => {
  const printed = await run(root, [ownTool('attw'), '--profile', 'esm-only', inject('tarball')]);
  for (const { name } of entries) expect(printed).toContain(`"${name}"`);
});
