import { checkFunction, withCallersPlace } from '@keepgoing/core/internal';
import { adapt, addStage, type Callback, checkNumber, checkOptions } from '@keepgoing/streams/internal';
import { singleCall } from './calls/single-call.ts';
import type { Settled, StageError } from './inference.ts';
import { RETRY_CHECKS, type RetryOptions, retryPolicy } from './policies/retry-policy.ts';
import { ASYNC_RUN_CHECKS, pickOptions } from './policies/run-options.ts';
import { type AsyncStageOptions, settingsOf, STAGE_CHECKS } from './policies/stage-options.ts';
import type { AsyncContext } from './run/context.ts';

type CallOptions<E> = Omit<RetryOptions<E>, 'retries'> &
  Pick<AsyncStageOptions, 'timeout' | 'service'> & {
    /** How many attempts may follow the first. Default 3. */
    retries?: number | undefined;
    signal?: AbortSignal | undefined;
    serviceKey?: unknown;
    cost?: number | undefined;
  };

/**
 * Makes one call, with retries and no pipeline. It rejects with the last error as itself, and the earlier ones as its
 * suppressed errors. A returned `err` counts as a throw.
 *
 * @example
 * const reply = await retry(({ signal }) => checkStatus(fetch(url, { signal })), { retries: 5, timeout: 10_000 });
 */
export function retry<R, X = Error>(
  fn: Callback<[context: AsyncContext], R, X>,
  options: CallOptions<NoInfer<StageError<R, X, number>>> = {},
): Promise<Settled<R>> {
  checkFunction('fn', fn);
  checkOptions(options, {
    ...RETRY_CHECKS,
    timeout: STAGE_CHECKS.timeout,
    service: STAGE_CHECKS.service,
    signal: ASYNC_RUN_CHECKS.signal,
    serviceKey: () => undefined,
    cost: (name, value) => checkNumber(name, value, 'a number from 0', (n) => n >= 0),
  });
  const { timeout, service } = options;
  const policy = pickOptions(options, RETRY_CHECKS);
  const retry = service && Object.keys(policy).length === 0 ? undefined : retryPolicy(policy);
  const call = adapt(fn, (bare) => (_, context) => bare(context));
  const stage = addStage(undefined, 'map', call, 'retry', { ...settingsOf({ timeout, service }), retry });
  const mark = new Error();
  return singleCall('single', stage, options).catch((error: unknown) => {
    throw withCallersPlace(error, mark);
  }) as Promise<never>;
}
