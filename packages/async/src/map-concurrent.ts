import type { Result } from '@keepgoing/core';
import { type Failure, type Outcome, type Terminal, terminals } from '@keepgoing/streams/internal';
import type { AsyncSourceError, AsyncSourceInput } from './from-async.ts';
import type { AsyncSource, Fn, ItemOf, OptionsFor, Settled, StageError } from './inference.ts';
import { runPlan } from './plan.ts';
import type { AsyncRunOptions } from './policies/run-options.ts';
import { sourceOf } from './sources/source.ts';

/** The options of one stage and of its run. */
type MapOptions<S, R, X, Ms extends number, Self> = OptionsFor<R, X, Ms, ItemOf<Self, Settled<S>>> &
  AsyncRunOptions<NoInfer<AsyncSourceError<S> | StageError<R, X, Ms>>, NoInfer<AsyncSourceInput<S>>>;

/** Every value is kept anyway, so there is no reason to idle behind a slow item. */
const DEFAULTS = { concurrency: 16, buffer: Infinity };

function mapInto(terminal: Terminal, input: unknown, fn: unknown, options: object): unknown {
  const plan = { source: sourceOf(input), last: undefined, parts: undefined, defaults: DEFAULTS };
  terminal.stage = ['map', fn];
  return runPlan(plan, terminal, options, true);
}

/**
 * Runs `fn` over every item, 16 at a time unless `concurrency` says otherwise, and gives the values, the failures
 * and a summary.
 *
 * @example
 * const { values, failures } = await mapConcurrent(urls, (url, { signal }) => fetch(url, { signal }), { retry: 2 });
 */
export function mapConcurrent<S, R, X = Error, Ms extends number = never, Self = unknown>(
  this: Self,
  input: AsyncSource<S>,
  fn: Fn<Settled<S>, Settled<S>, R, X>,
  options: MapOptions<S, R, X, Ms, Self> = {},
): Promise<Outcome<Settled<R>, AsyncSourceError<S> | StageError<R, X, Ms>, AsyncSourceInput<S>>> {
  return mapInto(terminals.partition(), input, fn, options) as Promise<never>;
}

/**
 * Like `mapConcurrent`, but gives just the values; or, once all items have run, rejects with a `PipelineError` that
 * holds them and every failure.
 *
 * @example
 * const pages = await mapAll(urls, (url, { signal }) => fetch(url, { signal }), { concurrency: 4 });
 */
export function mapAll<S, R, X = Error, Ms extends number = never, Self = unknown>(
  this: Self,
  input: AsyncSource<S>,
  fn: Fn<Settled<S>, Settled<S>, R, X>,
  options: MapOptions<S, R, X, Ms, Self> = {},
): Promise<Settled<R>[]> {
  return mapInto(terminals.toArray(), input, fn, options) as Promise<never>;
}

/**
 * Like `mapConcurrent`, but gives one Result for each item, in its place.
 *
 * @example
 * const results = await mapSettled(urls, (url, { signal }) => fetch(url, { signal }));
 * results.forEach((result, i) => console.log(urls[i], result.ok ? result.value.status : result.error.error));
 */
export function mapSettled<S, R, X = Error, Ms extends number = never>(
  input: AsyncSource<S>,
  fn: Fn<Settled<S>, Settled<S>, R, X>,
  options: MapOptions<S, R, X, Ms, object> = {},
): Promise<Result<Settled<R>, Failure<AsyncSourceError<S> | StageError<R, X, Ms>, AsyncSourceInput<S>>>[]> {
  if (options.once) throw new TypeError('once skips items, so mapSettled would have no Result for them');
  return mapInto(terminals.settled(), input, fn, options) as Promise<never>;
}
