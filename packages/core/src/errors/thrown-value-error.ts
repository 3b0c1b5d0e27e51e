import { messageOf } from '../values/describe.ts';
import { isError } from '../values/inspect.ts';
import { LightError } from './light-error.ts';

/**
 * Stands for a thrown value that was not an error, where an `Error` was promised. The value is its `cause`.
 * It has no stack, since the place of the throw is not known.
 * @example
 * const result = attempt(() => { throw 404; });
 * if (!result.ok && result.error instanceof ThrownValueError) console.log(result.error.cause); // 404
 */
export class ThrownValueError extends LightError {
  override name = 'ThrownValueError';
}

/** An error as it is, and any other thrown value inside a `ThrownValueError`. */
export function toError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new ThrownValueError(messageOf(thrown), { cause: thrown });
}
