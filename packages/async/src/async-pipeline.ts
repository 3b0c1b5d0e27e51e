import { type AlsoIf, checkFunction, type Offers, type Result } from '@keepgoing/core/internal';
import type { Failure, Outcome, PipelineError, StageOptions, ValidationError } from '@keepgoing/streams';
import {
  type Callback,
  checkCount,
  type FlatAdvice,
  type InputOf,
  itself,
  type NotIterable,
  planOfError,
  type Schema,
  type SourceError,
  type SourceInput,
  validator,
  terminals,
} from '@keepgoing/streams/internal';
import type {
  Answer,
  BatchAdvice,
  BatchError,
  BatchFn,
  Batching,
  BatchValue,
  ChildOf,
  Children,
  FlatFn,
  Fn,
  ItemOf,
  OptionsFor,
  Rejection,
  Settled,
  StageError,
} from './inference.ts';
import type { AsyncPlan } from './launch.ts';
import { iterateAsync } from './lazy-iterator.ts';
import { extend, iterateInner, runPlan } from './plan.ts';
import type { AsyncRunOptions } from './policies/run-options.ts';
import { BATCH_CHECKS, type BatchOptions, STAGE_CHECKS } from './policies/stage-options.ts';
import type { AsyncRun } from './run/async-run.ts';
import type { ItemContext } from './run/context.ts';

/**
 * A lazy, immutable description of async work. Operators add a stage; a terminal runs the whole. `T` is the type of
 * the values, `E` of the errors, and `I` of the source items.
 *
 * A callback returns or resolves to a value, `ok(value)` or `err(error)`, or throws or rejects. An item that fails
 * skips the later stages, and the run goes on.
 *
 * @example
 * const saved: AsyncPipeline<Receipt, Error, Order> = fromAsync(orders).map(save, { concurrency: 8, retry: 2 });
 */
export class AsyncPipeline<T, E = unknown, I = unknown> {
  /** A pipeline is not iterable: loop over its `values()` or `results()`. */
  declare readonly [Symbol.iterator]: NotIterable;
  readonly #plan: AsyncPlan;

  /** @internal */
  constructor(plan: AsyncPlan) {
    this.#plan = plan;
  }

  /** @internal */
  static planOf(value: unknown): AsyncPlan | undefined {
    return value instanceof AsyncPipeline ? value.#plan : undefined;
  }

