// What --log json says of a run as it goes.
import type { AsyncRunOptions } from '@keepgoing/async';
import { serializeError } from '@keepgoing/core';
import { messageOf } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';
import { log } from '../shell/json-log.ts';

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
