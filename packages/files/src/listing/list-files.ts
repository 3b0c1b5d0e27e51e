import { readdir, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { GlobOptions } from 'tinyglobby';
import { type AsyncPipeline, type Chunk, fromChunks } from '@keepgoing/async/internal';
import { attempt } from '@keepgoing/core';
import { checkTexts } from '@keepgoing/streams/internal';

export interface FoundFile {
  /** Begins as its pattern does, so it is absolute only if that is. */
  path: string;
  /** The folder that the pattern names before its first wildcard. */
  base: string;
  /** The rest of the path, with `/` on every system. */
  rest: string;
}

function kindOf(path: string): 'folder' | 'file' | undefined {
  return attempt(() => (statSync(path).isDirectory() ? 'folder' : 'file')).getOrElse(undefined);
}

/** The glob library takes a folder that it cannot read for an empty one, and its files would be missed in silence. */
async function search(base: string, pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  let trouble: Error | undefined;
  const watched = (path: string, options: { withFileTypes: true }, done: (...answer: unknown[]) => void): void =>
    readdir(path, options, (error, entries) => {
      if (error && error.code !== 'ENOENT' && error.code !== 'ENOTDIR') trouble ??= error;
      done(error, entries);
    });
  const fs = { readdir: watched } as NonNullable<GlobOptions['fs']>;
  const found = await glob(pattern, { cwd: resolve(base), expandDirectories: false, fs });
  if (trouble) throw trouble;
  return found;
}

/** Whether `pattern` has wildcards, and is not the very name of something. */
async function isGlob(pattern: string): Promise<boolean> {
  return !kindOf(pattern) && (await import('tinyglobby')).isDynamicPattern(pattern);
}

async function matchesOf(pattern: string): Promise<FoundFile[]> {
  const within = (base: string, rests: string[]): FoundFile[] =>
    rests.map((rest) => ({ path: join(base, rest), base, rest }));
  if (kindOf(pattern) === 'folder') return within(pattern, await search(pattern, '**'));
  const parts = pattern.split(sep === '/' ? '/' : /[\\/]/);
  const baseOf = (count: number): string => (count === 0 ? '.' : `${parts.slice(0, count).join('/')}/`);
  if (!(await isGlob(pattern))) {
    // Throws for a path that is missing.
    statSync(pattern);
    return within(baseOf(parts.length - 1), parts.slice(-1));
  }
  let fixed = 0;
  while (fixed < parts.length - 1 && kindOf(baseOf(fixed + 1)) === 'folder') fixed++;
  return within(baseOf(fixed), await search(baseOf(fixed), parts.slice(fixed).join('/')));
}

/** Each file once, ordered by the code units of its path, which no locale or system changes. */
export async function findFiles(patterns: string | readonly string[]): Promise<FoundFile[]> {
  const folders = new Map<string, string>();
  /** Names a file alike, through whichever linked folders it was reached. */
  const identityOf = (path: string): string => {
    const folder = dirname(path);
    const real = folders.get(folder) ?? realpathSync(folder);
    folders.set(folder, real);
    return join(real, basename(path));
  };
  const found = new Map<string, FoundFile>();
  const all = [patterns].flat();
  const unwanted = all.filter((pattern) => pattern.startsWith('!') && !kindOf(pattern));
  for (const pattern of all.filter((one) => !unwanted.includes(one))) {
    // Of two ways to one file, the shorter is taken.
    const matches = inOrder(await matchesOf(pattern)).sort((a, b) => a.rest.length - b.rest.length);
    for (const file of matches) if (!found.has(identityOf(file.path))) found.set(identityOf(file.path), file);
  }
  for (const pattern of unwanted.map((one) => one.slice(1))) {
    if (!kindOf(pattern) && !(await isGlob(pattern))) continue;
    for (const { path } of await matchesOf(pattern)) found.delete(identityOf(path));
  }
  return inOrder([...found.values()]);
}

function inOrder(files: FoundFile[]): FoundFile[] {
  return files
    .map((file) => ({ file, order: file.path.replaceAll(sep, '/') }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ file }) => file);
}

/** Lists the files anew. */
export type Listing = () => Promise<FoundFile[]>;

/**
 * Starts an async pipeline over the paths in a folder and below, or those that match a glob or a list of globs, in a
 * fixed order. Names that begin with a dot are left out, unless the glob spells the dot.
 * @example
 * const { failures } = await listFiles('documents').map(convert, { concurrency: 4 }).drain();
 */
export function listFiles(pattern: string | readonly string[]): AsyncPipeline<string, never, string> {
  const patterns = [pattern].flat();
  checkTexts('pattern', pattern, 'a folder, a glob or a list of them');
  const listing: Listing = () => findFiles(patterns);
  async function* paths(): AsyncIterable<Chunk> {
    yield { items: (await listing()).map(({ path }) => path) };
  }
  return fromChunks(paths, { again: { listing } });
}
