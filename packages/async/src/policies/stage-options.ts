import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import type { StageOptions } from '@keepgoing/streams';
import {
  type Check,
  checkBoolean,
  checkCount,
  checkNumber,
  checkText,
  hasMethod,
  type Stage,
} from '@keepgoing/streams/internal';
import { checkRateLimit, type RateLimit } from './rate-limit.ts';
import { checkRetry, type RetryOptions, type RetryPolicy, retryPolicy } from './retry-policy.ts';
import { checkDuration } from './timer.ts';

/**
 * The limits and the health of an API or a database, for all that calls it. `defineService` makes one.
 *
 * @example
 * const api: Service = defineService({ name: 'api' });
 */
export interface Service {
  readonly name: string;
}

/** A service brings its own gate, so that a program without one bundles none of it. */
export const openGate = /* @__PURE__ */ Symbol('gate');

function checkService(name: string, value: unknown): void {
  if (!hasMethod(value, openGate)) wrongArgument(name, 'what defineService returns', value);
}

/**
 * The options of every async operator that takes a callback. `E` is what the stage can fail with, and `T` what it gets.
 *
 * @example
 * fromAsync(rows).map(save, { name: 'save', concurrency: 16, retry: 2, timeout: 5000 });
 */
export interface AsyncStageOptions<E = unknown, T = unknown> extends StageOptions {
  /** The most calls at once. Default 1; `Infinity` is allowed. */
  concurrency?: number | undefined;
  /** `false` passes items on as they finish. Default `true`. */
  ordered?: boolean | undefined;
  /** How many finished items may wait behind a slow one or a slow consumer. Default 8 × `concurrency`. */
  buffer?: number | undefined;
  /** How many attempts may follow the first, or the whole policy. An item keeps its slot while it waits. */
  retry?: number | RetryOptions<E> | undefined;
  /** The ms after which an attempt is aborted and abandoned, and fails with a `TimeoutError`. */
  timeout?: number | undefined;
  /** At most `limit` calls start in any `interval` ms of a run, retries included. */
  rateLimit?: RateLimit | undefined;
  /** In a job, stores each answer, so that no resume or `retry` calls for it again. It needs a `name`. */
  remember?: boolean | undefined;
  /** What the callback calls. Outages and 429s are then waited out, and `concurrency` defaults to 256. */
  service?: Service | undefined;
  /** What the call for a value takes from the service's `costLimit`, or from a batch's `maxCost`. Default 1. */
  cost?: ((value: T) => number) | undefined;
  /** Such as the host. Each key has the service's limits, pauses and health to itself. Not on `mapBatch`. */
  serviceKey?: ((value: T) => unknown) | undefined;
  /**
   * Makes at most one call for each key that this gives, in a job also after a crash. For a `map` or a `tap` with a
   * `name` and a `service`. An item whose call may have been executed fails with an `UnsureError`.
   */
  once?: ((value: T) => string | number | bigint) | undefined;
}

/**
 * The options of `mapBatch`. `concurrency`, `buffer` and `rateLimit` count batches here.
 *
 * @example
 * fromAsync(rows).mapBatch(insertAll, { size: 500, maxWait: 1000, isolate: true });
 */
export interface BatchOptions<E = unknown, T = unknown> extends AsyncStageOptions<E, T> {
  /** The most items in a batch. */
  size: number;
  /** The ms after its first item at which a batch starts though it is not full. By default it waits. */
  maxWait?: number | undefined;
  /** Whether a batch that threw is halved and run again until the bad items stand alone. Default `false`. */
  isolate?: boolean | undefined;
  /** The most that the `cost` of a batch's items may add up to, such as tokens or bytes. An item that is over it fails. */
  maxCost?: number | undefined;
}

export const STAGE_CHECKS: Record<keyof AsyncStageOptions, Check> = {
  name: checkText,
  concurrency: (name, value) => checkCount(name, value, 1),
  ordered: checkBoolean,
  buffer: checkCount,
  retry: checkRetry,
  timeout: (name, value) => checkDuration(name, value, 1),
  rateLimit: checkRateLimit,
  remember: checkBoolean,
  service: checkService,
  cost: checkFunction,
  serviceKey: checkFunction,
  once: checkFunction,
};

export const BATCH_CHECKS: Record<keyof BatchOptions, Check> = {
  ...STAGE_CHECKS,
  size: (name, value) => checkCount(name, value, 1),
  maxWait: checkDuration,
  isolate: checkBoolean,
  maxCost: (name, value) => checkNumber(name, value, 'a number above 0', (n) => n > 0),
  serviceKey: (name, value) => wrongArgument(name, 'left out on mapBatch, whose items share one call', value),
};

type Defaulted = 'concurrency' | 'ordered' | 'timeout' | 'remember' | 'size' | 'maxWait' | 'isolate' | 'maxCost';
type Given = Pick<BatchOptions, 'rateLimit' | 'service' | 'cost' | 'serviceKey' | 'once'>;

/** A stage's options, with their defaults. */
export interface Settings extends Readonly<Given & { [K in Defaulted]: NonNullable<BatchOptions[K]> }> {
  /** How many items it may hold, running or finished. */
  readonly window: number;
  /** The same in calls, where each is for a batch. */
  readonly batches: number;
  /** Whether it works ahead of the stages after it. */
  readonly readsAhead: boolean;
  /** How many items it reads while every call is busy. */
  readonly prefetch: number;
  /** Whether a call needs more than to be awaited. */
  readonly guarded: boolean;
  readonly retry: RetryPolicy | undefined;
}

export type AsyncStage = Stage<Settings>;

/** `defaults` are those of the call that makes the stage. Only a `buffer` that the user set has it read while it is busy. */
export function settingsOf(given: Partial<BatchOptions>, defaults?: AsyncStageOptions): Settings {
  const { service, cost, serviceKey, once, maxCost } = given;
  if (maxCost && !cost) throw new TypeError('maxCost needs a cost');
  if (!service && cost && !maxCost) throw new TypeError('cost needs a service, or the maxCost of a batch');
  if (!service && (serviceKey ?? once)) throw new TypeError(`${once ? 'once' : 'serviceKey'} needs a service`);
  const { concurrency = service ? 256 : (defaults?.concurrency ?? 1), ordered = defaults?.ordered ?? true } = given;
  const { buffer = defaults?.buffer ?? 8 * concurrency, retry, timeout = Infinity, rateLimit } = given;
  const { size = 1, maxWait = Infinity, isolate = false, remember = false } = given;
  return {
    concurrency,
    ordered,
    window: (concurrency + buffer) * size,
    batches: concurrency + buffer,
    readsAhead: concurrency > 1 || Boolean(given.buffer ?? defaults?.buffer),
    // A batch grows while it waits.
    prefetch: given.size ? 0 : given.buffer === Infinity ? concurrency : (given.buffer ?? 0),
    guarded: Boolean(retry) || timeout < Infinity || Boolean(rateLimit) || remember || Boolean(service),
    // With no retries, a service sends again only what it surely has refused.
    retry: once ? retryPolicy(0) : retry === undefined ? undefined : retryPolicy(retry),
    timeout,
    rateLimit: rateLimit && { ...rateLimit },
    remember: remember && !once,
    service,
    cost,
    serviceKey,
    once,
    size,
    maxWait,
    isolate,
    maxCost: maxCost ?? Infinity,
  };
}
