import { declarationOf, err, isOneOf, isResult, isThenable, ok, toError } from '@keepgoing/core/internal';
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
  const declared = declarationOf(fn);
  const call = (declared?.fn ?? fn) as (value: unknown) => unknown;
  const results: Results = [];
  try {
    for (const value of unpackValues(request)) {
      const pause = between?.();
      if (pause) await pause;
      try {
        let returned = call(value);
        if (isThenable(returned)) returned = await returned;
        results.push(isResult(returned) ? returned : ok(returned));
      } catch (thrown) {
        if (declared && !isOneOf(thrown, declared.classes)) throw thrown;
        results.push(err(declared ? thrown : toError(thrown)));
      }
    }
    return packResults(results);
  } catch (thrown) {
    return packDefect(thrown);
  }
}
