// What the entry does for `stopOnError: false`. p-map's settled functions schedule as its others do, and reject only
// for a stop or a wrong argument, so that no rejection has to be told from p-map's own AggregateError.
import { isThenable } from '@keepgoing/core/internal';
import { hasMethod, type Stop } from '@keepgoing/streams/internal';
import { type Options, pMapSettled, pMapSettledKeyed } from 'p-map';
import { silence } from '@keepgoing/async/internal';
import { ElementLog } from './element-log.ts';

export type AnyMapper = (element: unknown, indexOrKey: unknown) => unknown;

type Step = IteratorResult<unknown>;

export async function collectElements(input: unknown, mapper: AnyMapper, options: Options): Promise<unknown> {
  const log = new ElementLog(options.signal);
  let pulls = 0;
  const open = (): object => {
    const iterator = hasMethod(input, Symbol.asyncIterator)
      ? (input as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (silence(input) as Iterable<unknown>)[Symbol.iterator]();
    const next = (): Step | Promise<Step> => {
      // An element's index is that of its pull, in whatever order the pulls settle.
      const index = pulls++;
      const note = (step: Step): Step => {
        if (!step.done) return { value: log.read(index, step.value, step.value) };
        log.endAt(index);
        return step;
      };
      const step = iterator.next();
      return isThenable(step) ? Promise.resolve(step).then(note) : note(step);
    };
    return { next, return: () => iterator.return?.() };
  };
  const stop = await pMapSettled(
    // p-map awaits a step that is a promise, from either kind of iterator.
    { [Symbol.iterator]: open } as Iterable<unknown>,
    (element, index) => log.map(index, element, () => mapper(element, index)),
    options,
  ).then(
    () => undefined,
    (cause: unknown): Stop => {
      const aborted = log.abortedBy(cause);
      if (!aborted && pulls === 0) throw cause;
      return aborted ?? { reason: 'source', cause };
    },
  );
  return log.conclude(stop);
}

function entriesOf(input: object): [unknown, unknown][] {
  if (input instanceof Map) return [...input];
  const own: Record<PropertyKey, unknown> = { ...input };
  return Reflect.ownKeys(own).map((key) => [key, own[key]]);
}

/** A failure's `input` is its `[key, value]` entry, since a value alone could not be run again. */
export async function collectKeyed(input: object, mapper: AnyMapper, options: Options): Promise<unknown> {
  const log = new ElementLog(options.signal);
  const entries = entriesOf(input);
  const keys = entries.map(([key]) => key);
  const stop = await pMapSettledKeyed(
    new Map(entries.map((entry, index) => [index, log.read(index, entry, entry[1])])),
    (value, index) => log.map(index, [keys[index], value], () => mapper(value, keys[index])),
    options,
  ).then(
    () => undefined,
    (cause: unknown) => log.abortedBy(cause) ?? Promise.reject(cause),
  );
  return log.conclude(stop, (values, indexes): unknown => {
    const mapped = new Map(indexes.map((index, offset) => [keys[index], values[offset]]));
    return input instanceof Map ? mapped : Object.setPrototypeOf(Object.fromEntries(mapped), null);
  });
}
