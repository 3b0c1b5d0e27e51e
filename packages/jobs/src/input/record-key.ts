import { err, type Err, isResult, LightError } from '@keepgoing/core';
import { describe, messageOf } from '@keepgoing/core/internal';
import type { RecordOrigin } from '../output/reject.ts';
import type { Key } from '../store/state.ts';

export type KeyFunction = (record: unknown) => unknown;

/** Fails a record of a list that its key does not tell from the others. */
class KeyError extends LightError {
  override readonly name = 'KeyError';
}

export function repeatedKey(key: Key): Err<Error> {
  return err(new KeyError(`an earlier record has the key ${describe(key)}`));
}

/** The record's key, or why it has none. A record that came as an error has that for a reason. */
export function keyOf(key: KeyFunction, record: unknown): Key | Err<unknown> {
  if (isResult(record) && !record.ok) return record;
  try {
    const found = key(record);
    if (typeof found === 'string' || Number.isFinite(found)) return found as Key;
    if (typeof found === 'bigint') return String(found);
    return err(new KeyError(`key must give a string or a number; received ${describe(found)}`));
  } catch (cause) {
    return err(new KeyError(`key threw: ${messageOf(cause)}`, { cause }));
  }
}

export function isKey(found: Key | Err<unknown> | undefined): found is Key {
  return found !== undefined && typeof found !== 'object';
}

/** Adds the key, if the record has one. It is read again from its text, since a callback may have changed it. */
export function withKey(origin: RecordOrigin, parse: (raw: string) => unknown, key?: KeyFunction): RecordOrigin {
  const found = key && keyOf(key, parse(origin.raw));
  if (isKey(found)) origin.key = found;
  return origin;
}
