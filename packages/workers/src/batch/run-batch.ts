import { type Result, safe } from '@keepgoing/core';
import { packDefect, packResults, type Results, unpackValues } from './wire.ts';

export type ItemFunction = (value: never) => unknown;

/**
 * The far end of a batch: calls `fn` for one item after another, and judges each call as a `map` stage does.
 * `between` runs before each item. A throw from it ends the batch.
 */
export async function runBatch(
  fn: ItemFunction,
  request: Uint8Array,
  between?: () => Promise<void> | undefined,
): Promise<Uint8Array> {
  const call = safe(fn) as (value: unknown) => Result<unknown> | Promise<Result<unknown>>;
  const results: Results = [];
  try {
    for (const value of unpackValues(request)) {
      const pause = between?.();
      if (pause) await pause;
      const result = call(value);
      results.push(result instanceof Promise ? await result : result);
    }
    return packResults(results);
  } catch (thrown) {
    return packDefect(thrown);
  }
}
