import { ignore, isResult } from '@keepgoing/core/internal';
import { hasMethod } from '@keepgoing/streams/internal';

export interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  /** Set on the request that an HTTP server got. */
  readonly method?: unknown;
  on(event: string, listener: () => void): unknown;
  destroy(error: unknown, done: (error?: unknown) => void): unknown;
}

export function isNodeStream(source: unknown): source is NodeStream {
  return hasMethod(source, 'destroy') && hasMethod(source, 'on') && hasMethod(source, Symbol.asyncIterator);
}

function silenceAll(values: readonly unknown[]): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'object' && value instanceof Promise) value.catch(ignore);
  }
}

/**
 * Keeps what fails in a collection before it is read from crashing the process; the error is met when its turn comes.
 * That is the promises in an array or a set, and a Node stream. Other thenables are left alone, since `then` may be
 * what starts their work.
 */
export function silence<T>(collection: T): T {
  const values = isResult(collection) && collection.ok ? collection.value : collection;
  if (Array.isArray(values)) silenceAll(values);
  else if (values instanceof Set) silenceAll([...values]);
  else if (isNodeStream(values)) values.on('error', ignore);
  return collection;
}
