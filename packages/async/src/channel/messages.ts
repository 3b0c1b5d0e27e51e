// What a service says to people.
import { describe, printable } from '@keepgoing/core/internal';
import { formatReason, reasonOf } from '@keepgoing/streams/internal';
import type { Trouble } from './health.ts';
import { ServiceError } from './service-error.ts';

export function duration(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  return seconds < 120
    ? `${seconds} s`
    : seconds < 7200
      ? `${Math.round(seconds / 60)} min`
      : `${Math.round(seconds / 3600)} h`;
}

export function labelOf(name: string, key: unknown): string {
  return (
    printable(name, 60) +
    (key === undefined ? '' : ` (${typeof key === 'string' ? printable(key, 60) : describe(key)})`)
  );
}

/** An error in a word or two. */
export function briefly(error: unknown): string {
  const reason = reasonOf(error);
  return printable(reason.code ?? reason.message, 60) || reason.kind;
}

const HOW_TO_BLAME = 'If the items are at fault after all, say so with the blame option of defineService.';

export function fatalError(label: string, cause: unknown): ServiceError {
  // A `retry` inside the callback has said why already.
  if (cause instanceof ServiceError) return cause;
  return new ServiceError(
    'fatal',
    `no call to ${label} can succeed: ${formatReason(reasonOf(cause))}. ${HOW_TO_BLAME}`,
    { cause },
  );
}

export function outageError(label: string, { error: cause, since }: Trouble, now: number): ServiceError {
  const message = `${label} gave no answer for ${duration(now - since)}: ${formatReason(reasonOf(cause))}. ${HOW_TO_BLAME}`;
  return new ServiceError('outage', message, { cause });
}

export function bannedError(label: string, cause: unknown, ms: number): ServiceError {
  const time = new Date(Math.min(Date.now() + ms, 8.64e15)).toISOString();
  const message = `${label} asks to wait ${duration(ms)}, which is longer than outageTimeout; come back at ${time}: ${formatReason(reasonOf(cause))}. ${HOW_TO_BLAME}`;
  return new ServiceError('outage', message, { cause });
}

export function deadlockError(label: string, ms: number): ServiceError {
  return new ServiceError(
    'outage',
    `retry waited ${duration(ms)} for a place at ${label}, and no call ended. A callback must not call retry on its own stage's service, since it holds a place that it would wait for.`,
  );
}
