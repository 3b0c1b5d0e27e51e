import { stat } from 'node:fs/promises';
import type { AsyncPipeline } from '@keepgoing/async';
import { fromChunks, planOf } from '@keepgoing/async/internal';

/** Lists the paths anew. */
export type Listing = () => Promise<string[]>;

const listed = new WeakMap<object, Listing>();

/** For jobs: what a pipeline lists, if it began with `listFiles`. */
export function listingOf(pipeline: unknown): Listing | undefined {
  const source = planOf(pipeline)?.source;
  return source && listed.get(source);
}

export async function findFiles(pattern: string | readonly string[]): Promise<string[]> {
  const { escapePath, glob } = await import('tinyglobby');
  const toGlob = async (one: string): Promise<string> =>
    (await stat(one).catch(() => undefined)) ? escapePath(one) : one;
  return (await glob(await Promise.all([pattern].flat().map(toGlob)))).sort();
}

/**
 * Starts an async pipeline over the paths in a folder and below, or those that match a glob or a list of globs.
 * @example
 * const { failures } = await listFiles('documents').map(convert, { concurrency: 4 }).drain();
 */
export function listFiles(pattern: string | readonly string[]): AsyncPipeline<string, never, string> {
  const list = (): Promise<string[]> => findFiles(pattern);
  const pipeline = fromChunks<string, never, string>(async function* () {
    yield { items: await list() };
  });
  listed.set(planOf(pipeline)?.source as object, list);
  return pipeline;
}
