// --log json: everything on stderr is one JSON object a line.
import type { AsyncRunOptions } from '@keepgoing/async';
import { serializeError } from '@keepgoing/core';
import { messageOf } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';
import { jsonLine } from './terminal.ts';

type Level = 'info' | 'warn' | 'error';

/** The way to stderr, once the log is on. */
let write: ((text: string, done?: () => void) => boolean) | undefined;

export const logsJson = (): boolean => write !== undefined;

function lineOf(level: Level, type: string, fields: object): string {
  return jsonLine({ time: new Date().toISOString(), level, type, ...fields });
}

export function log(level: Level, type: string, fields: object): void {
  write?.(lineOf(level, type, fields));
}

/** Plain text, as it is to be written to stderr. */
export function forStderr(text: string): string {
  const message = text.replace(/\n$/, '');
  if (!write || message === '') return write ? '' : text;
  const level = /^error\b/i.test(message) ? 'error' : /^notice\b/.test(message) ? 'warn' : 'info';
  return lineOf(level, 'message', { message });
}

/** From now on, what the command, the job or Node writes to stderr is a `message` of the log. */
export function startJsonLog(): void {
  const plain = (write = process.stderr.write.bind(process.stderr));
  process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const done = rest.find((each) => typeof each === 'function') as (() => void) | undefined;
    return plain(forStderr(Buffer.from(chunk).toString()), done);
  };
}

function brief(error: unknown): object {
  const { name, code } = Object(serializeError(error)) as { name?: unknown; code?: unknown };
  return { name, code, message: messageOf(error).slice(0, 2000) };
}

/** A reject is without its `raw`, since a log is no place for the data; and an event without its service key, which may be a token. */
export const LOGGING: Pick<AsyncRunOptions, 'onFailure' | 'onEvent'> = {
  onFailure({ index, key, location, stage, attempts, error }: Failure & { key?: unknown }) {
    log('warn', 'reject', { index, key, ...location, stage, attempts, error: brief(error) });
  },
  onEvent({ type, stage, index, service, wait, error }) {
    const level = type === 'outage' ? 'warn' : 'info';
    log(level, type, { stage, index, service, wait, error: error === undefined ? undefined : brief(error) });
  },
};
