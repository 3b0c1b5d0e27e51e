import { checkFunction, describe, wrongArgument } from '@keepgoing/core/internal';
import { addStage, checkOptions } from '@keepgoing/streams/internal';
import type { AsyncPipeline } from './async-pipeline.ts';
import { singleCall } from './calls/single-call.ts';
import { type AsyncSourceError, type AsyncSourceInput, fromChunks } from './from-async.ts';
import type { Answer, Settled } from './inference.ts';
import { type AsyncStageOptions, settingsOf, STAGE_CHECKS } from './policies/stage-options.ts';
import type { AsyncContext } from './run/context.ts';
import { SeenCursors } from './sources/seen-cursors.ts';
import { silence } from './sources/silence.ts';

/** A `next` of `undefined` or `null` says that this page is the last. */
export type Page<S = unknown, Cursor = unknown> = { items: readonly S[]; next?: Cursor | null | undefined };

type PageOptions = Pick<AsyncStageOptions, 'retry' | 'timeout' | 'service'>;

/** Fetches the pages from the one at `cursor` on, each when it is asked for. */
export type Pages = (cursor: unknown, signal: AbortSignal) => AsyncIterable<Page>;

function endless(cursor: unknown, next: unknown): Error {
  const advice = cursor === '' ? '; write next || undefined' : '';
  return new Error(
    `the pages would never end: the cursor ${describe(next)} came back, after ${describe(cursor)}${advice}`,
  );
}

/**
 * Starts an async pipeline over the items of a paged API or query. `fetchPage` gets `undefined` first, and then each
 * page's `next`, until that is `undefined` or `null`. As a job's `source`, it can be resumed.
 *
 * @example
 * const users = fromPages(async (after: number = 0) => {
 *   const items = await loadUsers({ after, limit: 500 });
 *   return { items, next: items.at(-1)?.id };
 * });
 */
export function fromPages<S, Cursor = unknown>(
  fetchPage: (cursor: Cursor | undefined, context: AsyncContext) => Answer<Page<S, Cursor>>,
  options: PageOptions = {},
): AsyncPipeline<Settled<S>, AsyncSourceError<S>, AsyncSourceInput<S>> {
  checkFunction('fetchPage', fetchPage);
  const { retry, timeout, service } = STAGE_CHECKS;
  checkOptions(options, { retry, timeout, service });
  const settings = settingsOf(options);

  async function fetchAt(cursor: unknown, signal: AbortSignal): Promise<Page> {
    const call = (_: unknown, context: AsyncContext): unknown => fetchPage(cursor as Cursor, context);
    const page = await singleCall('page', addStage(undefined, 'map', call, 'fetchPage', settings), { signal });
    const { items, next } = (page ?? {}) as Partial<Page>;
    if (!Array.isArray(items)) wrongArgument('what fetchPage returns', '{ items, next } with an array of items', page);
    return { items: silence(items), next: next ?? undefined };
  }

  async function* pages(first: unknown, signal: AbortSignal): AsyncIterable<Page> {
    const seen = new SeenCursors();
    if (first !== undefined) seen.repeats(first);
    // A job that resumes at "" must know the first page when it is given that again.
    if (first === '') seen.repeats((await fetchAt(undefined, signal)).next);
    let cursor = first;
    do {
      const page = await fetchAt(cursor, signal);
      // It is most likely that earlier page again, so its items are not run.
      if (seen.repeats(page.next)) throw endless(cursor, page.next);
      yield page;
      cursor = page.next;
    } while (cursor !== undefined);
  }

  return fromChunks((signal) => pages(undefined, signal), { countsRest: true, again: { pages } });
}
