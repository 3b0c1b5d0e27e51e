import { nameOf, type Result } from '@keepgoing/core/internal';
import { type Callback, checkOptions, type Failure, type Outcome, PipelineError } from '@keepgoing/streams/internal';
import { AsyncIterableX } from 'ix/asynciterable';
import { type AsyncContext, type AsyncPipeline, type AsyncRunOptions, fromAsync } from '@keepgoing/async';
import {
  ASYNC_RUN_CHECKS,
  type AsyncSourceError,
  type AsyncSourceInput,
  type OptionsFor,
  type Settled,
  type StageError,
} from '@keepgoing/async/internal';

/** What items `S` become through a callback that returns `R` and throws `X`. */
type Mapped<S, R, X, Ms> = AsyncIterableX<
  Result<Settled<R>, Failure<AsyncSourceError<S> | StageError<R, X, Ms>, AsyncSourceInput<S>>>
>;

type RunOptionsFor<S> = AsyncRunOptions<NoInfer<AsyncSourceError<S>>, NoInfer<AsyncSourceInput<S>>>;

/** ix's signal goes only up the pipe. A `withAbort` before us shows as a source that throws, and is still an abort. */
function rethrowAbort(error: unknown): never {
  const aborted = error instanceof PipelineError && error.reason === 'source' && nameOf(error.cause) === 'AbortError';
  throw aborted ? new PipelineError(error, { reason: 'aborted', cause: error.cause }) : error;
}

/** Starts a run for each iteration. ix's `create` and `defer` will not do: their `return()` cannot stop the run. */
class RunIterable<T> extends AsyncIterableX<T> {
  readonly #start: (signal: AbortSignal | undefined) => AsyncIterator<T>;

  constructor(start: (signal: AbortSignal | undefined) => AsyncIterator<T>) {
    super();
    this.#start = start;
  }

  [Symbol.asyncIterator](signal?: AbortSignal): AsyncIterator<T> {
    const run = this.#start(signal) as Required<AsyncIterator<T>>;
    return { next: () => run.next().catch(rethrowAbort), return: () => run.return().catch(rethrowAbort) };
  }
}

/** The pipeline behind each iterable that `tryMap` made. The next operator extends it, so that a stop covers both. */
const pipelines = new WeakMap<object, AsyncPipeline<unknown>>();

function pipelineOf(source: AsyncIterable<unknown>): AsyncPipeline<unknown> {
  return pipelines.get(source) ?? fromAsync(source);
}

/**
 * An ix operator that maps each value to a Result, and passes earlier failures on. It takes the options of an async
 * stage, and ix's abort signal aborts the signal in its callback's context.
 *
 * @example
 * from(urls).pipe(tryMap((url, { signal }) => fetch(url, { signal }), { concurrency: 8, retry: 2 }));
 */
export function tryMap<S, R, X = Error, Ms extends number = never>(
  fn: Callback<[value: NoInfer<Settled<S>>, context: AsyncContext], R, X>,
  options?: OptionsFor<R, X, Ms>,
): (source: AsyncIterable<S>) => Mapped<S, R, X, Ms>;
/** The same, for an operator that is made outside a `pipe`. */
export function tryMap<T, R, X = Error, Ms extends number = never>(
  fn: Callback<[value: T, context: AsyncContext], R, X>,
  options?: OptionsFor<R, X, Ms>,
): <S extends T | Result<T, unknown>>(source: AsyncIterable<S>) => Mapped<S, R, X, Ms>;
export function tryMap(fn: unknown, options?: object): unknown {
  // A wrong argument throws here, not when the operator is applied.
  void fromAsync([]).map(fn as () => unknown, options);
  return (source: AsyncIterable<unknown>) => {
    const pipeline = pipelineOf(source).map(fn as () => unknown, options);
    const results = new RunIterable((signal) => pipeline.results({ signal }));
    pipelines.set(results, pipeline);
    return results;
  };
}

/**
 * An ix operator that yields the values among Results. If any failed, it throws one `PipelineError` at the end, or
 * when it is left early.
 *
 * @example
 * for await (const page of from(urls).pipe(tryMap(load), collectErrors({ maxFailures: 10 }))) console.log(page);
 */
export function collectErrors<S>(
  options: RunOptionsFor<S> = {},
): (source: AsyncIterable<S>) => AsyncIterableX<Settled<S>> {
  checkOptions(options, ASYNC_RUN_CHECKS);
  const own = options.signal;
  return (source) => {
    const pipeline = pipelineOf(source);
    return new RunIterable((given) => {
      const signal = own && given ? AbortSignal.any([own, given]) : (own ?? given);
      return pipeline.values({ ...(options as AsyncRunOptions), signal }) as AsyncIterator<Settled<S>>;
    });
  };
}

/**
 * Reads Results to their end, and gives the values, the failures and a summary.
 *
 * @example
 * const { values, failures } = await partitionResults(from(urls).pipe(tryMap(load)), { signal });
 */
export function partitionResults<S>(
  source: AsyncIterable<S>,
  options?: RunOptionsFor<S>,
): Promise<Outcome<Settled<S>, AsyncSourceError<S>, AsyncSourceInput<S>>> {
  return pipelineOf(source)
    .partition(options as AsyncRunOptions)
    .catch(rethrowAbort) as Promise<never>;
}
