import { hasMethod } from '@keepgoing/streams/internal';
import originalMap, { type Options, pMapKeyed as originalKeyed } from 'p-map';
import { type AnyMapper, collectElements, collectKeyed } from './collect.ts';

export * from 'p-map';

/** p-map takes any falsy `stopOnError` but `undefined` for `false`. A wrong mapper is left for it to refuse. */
function keepsGoing(mapper: unknown, options: Options | undefined): options is Options {
  const { stopOnError = true } = options ?? {};
  return !stopOnError && typeof mapper === 'function';
}

/**
 * p-map's `pMap`. With `stopOnError: false` it rejects with a `PipelineError`, which holds the `values` of the other
 * elements and each failure's `input` and `index`.
 *
 * @example
 * const pages = await pMap(urls, (url) => fetch(url), { concurrency: 4, stopOnError: false });
 */
const pMap: typeof originalMap = (input, mapper, options) =>
  keepsGoing(mapper, options) && (hasMethod(input, Symbol.asyncIterator) || hasMethod(input, Symbol.iterator))
    ? (collectElements(input, mapper as AnyMapper, options) as Promise<never>)
    : originalMap(input, mapper, options);

export default pMap;

/**
 * p-map's `pMapKeyed`. With `stopOnError: false` it rejects with a `PipelineError`, whose `partial` has the keys that
 * succeeded, and whose failures have their `[key, value]` as `input`.
 *
 * @example
 * const { user, posts } = await pMapKeyed({ user: userUrl, posts: postsUrl }, load, { stopOnError: false });
 */
export const pMapKeyed: typeof originalKeyed = (input, mapper, options) =>
  keepsGoing(mapper, options) && Object(input) === input
    ? (collectKeyed(input, mapper as AnyMapper, options) as Promise<never>)
    : originalKeyed(input, mapper, options);
