import { err, type Err, isResult, LightError } from '@keepgoing/core';
import { describe, isThenable, messageOf, toError } from '@keepgoing/core/internal';
import { type Listing, RecordError } from '@keepgoing/files/internal';
import type { RecordOrigin } from '../output/reject.ts';
import type { Key, SourceKind } from '../store/state.ts';
import { fromStored, toStored } from '../store/stored-value.ts';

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

export interface List {
  records: readonly unknown[];
  /** For a list of paths: the file of each record. */
  files?: Awaited<ReturnType<Listing>> | undefined;
}

/** Items as a pipeline would take them in: a promise or an `ok` stands for its value. */
export async function settled(items: readonly unknown[]): Promise<unknown[]> {
  const orError = (item: unknown): unknown => Promise.resolve(item).catch((error: unknown) => err(toError(error)));
  const values = items.some(isThenable) ? await Promise.all(items.map(orError)) : items;
  return Array.from(values, (value) => (isResult(value) && value.ok ? value.value : value));
}

/** The `raw` text of a record of a job's own source. A path is its own. */
export function rawOf({ kind }: SourceKind, record: unknown, what: string): string {
  return kind === 'paths' ? (record as string) : toStored(record, what);
}

/** Makes the way back, which gives an `err` for a text that was edited wrongly. */
export function parserOf(source: SourceKind | undefined): (raw: string) => unknown {
  return (raw) => {
    try {
      return source?.kind === 'paths' ? raw : fromStored(raw);
    } catch (error) {
      return err(new RecordError('INVALID_JSON', messageOf(error)));
    }
  };
}

/** The job's `key`. Without one, a path is its own. */
export function keyIn(source: SourceKind | undefined, key: KeyFunction | undefined): KeyFunction | undefined {
  return key ?? (source?.kind === 'paths' ? (path) => path : undefined);
}
