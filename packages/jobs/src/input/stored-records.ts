import { err, isResult } from '@keepgoing/core';
import { isThenable, messageOf, toError } from '@keepgoing/core/internal';
import { RecordError } from '@keepgoing/files';
import type { Listing } from '@keepgoing/files/internal';
import type { SourceKind } from '../store/state.ts';
import { fromStored, toStored } from '../store/stored-value.ts';
import type { KeyFunction } from './record-key.ts';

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
