import { ExpressFeed, type SourceError, type SourceInput } from '@keepgoing/streams/internal';
import { AsyncPipeline } from './async-pipeline.ts';
import type { AsyncSource, Plain, Rejection, Settled } from './inference.ts';
import type { AsyncPlan, Parts } from './launch.ts';
import { batchesOf, type Chunk, ChunkCursor } from './sources/chunk-cursor.ts';
import { silence } from './sources/silence.ts';
import { adopt, openAnyCursor, ownIterators, type Source, sourceOf } from './sources/source.ts';
import { AsyncThrough } from './stations/async-through.ts';
import { Batcher } from './stations/batcher.ts';

/** The error of a source item `S`, which may be a promise. */
export type AsyncSourceError<S> = Plain<SourceError<Awaited<S>> | Rejection<S>>;

/** The `input` of a source item. For a promise that rejects, it is the promise. */
export type AsyncSourceInput<S> =
  SourceInput<Awaited<S>> | (unknown extends S ? never : Extract<S, PromiseLike<unknown>>);

const PARTS: Parts = { stations: { through: AsyncThrough, mapBatch: Batcher }, Express: ExpressFeed };

export function pipelineOf<T, E, I>(source: Source, defaults?: AsyncPlan['defaults']): AsyncPipeline<T, E, I> {
  return new AsyncPipeline({ source, last: undefined, parts: PARTS, defaults });
}

/** The source and stages of a pipeline; nothing for any other value. */
export function planOf(pipeline: unknown): AsyncPlan | undefined {
  return AsyncPipeline.planOf(pipeline);
}

/**
 * Starts an async pipeline over an iterable, an async iterable, a Node `Readable` or a web `ReadableStream`. An `err`
 * or a promise that rejects in it is a failure of stage `"source"`.
 *
 * @example
 * const { values, failures } = await fromAsync(urls)
 *   .map((url, { signal }) => fetch(url, { signal }), { concurrency: 8, retry: 2, timeout: 5000 })
 *   .partition();
 */
export function fromAsync<S>(
  source: AsyncSource<S>,
): AsyncPipeline<Settled<S>, AsyncSourceError<S>, AsyncSourceInput<S>> {
  return pipelineOf(sourceOf(source));
}

/**
 * Starts an async pipeline over the items of a source of arrays, such as pages. It awaits once per array.
 *
 * @example
 * async function* pages() { for (let n = 1; n <= 10; n++) yield await loadPage(n); }
 * await fromBatches(pages()).map(save, { concurrency: 8 }).drain();
 */
export function fromBatches<S>(
  source: AsyncSource<readonly S[] | PromiseLike<readonly S[]>>,
): AsyncPipeline<Settled<S>, AsyncSourceError<S>, AsyncSourceInput<S>> {
  adopt(source);
  if (Array.isArray(source)) source.forEach(silence);
  return pipelineOf({ open: (run, lane) => new ChunkCursor(batchesOf(run, lane, source), 0, () => run.isHalted) });
}

/**
 * For readers. `open` is called once per run, and must end a pending step when its signal fires. With `countsRest`, a
 * halt accounts for the rest of the chunk in hand, as for a page that cannot be read again.
 */
export function fromChunks<T, E, I>(
  open: (signal: AbortSignal) => AsyncIterable<Chunk>,
  { firstIndex = 0, again, countsRest = false }: Pick<Source, 'firstIndex' | 'again'> & { countsRest?: boolean } = {},
): AsyncPipeline<T, E, I> {
  const chunks = {
    [Symbol.asyncIterator](signal: AbortSignal) {
      const iterator = open(signal)[Symbol.asyncIterator]();
      ownIterators.add(iterator);
      return iterator;
    },
  };
  return pipelineOf({
    firstIndex,
    again,
    open: (run, lane) =>
      new ChunkCursor(openAnyCursor(run, lane, chunks), firstIndex, () => countsRest && run.isHalted),
  });
}
