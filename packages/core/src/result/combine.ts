import { wrongArgument } from '../values/arguments.ts';
import { isRecord } from '../values/inspect.ts';
import { withErrorJSON } from '../values/to-data.ts';
import { asResult, err, type ErrOf, isResult, ok, type Result, type ValueOf } from './result.ts';

type Values<T> = { -readonly [K in keyof T]: ValueOf<T[K]> } & {};

/** One entry of the error list. There is none for a key that cannot fail. */
type Entry<K, E> = [E] extends [never] ? never : { key: K; error: E };

type EntryOf<T> = T extends readonly unknown[]
  ? Entry<number, ErrOf<T[number]>>
  : { [K in keyof T]-?: Entry<K extends number ? `${K}` : K, ErrOf<T[K]>> }[keyof T];

/**
 * Joins an array or a record of Results: every value in the same shape, or else every error with its key.
 * What is no Result counts as a value.
 * @example
 * combine({ name: ok('Ada'), age: err('no number') }); // err([{ key: 'age', error: 'no number' }])
 */
export function combine<T extends readonly [] | object>(results: T): Result<Values<T>, EntryOf<T>[]>;
export function combine(results: unknown): unknown {
  const isList = Array.isArray(results);
  if (!isList && (!isRecord(results) || isResult(results))) wrongArgument('results', 'an array or a record', results);
  const values: [PropertyKey, unknown][] = [];
  const errors: { key: PropertyKey; error: unknown }[] = [];
  for (const [key, entry] of isList ? results.entries() : Object.entries(results)) {
    const result = asResult(entry);
    if (result.ok) values.push([key, result.value]);
    else errors.push(withErrorJSON({ key, error: result.error }));
  }
  if (errors.length) return err(errors);
  return ok(isList ? values.map(([, value]) => value) : Object.fromEntries(values));
}
