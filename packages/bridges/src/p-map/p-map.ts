import { silence } from '@keepgoing/async/internal';
import { hasMethod } from '@keepgoing/streams/internal';
import originalMap, { type Options, pMapKeyed as originalKeyed, pMapSettled, pMapSettledKeyed } from 'p-map';
import { ElementLog } from './element-log.ts';

export * from 'p-map';

type AnyMapper = (element: unknown, indexOrKey: unknown) => unknown;

function collectElements(input: unknown, mapper: AnyMapper, options: Options): Promise<unknown> {
  const log = new ElementLog(options.signal);
  const open = (): object => {
    const iterator = hasMethod(input, Symbol.asyncIterator)
      ? (input as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (silence(input) as Iterable<unknown>)[Symbol.iterator]();
    return { next: () => log.pull(iterator), return: () => iterator.return?.() };
  };
  // p-map awaits a step that is a promise, from either kind of iterator.
  const elements = { [Symbol.iterator]: open } as Iterable<unknown>;
  const map = (element: unknown, index: number): unknown => log.map(index, element, () => mapper(element, index));
  return log.conclude(pMapSettled(elements, map, options));
}

/** A failure's `input` is its `[key, value]` entry, since a value alone could not be run again. */
async function collectKeyed(input: object, mapper: AnyMapper, options: Options): Promise<unknown> {
  const log = new ElementLog(options.signal);
  const entries = entriesOf(input);
  const keys = entries.map(([key]) => key);
  const running = pMapSettledKeyed(
    new Map(entries.map((entry, index) => [index, log.read(index, entry, entry[1])])),
    (value, index) => log.map(index, [keys[index], value], () => mapper(value, keys[index])),
    options,
  );
  return log.conclude(running, (succeeded): unknown => {
    const mapped = new Map(succeeded.map(({ index, result }) => [keys[index], result]));
    return input instanceof Map ? mapped : Object.setPrototypeOf(Object.fromEntries(mapped), null);
  });
}

function entriesOf(input: object): [unknown, unknown][] {
  if (input instanceof Map) return [...input];
  const own: Record<PropertyKey, unknown> = { ...input };
  return Reflect.ownKeys(own).map((key) => [key, own[key]]);
}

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
