import { addSuppressed, rethrow, ThrownValueError } from '@keepgoing/core';
import { checkFunction, declarationOf, nameOf } from '@keepgoing/core/internal';
import type { Outcome, PipelineError } from '@keepgoing/streams';
import { type Callback, checkNumber, checkOptions, partitionTerminal } from '@keepgoing/streams/internal';
import type { Settled, StageError } from './inference.ts';
import { extend, runPlan } from './plan.ts';
import { RETRY_CHECKS, type RetryOptions } from './policies/retry-policy.ts';
import { ASYNC_RUN_CHECKS, pickOptions } from './policies/run-options.ts';
import { ALONE } from './policies/service-option.ts';
import { type AsyncStageOptions, STAGE_CHECKS } from './policies/stage-options.ts';
import type { AsyncContext } from './run/context.ts';
import { sourceOf } from './sources/source.ts';

type CallOptions<E> = Omit<RetryOptions<E>, 'retries'> &
  Pick<AsyncStageOptions, 'timeout' | 'service'> & {
    /** How many attempts may follow the first. Default 3. */
    retries?: number | undefined;
    signal?: AbortSignal | undefined;
    serviceKey?: unknown;
    cost?: number | undefined;
  };

function withSuppressed(error: unknown, others: readonly unknown[] = []): unknown {
  const own = error instanceof ThrownValueError ? error.cause : error;
  // A string cannot carry a list, and must still come out as itself.
  return Object.isExtensible(own) ? others.reduce(addSuppressed, own) : own;
}

/** Makes one call as a run of one item. `errorOf` picks what a run that was stopped rejects with. */
export async function callAlone(
  call: (value: unknown, context: AsyncContext) => unknown,
  options: AsyncStageOptions,
  signal: AbortSignal | undefined,
  errorOf = ({ cause }: PipelineError): unknown => cause,
): Promise<unknown> {
  const plan = extend({ source: sourceOf([undefined]), last: undefined }, 'map', call, { ...options, name: ALONE });
  const run = runPlan(plan, partitionTerminal(), { signal }) as Promise<Outcome<unknown>>;
  const { values, failures } = await run.catch((thrown: unknown) => {
    const error = thrown as PipelineError;
    throw withSuppressed(errorOf(error), [...error.errors, ...error.suppressedErrors]);
  });
  if (failures[0]) throw withSuppressed(failures[0].error, failures[0].earlierErrors);
  return values[0];
}

/** Where a service gave up, the call's own last error, if it has one. */
function lastError({ cause, suppressedErrors }: PipelineError): unknown {
  return nameOf(cause) === 'ServiceError' && suppressedErrors.length > 0 ? suppressedErrors.at(-1) : cause;
}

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
  const { timeout, service, signal, serviceKey, cost } = options;
  const policy = pickOptions(options, RETRY_CHECKS);
  const declaration = declarationOf(fn);
  const bare = (declaration?.fn ?? fn) as (context: AsyncContext) => unknown;
  const call = (_: unknown, context: AsyncContext): unknown => bare(context);
  const stage = {
    retry: service && Object.keys(policy).length === 0 ? undefined : { retries: 3, ...policy },
    timeout,
    service,
    serviceKey: serviceKey === undefined ? undefined : () => serviceKey,
    cost: cost === undefined ? undefined : () => cost,
  };
  return callAlone(
    declaration ? rethrow(call, ...declaration.classes) : call,
    stage,
    signal,
    lastError,
  ) as Promise<never>;
}
