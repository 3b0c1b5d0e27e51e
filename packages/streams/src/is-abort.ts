import { causes } from '@keepgoing/core';
import { nameOf } from '@keepgoing/core/internal';

/** Whether `error` is `reason` or an `AbortError`, or was caused by one. */
export function isAbortWith(error: unknown, reason: unknown): boolean {
  return causes(error).some((cause) => cause === reason || nameOf(cause) === 'AbortError');
}