  /** @internal */
  '~children'(outer: AsyncRun): unknown {
    return iterateInner(this.#plan, outer);
  }

  /** Replaces each value with what `fn` gives. */
  map<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    fn: Fn<T, InputOf<E, I>, R, X>,
    options?: OptionsFor<R, X, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<Settled<R>, E | StageError<R, X, Ms>, I> {
    return new AsyncPipeline(extend((this as AsyncPipeline<T>).#plan, 'map', fn, options));
  }

  /** Keeps the values that `test` accepts, narrowed by its type guard. The others count as skipped. */
  filter<S extends T, Ms extends number = never, Self = unknown>(
    this: Self,
    test: (value: T, context: ItemContext<InputOf<E, I>>) => value is S,
    options?: OptionsFor<never, Error, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<S, E | StageError<never, Error, Ms>, I>;
  /** Keeps the values that `test` accepts. The others count as skipped. */
  filter<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    test: Fn<T, InputOf<E, I>, R, X>,
    options?: OptionsFor<R, X, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<T, E | StageError<R, X, Ms>, I>;
  filter(test: unknown, options?: unknown): unknown {
    return new AsyncPipeline(extend(this.#plan, 'filter', test, options));
  }

  /** Calls `fn` for its effect and passes the value on, unless `fn` fails. */
  tap<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    fn: Fn<T, InputOf<E, I>, R, X>,
    options?: OptionsFor<R, X, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<T, E | StageError<R, X, Ms>, I> {
    return new AsyncPipeline(extend((this as AsyncPipeline<T>).#plan, 'tap', fn, options));
  }

  /**
   * Replaces each value with the elements of an iterable or async iterable, or the values and failures of a pipeline,
   * read lazily, one parent at a time. They keep their parent's `input` and `index`. The options apply to the call of `fn`, not to that reading.
   */
  flatMap<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    fn: FlatFn<T, InputOf<E, I>, R, X> | FlatAdvice<R, Children>,
    options?: OptionsFor<R, X, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<Settled<ChildOf<R>>, E | StageError<R, X | SourceError<Awaited<ChildOf<R>>>, Ms>, I> {
    return new AsyncPipeline(extend((this as AsyncPipeline<T>).#plan, 'flatMap', fn, options));
  }

  /**
   * Calls `fn` with up to `size` values at once. It answers with one value or Result per item, or with nothing to pass
   * them on. A throw fails the whole batch, and so does an answer of another length, with a `RangeError`.
   */
  mapBatch<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    fn: BatchFn<T, InputOf<E, I>, R, X> | BatchAdvice<R>,
    options: Batching<NoInfer<BatchError<R, X, Ms>>, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<BatchValue<Settled<R>, T>, E | BatchError<R, X, Ms>, I> {
    checkCount('size', (options as Partial<BatchOptions> | undefined)?.size, 1);
    return new AsyncPipeline(extend((this as AsyncPipeline<T>).#plan, 'mapBatch', fn, options, BATCH_CHECKS));
  }

  /** Undoes the nearest `flatMap`: one array of values for each parent, or one failure if any of its children failed. */
  gather(): AsyncPipeline<T[], E, I> {
    return new AsyncPipeline(extend(this.#plan, 'gather', undefined));
  }

  /** Skips a value that this run has had before, as a `Set` compares them. */
  distinct(): AsyncPipeline<T, E, I>;
  /** Skips a value whose key this run has had before, as a `Set` compares them. */
  distinct<R, X = Error>(
    keyOf: Fn<T, InputOf<E, I>, R, X>,
    options?: StageOptions,
  ): AsyncPipeline<T, E | StageError<R, X, never>, I>;
  distinct(keyOf: unknown = itself, options?: StageOptions): unknown {
    return new AsyncPipeline(extend(this.#plan, 'distinct', keyOf, options, { name: STAGE_CHECKS.name }));
  }

  /** Replaces each value with the output of a Standard Schema (zod, valibot, arktype), or fails it with every issue. */
  validate<Output, Ms extends number = never, Self = unknown>(
    this: Self,
    schema: Schema<Output>,
    options?: OptionsFor<never, ValidationError, Ms, ItemOf<Self, T>>,
  ): AsyncPipeline<Output, E | StageError<never, ValidationError, Ms>, I> {
    return new AsyncPipeline(extend((this as AsyncPipeline<T>).#plan, 'validate', validator(schema), options));
  }

  /** Turns each failure into the value that `fn` gives, or, with `err`, into another error. */
  recover<R, X = Error, Ms extends number = never>(
    fn: Callback<[error: E, failure: Failure<E, I>, context: ItemContext<I>], R, X>,
    options?: OptionsFor<R, X, Ms>,
  ): AsyncPipeline<T | Settled<R>, StageError<R, X, Ms>, I> {
    return new AsyncPipeline(extend(this.#plan, 'recover', fn, options));
  }

  /** Replaces each failure's error with what `fn` gives. */
  mapError<R, X = Error, Ms extends number = never>(
    fn: Callback<[error: E, failure: Failure<E, I>, context: ItemContext<I>], R, X>,
    options?: OptionsFor<R, X, Ms>,
  ): AsyncPipeline<T, Settled<R> | StageError<R, X, Ms>, I> {
    return new AsyncPipeline(extend(this.#plan, 'mapError', fn, options));
  }

  /** Hands each failure to `fn`, and takes it out of the stream. Only the summary and the budgets still count it. */
  divert<R, X = Error, Ms extends number = never>(
    fn: Callback<[failure: Failure<E, I>, context: ItemContext<I>], R, X>,
    options?: OptionsFor<R, X, Ms>,
  ): AsyncPipeline<T, StageError<R, X, Ms>, I> {
    return new AsyncPipeline(extend(this.#plan, 'divert', fn, options));
  }

  /** Gives `fragment(this)`, for stages that are used again. */
  pipe<R>(fragment: (pipeline: AsyncPipeline<T, E, I>) => R): R {
    checkFunction('the argument of pipe', fragment);
    return fragment(this);
  }

  /** Whether a run of this pipeline threw `error`, which then has its types. */
  threw(error: unknown): error is PipelineError<E, T, I> {
    return planOfError.get(error as object) === this.#plan;
  }

  /** Ends the run after `count` values: cancels the work before it, and closes the source. Failures do not count. */
  take(count: number): AsyncPipeline<T, E, I> {
    return new AsyncPipeline(extend(this.#plan, 'take', count));
  }

  /** Sends the values through an operator such as ix's `distinct`. Failures go around it; its output is a new source. */
  through<U>(
    operator: (values: AsyncIterable<T>) => AsyncIterable<U> | Iterable<U>,
    options?: StageOptions,
  ): AsyncPipeline<Settled<U>, E | SourceError<Awaited<U>> | Rejection<U>, I | SourceInput<Awaited<U>>> {
    return new AsyncPipeline(extend(this.#plan, 'through', operator, options, { name: STAGE_CHECKS.name }));
  }

  /** Runs, and gives the values, the failures and a summary. */
  partition(options?: AsyncRunOptions<E, I>): Promise<Outcome<T, E, I>> {
    return runPlan(this.#plan, terminals.partition(), options) as Promise<Outcome<T, E, I>>;
  }

  /** Runs in constant memory, and gives a summary and the first failures. */
  drain(options?: AsyncRunOptions<E, I>): Promise<Omit<Outcome<T, E, I>, 'values'>> {
    return runPlan(this.#plan, terminals.drain, options) as Promise<Outcome<T, E, I>>;
  }

  /**
   * Runs as it is iterated, and yields a Result for each item.
   * For `await using`, write `results<AsyncDisposable>()`.
   */
  results<D extends object = object>(
    this: Offers<'asyncDispose', D>,
    options?: AsyncRunOptions<E, I>,
  ): AlsoIf<AsyncIterableIterator<Result<T, Failure<E, I>>>, D>;
  results(options?: AsyncRunOptions<E, I>): unknown {
    return iterateAsync(this.#plan, terminals.results, { mark: new Error() }, options);
  }

  /**
   * Runs as it is iterated, and yields the values. Throws a `PipelineError` at the end, or on `break`, if any failed.
   * For `await using`, write `values<AsyncDisposable>()`.
   */
  values<D extends object = object>(
    this: Offers<'asyncDispose', D>,
    options?: AsyncRunOptions<E, I>,
  ): AlsoIf<AsyncIterableIterator<T>, D>;
  values(options?: AsyncRunOptions<E, I>): unknown {
    return iterateAsync(this.#plan, terminals.values, { mark: new Error() }, options);
  }

  /** Runs to the end, and gives the values; or rejects with a `PipelineError` that holds them and every failure. */
  toArray(options?: AsyncRunOptions<E, I>): Promise<T[]> {
    return runPlan(this.#plan, terminals.toArray(), options) as Promise<T[]>;
  }

  /** Runs to the end with `fn` as the last stage, then rejects if any item failed. Takes that stage's options too. */
  forEach<R, X = Error, Ms extends number = never, Self = unknown>(
    this: Self,
    fn: Fn<T, InputOf<E, I>, R, X>,
    options: OptionsFor<R, X, Ms, ItemOf<Self, T>> & AsyncRunOptions<NoInfer<E | StageError<R, X, Ms>>, I> = {},
  ): Promise<void> {
    return runPlan((this as AsyncPipeline<T>).#plan, terminals.forEach(fn), options, true) as Promise<void>;
  }

  /** Runs to the end, and gives the total; or rejects with a `PipelineError` that holds it as `partial`. */
  reduce<A, F = never, X = Error>(
    fn: Callback<[total: A, value: T, context: ItemContext<InputOf<E, I>>], Answer<A, F>, X>,
    initial: A,
    options?: AsyncRunOptions<NoInfer<E | F | X>, I>,
  ): Promise<A> {
    return runPlan(this.#plan, terminals.reduce(fn, initial, arguments.length > 1), options) as Promise<A>;
  }

  /** Runs to the end, and gives the values by key; or rejects with a `PipelineError` that holds them as `partial`. */
  groupBy<R, X = Error>(
    keyOf: Fn<T, InputOf<E, I>, R, X>,
    options?: AsyncRunOptions<NoInfer<E | StageError<R, X, never>>, I>,
  ): Promise<Map<Settled<R>, T[]>> {
    return runPlan(this.#plan, terminals.groupBy(keyOf), options) as Promise<Map<Settled<R>, T[]>>;
  }
}
