import { LightError } from '@keepgoing/core';

/**
 * What an attempt fails with when it outlasts its stage's `timeout`. It has no stack trace.
 *
 * @example
 * const { failures } = await mapConcurrent(urls, load, { timeout: 5000 });
 * const slow = failures.filter(({ error }) => error instanceof TimeoutError);
 */
export class TimeoutError extends LightError {
  override readonly name = 'TimeoutError';
}
