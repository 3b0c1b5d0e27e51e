import type { AsyncPipeline } from '@keepgoing/async';
import { fromChunks, planOf } from '@keepgoing/async/internal';
import { wrongArgument } from '@keepgoing/core/internal';
import { findFiles, type FoundFile } from './find-files.ts';

export { findFiles };

/** Lists the files anew. */
export type Listing = () => Promise<FoundFile[]>;

const listed = new WeakMap<object, Listing>();

/** For jobs: what a pipeline lists, if it began with `listFiles`. */
export function listingOf(pipeline: unknown): Listing | undefined {
  const source = planOf(pipeline)?.source;
  return source && listed.get(source);
}

/**
 * Starts an async pipeline over the paths in a folder and below, or those that match a glob or a list of globs, in a
 * fixed order. Names that begin with a dot are left out, unless the glob spells the dot.
 * @example
 * const { failures } = await listFiles('documents').map(convert, { concurrency: 4 }).drain();
 */
export function listFiles(pattern: string | readonly string[]): AsyncPipeline<string, never, string> {
  const patterns = [pattern].flat();
  if (patterns.length === 0 || patterns.some((one: unknown) => typeof one !== 'string' || one === '')) {
    wrongArgument('pattern', 'a folder, a glob or a list of them', pattern);
  }
  const list: Listing = () => findFiles(patterns);
  const pipeline = fromChunks<string, never, string>(async function* () {
    yield { items: (await list()).map(({ path }) => path) };
  });
  listed.set(planOf(pipeline)?.source as object, list);
  return pipeline;
}
