import { addSuppressed } from '../errors/suppressed.ts';
import type { Err } from './result.ts';

/** More errors came after `failed`. It stays the answer only if its error can carry them; else all are thrown. */
export function despite<E>(failed: Err<E>, ...others: unknown[]): Err<E> {
  const all = others.reduce(addSuppressed, failed.error);
  if (!Object.is(all, failed.error)) throw all;
  return failed;
}
