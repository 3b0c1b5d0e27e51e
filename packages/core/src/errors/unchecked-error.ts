import { messageOf } from '../values/describe.ts';
import { read } from '../values/inspect.ts';

/**
 * Carries a failure, its `cause`, through code whose types do not mention it. Thrown by `unchecked` and `get`.
 * @example
 * try { err('empty').get(); } catch (error) { if (error instanceof UncheckedError) console.log(error.cause); }
 */
export class UncheckedError extends Error {
  override name = 'UncheckedError';
}

/** Goes by the name, so that two copies of the library agree. */
export function isUnchecked(error: unknown): error is UncheckedError {
  return read(error, 'name') === 'UncheckedError';
}

export function toUnchecked(error: unknown): UncheckedError {
  return isUnchecked(error) ? error : new UncheckedError(messageOf(error), { cause: error });
}
