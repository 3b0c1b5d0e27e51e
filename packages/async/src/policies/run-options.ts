import { checkFunction } from '@keepgoing/core/internal';
import { type Check, RUN_CHECKS, type RunOptions } from '@keepgoing/streams/internal';
import { checkDuration } from './timer.ts';

/**
 * The last argument of every async terminal.
 *
 * @example
 * await fromAsync(rows).map(save).drain({ signal: AbortSignal.timeout(60_000), gracePeriod: 1000 });
 */
export interface AsyncRunOptions<E = unknown, I = unknown> extends RunOptions<E, I> {
  /** The ms that a stop waits for running callbacks and for the source to close. Default 5,000. */
  gracePeriod?: number | undefined;
  /** Is told of each retry, and of a service's pauses and outages. */
  onEvent?: ((event: RunEvent) => unknown) | undefined;
}

/**
 * What `onEvent` is told. More types may come.
 *
 * @example
 * await mapConcurrent(urls, load, { retry: 2, onEvent: ({ type, stage }) => console.log(type, stage) });
 */
export interface RunEvent {
  /** An item goes again; a service asks all calls to wait; it is out; it answers again after an outage. */
  type: 'retry' | 'pause' | 'outage' | 'recovered' | (string & {});
  stage: string;
  /** Of the item, or of the first in its batch. */
  index?: number;
  /** The service's name. */
  service?: string;
  /** The `serviceKey`. */
  key?: unknown;
  /** The ms of the backoff or the pause. */
  wait?: number;
  error?: unknown;
}

export const GRACE_PERIOD = 5000;

export const ASYNC_RUN_CHECKS: Record<keyof AsyncRunOptions, Check> = {
  ...RUN_CHECKS,
  gracePeriod: checkDuration,
  onEvent: checkFunction,
};

/** Those of `options` that are set, and whose names `known` has. */
export function pickOptions(options: object, known: object): object {
  return Object.fromEntries(Object.entries(options).filter(([key, value]) => key in known && value !== undefined));
}
