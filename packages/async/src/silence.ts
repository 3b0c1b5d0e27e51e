import { isResult } from '@keepgoing/core';

export function ignore(): void {
  // Its caller says why.
}

/**
 * Marks the promises in an array or a set as handled. They are awaited one by one, and a later one may reject first.
 * Other thenables are left alone, since `then` may be what starts their work.
 */
export function silence<T>(collection: T): T {
  const values = isResult(collection) && collection.ok ? collection.value : collection;
  if (Array.isArray(values) || values instanceof Set) {
    for (const value of values as Iterable<unknown>) if (value instanceof Promise) value.catch(ignore);
  }
  return collection;
}
