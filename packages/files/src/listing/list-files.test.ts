import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findFiles, listFiles } from './list-files.ts';

function tree(...names: string[]) {
  const root = mkdtempSync(join(tmpdir(), 'keepgoing-listing-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const add = (name: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), '');
  };
  names.forEach(add);
  const list = async (...patterns: string[]) => {
    const paths = await listFiles(patterns.map((pattern) => pattern.replace(/^!?/, `$&${root}/`))).toArray();
    return paths.map((path) => relative(root, path).replaceAll('\\', '/'));
  };
  return { root, add, list };
}

test('lists a folder and below in a fixed order, without hidden files, and anew for each run', async () => {
  const { root, add, list } = tree('b.txt', 'a/z.txt', 'B2.txt', 'é.txt', '.hidden', '.git/x');
  expect(await list('')).toEqual(['B2.txt', 'a/z.txt', 'b.txt', 'é.txt']);
  const files = listFiles(root);
  expect(await files.toArray()).toHaveLength(4);
  add('c.txt');
  expect(await files.toArray()).toHaveLength(5);
});

test('takes several globs, gives each file once, and leaves out what follows a !', async () => {
  const { list } = tree('a/1.json', 'a/deep/2.json', 'a/3.txt', 'b/4.json', '.env');
  expect(await list('a/*.json')).toEqual(['a/1.json']);
  expect(await list('**/*.json', 'a', '!a/deep', '!nothing')).toEqual(['a/1.json', 'a/3.txt', 'b/4.json']);
  expect(await list('{a,b}/*.json', '.e*')).toEqual(['.env', 'a/1.json', 'b/4.json']);
  expect(await list('none/*.json')).toEqual([]);
});

test('a path that exists is never a glob, nor is the part of one', async () => {
  const { root, list } = tree('[ab].txt', 'a.txt', 'copy (1)/[x]/c.txt');
  expect(await list('[ab].txt')).toEqual(['[ab].txt']);
  expect(await findFiles(`${root}/copy (1)/[x]/*.txt`)).toMatchObject([{ rest: 'c.txt' }]);
});

test('keeps a relative pattern relative', async () => {
  const folder = relative('.', tree('a.txt').root);
  expect(await listFiles(`${folder}/*.txt`).toArray()).toEqual([join(folder, 'a.txt')]);
});

test.skipIf(process.platform === 'win32')('follows links, and ends at a loop', async () => {
  const { root, list } = tree('real/a.txt', 'docs/b.txt');
  symlinkSync('../real', join(root, 'docs/linked'));
  symlinkSync('.', join(root, 'docs/loop'));
  expect(await list('docs')).toEqual(['docs/b.txt', 'docs/linked/a.txt']);
});

test('a missing folder stops the run', async () => {
  await expect(tree().list('nowhere')).rejects.toMatchObject({ reason: 'source', cause: { code: 'ENOENT' } });
});

test.skipIf(!process.getuid?.())('so does one that cannot be read', async () => {
  const { root, list } = tree('shut/a.txt');
  chmodSync(join(root, 'shut'), 0);
  const listing = list('').finally(() => chmodSync(join(root, 'shut'), 0o700));
  await expect(listing).rejects.toMatchObject({ cause: { code: 'EACCES' } });
});

test.each([[undefined], [''], [[]], [['a', 1]]])('refuses the pattern %j', (pattern) => {
  expect(() => listFiles(pattern as never)).toThrow('pattern must be a folder, a glob or a list of them');
});
