import { type Cursor, hasMethod, wrongSource } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner } from '../run/scheduler.ts';
import { isAsyncSource, openAnyCursor } from './open-cursor.ts';
import { silence } from './silence.ts';

export interface Source {
  open(run: AsyncRun, lane: Runner): Cursor;
  /** What holds the items, if their number can be read from it. */
  readonly collection?: unknown;
  readonly firstIndex?: number;
}

/** Checks a source, and keeps what fails in it before the terminal is called from crashing the process. */
export function adopt(source: unknown): void {
  if (!isAsyncSource(source) && !hasMethod(source, Symbol.iterator)) {
    wrongSource('an iterable, an async iterable or a stream', source);
  }
  silence(source);
}

export function sourceOf(collection: unknown): Source {
  adopt(collection);
  return { collection, open: (run, lane) => openAnyCursor(run, lane, collection) };
}
