import { causes, LightError } from '@keepgoing/core';
import { nameOf } from '@keepgoing/core/internal';

/** What work is aborted with when the run stops for a reason of its own. */
export class AbortError extends LightError {
  override readonly name = 'AbortError';
}

/** Whether `error` is an `AbortError` or the reason of `signal`, or was caused by one. */
export function answersAbort(error: unknown, signal: AbortSignal | undefined): boolean {
  return causes(error).some((cause) => nameOf(cause) === 'AbortError' || (signal?.aborted && cause === signal.reason));
}
