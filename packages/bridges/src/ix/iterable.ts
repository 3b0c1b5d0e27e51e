import type { ErrOf, Result, ValueOf } from '@keepgoing/core/internal';
import {
  type Context,
  type Failure,
  from,
  type Outcome,
  type Pipeline,
  type RunOptions,
  type StageOptions,
} from '@keepgoing/streams';
import {
  checkOptions,
  RUN_CHECKS,
  type SourceError,
  type SourceInput,
  type SyncCallback,
} from '@keepgoing/streams/internal';
import { create, type IterableX } from 'ix/iterable';

/** What items `S` become through a callback that returns `R` and throws `X`. */
type Mapped<S, R, X> = IterableX<Result<ValueOf<R>, Failure<SourceError<S> | ErrOf<R> | X, SourceInput<S>>>>;

type Mapper<T, R, X, Then> = SyncCallback<[value: T, context: Context], R, X, Then, 'keepgoing/ix/asynciterable'>;

/** The pipeline behind each iterable that `tryMap` made. The next operator extends it, so that both are one run. */
const pipelines = new WeakMap<object, Pipeline<unknown>>();

function pipelineOf(source: Iterable<unknown>): Pipeline<unknown> {
  return pipelines.get(source) ?? from(source);
}

/**
 * An ix operator that maps each value to a Result, and passes earlier failures on.
 *
 * @example
 * from(['1', 'x']).pipe(tryMap((text) => BigInt(text), { name: 'parse' })); // ok(1n), err({ input: 'x', ... })
 */
export function tryMap<S, R, X = Error, Then = never>(
  fn: Mapper<NoInfer<ValueOf<S>>, R, X, Then>,
  options?: StageOptions,
): (source: Iterable<S>) => Mapped<S, R, X>;
/** The same, for an operator that is made outside a `pipe`. */
export function tryMap<T, R, X = Error, Then = never>(
  fn: Mapper<T, R, X, Then>,
  options?: StageOptions,
): <S extends T | Result<T, unknown>>(source: Iterable<S>) => Mapped<S, R, X>;
export function tryMap(fn: unknown, options?: StageOptions): unknown {
  // A wrong argument throws here, not when the operator is applied.
  void from([]).map(fn as () => unknown, options);
  return (source: Iterable<unknown>) => {
    const pipeline = pipelineOf(source).map(fn as () => unknown, options);
    const results = create(() => pipeline.results());
    pipelines.set(results, pipeline);
    return results;
  };
}

/**
 * An ix operator that yields the values among Results. If any failed, it throws one `PipelineError` at the end, or
 * when it is left early.
 *
 * @example
 * for (const n of from(lines).pipe(tryMap(parse), collectErrors({ maxFailures: 10 }))) console.log(n);
 */
export function collectErrors<S>(
  options: RunOptions<NoInfer<SourceError<S>>, NoInfer<SourceInput<S>>> = {},
): (source: Iterable<S>) => IterableX<ValueOf<S>> {
  checkOptions(options, RUN_CHECKS);
  return (source) => {
    const pipeline = pipelineOf(source);
    return create(() => pipeline.values(options as RunOptions)) as IterableX<ValueOf<S>>;
  };
}

/**
 * Reads Results to their end, and gives the values, the failures and a summary.
 *
 * @example
 * const { values, failures } = partitionResults(from(lines).pipe(tryMap(parse)));
 */
export function partitionResults<S>(
  source: Iterable<S>,
  options?: RunOptions<NoInfer<SourceError<S>>, NoInfer<SourceInput<S>>>,
): Outcome<ValueOf<S>, SourceError<S>, SourceInput<S>> {
  return pipelineOf(source).partition(options as RunOptions) as Outcome<never, never, never>;
}
