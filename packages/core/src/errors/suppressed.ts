import { aggregate } from './aggregate.ts';
import { nameOf } from '../values/describe.ts';
import { defineField, read } from '../values/inspect.ts';

/**
 * Keeps `other` on `error`, in an enumerable `suppressedErrors` list, and returns `error`. If `error` cannot carry
 * a list (it is frozen, or no object), returns an `AggregateError` of both: so always use what is returned.
 * @example
 * try { close(); } catch (closeError) { throw addSuppressed(error, closeError); }
 */
export function addSuppressed<E>(error: E, other: unknown): E | AggregateError {
  try {
    if ([error, ...getSuppressed(error)].includes(other)) return error;
    return defineField(error, 'suppressedErrors', [...listOf(error), other], true);
  } catch {
    return aggregate([error, other]);
  }
}

/**
 * The errors that `addSuppressed` put on `error`, after the `suppressed` of a native `SuppressedError`.
 * @example
 * for (const other of getSuppressed(error)) console.warn('also:', other);
 */
export function getSuppressed(error: unknown): unknown[] {
  return [...(nameOf(error) === 'SuppressedError' ? [read(error, 'suppressed')] : []), ...listOf(error)];
}

function listOf(error: unknown): unknown[] {
  return [read(error, 'suppressedErrors') ?? []].flat();
}
