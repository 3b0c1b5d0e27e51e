import type { Result } from '@keepgoing/core';
import { type AlsoIf, checkFunction, type ErrOf, type Offers, type ValueOf } from '@keepgoing/core/internal';
import { planOfError } from './engine/run.ts';
import { addStage, type Context, itself, type StageKind, type StageOptions } from './engine/stage.ts';
import * as terminals from './engine/terminal.ts';
import type {
  Callback,
  ElementOf,
  Fits,
  FlatAdvice,
  InputOf,
  NotIterable,
  SourceError,
  SourceInput,
  SyncCallback,
} from './inference.ts';
import { checkOptions, checkText, hasMethod, wrongSource } from './options/checks.ts';
import type { RunOptions } from './options/run-options.ts';
import type { Failure } from './report/failure.ts';
import type { PipelineError } from './report/pipeline-error.ts';
import type { Outcome } from './report/summary.ts';
import { type SyncPlan, SyncRun } from './sync/sync-run.ts';
import { type Schema, type ValidationError, validator } from './validate.ts';

/** The context of a callback, with the source item. */
type ItemContext<I> = Context & { readonly input: I };

type Children = Iterable<unknown> | { partition(): Outcome<unknown> };

type FlatFn<T, I, R, X> = Callback<[value: T, context: ItemContext<I>], R, X> &
  ((value: T, context: ItemContext<I>) => Children | Result<Children, unknown>) &
  Fits<R, Children>;

/**
 * A lazy, immutable description of work on an iterable. Operators add a stage; a terminal runs the whole. `T` is the
 * type of the values, `E` of the errors, and `I` of the source items.
 *
 * A callback returns a value, `ok(value)` or `err(error)`, or throws. An item that fails skips the later stages, and
 * the run goes on.
 *
 * @example
 * const numbers: Pipeline<bigint, Error, string> = from(['1', 'x']).map((text) => BigInt(text));
 */
export class Pipeline<T, E = unknown, I = unknown> {
  /** A pipeline is not iterable: loop over its `values()` or `results()`. */
  declare readonly [Symbol.iterator]: NotIterable;
  readonly #plan: SyncPlan;

  /** @internal */
  constructor(plan: SyncPlan) {
    this.#plan = plan;
  }

  /** @internal */
  '~children'(): unknown {
    return new SyncRun(this.#plan, terminals.items).iterate();
  }

  /** Replaces each value with what `fn` returns. */
  map<R, X = Error, Then = never>(
    fn: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<ValueOf<R>, E | ErrOf<R> | X, I> {
    return this.#add('map', fn, options);
  }

  /** Keeps the values that `test` accepts, narrowed by its type guard. The others count as skipped. */
  filter<S extends T>(
    test: (value: T, context: ItemContext<InputOf<E, I>>) => value is S,
    options?: StageOptions,
  ): Pipeline<S, E | Error, I>;
  /** Keeps the values that `test` accepts. The others count as skipped. */
  filter<R, X = Error, Then = never>(
    test: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T, E | ErrOf<R> | X, I>;
  filter(test: unknown, options?: StageOptions): unknown {
    return this.#add('filter', test, options);
  }

  /** Calls `fn` for its effect and passes the value on, unless `fn` fails. */
  tap<R, X = Error, Then = never>(
    fn: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T, E | ErrOf<R> | X, I> {
    return this.#add('tap', fn, options);
  }

  /**
   * Replaces each value with the elements of an iterable, or the values and failures of a pipeline, read lazily. They
   * keep their parent's `input` and `index`.
   */
  flatMap<R, X = Error>(
    fn: FlatFn<T, InputOf<E, I>, R, X> | FlatAdvice<R, Children>,
    options?: StageOptions,
  ): Pipeline<ValueOf<ElementOf<ValueOf<R>>>, E | ErrOf<R> | SourceError<ElementOf<ValueOf<R>>> | X, I> {
    return this.#add('flatMap', fn, options);
  }

  /** Undoes the nearest `flatMap`: one array of values for each parent, or one failure if any of its children failed. */
  gather(): Pipeline<T[], E, I> {
    return this.#add('gather', undefined);
  }

  /** Skips a value that this run has had before, as a `Set` compares them. */
  distinct(): Pipeline<T, E, I>;
  /** Skips a value whose key this run has had before, as a `Set` compares them. */
  distinct<R, X = Error, Then = never>(
    keyOf: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T, E | ErrOf<R> | X, I>;
  distinct(keyOf: unknown = itself, options?: StageOptions): unknown {
    return this.#add('distinct', keyOf, options);
  }

  /** Replaces each value with the output of a Standard Schema (zod, valibot, arktype), or fails it with every issue. */
  validate<Output>(schema: Schema<Output>, options?: StageOptions): Pipeline<Output, E | ValidationError, I> {
    return this.#add('validate', validator(schema), options);
  }

  /** Turns each failure into the value that `fn` returns, or, with `err`, into another error. */
  recover<R, X = Error, Then = never>(
    fn: SyncCallback<[error: E, failure: Failure<E, I>, context: ItemContext<I>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T | ValueOf<R>, ErrOf<R> | X, I> {
    return this.#add('recover', fn, options);
  }

  /** Replaces each failure's error with what `fn` returns. */
  mapError<R, X = Error, Then = never>(
    fn: SyncCallback<[error: E, failure: Failure<E, I>, context: ItemContext<I>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T, ValueOf<R> | ErrOf<R> | X, I> {
    return this.#add('mapError', fn, options);
  }

  /** Hands each failure to `fn`, and takes it out of the stream. Only the summary and the budgets still count it. */
  divert<R, X = Error, Then = never>(
    fn: SyncCallback<[failure: Failure<E, I>, context: ItemContext<I>], R, X, Then>,
    options?: StageOptions,
  ): Pipeline<T, ErrOf<R> | X, I> {
    return this.#add('divert', fn, options);
  }

  /** Gives `fragment(this)`, for stages that are used again. */
  pipe<R>(fragment: (pipeline: Pipeline<T, E, I>) => R): R {
    checkFunction('the argument of pipe', fragment);
    return fragment(this);
  }

  /** Whether a run of this pipeline threw `error`, which then has its types. */
  threw(error: unknown): error is PipelineError<E, T, I> {
    return planOfError.get(error as object) === this.#plan;
  }

  /** Ends the run after `count` values, and closes the source. Failures do not count. */
  take(count: number): Pipeline<T, E, I> {
    return this.#add('take', count);
  }

  /** Sends the values through an operator such as ix's `distinct`. Failures go around it; its output is a new source. */
  through<U>(
    operator: (values: Iterable<T>) => Iterable<U>,
    options?: StageOptions,
  ): Pipeline<ValueOf<U>, E | SourceError<U>, I | SourceInput<U>> {
    return this.#add('through', operator, options);
  }

  /** Runs, and gives the values, the failures and a summary. */
  partition(options?: RunOptions<E, I>): Outcome<T, E, I> {
    return new SyncRun(this.#plan, terminals.partition(), options).finish() as Outcome<T, E, I>;
  }

  /** Runs in constant memory, and gives a summary and the first failures. */
  drain(options?: RunOptions<E, I>): Omit<Outcome<T, E, I>, 'values'> {
    return new SyncRun(this.#plan, terminals.drain, options).finish() as Outcome<T, E, I>;
  }

  /**
   * Runs as it is iterated, and yields a Result for each item.
   * For `using`, write `results<Disposable>()`.
   */
  results<D extends object = object>(
    this: Offers<'dispose', D>,
    options?: RunOptions<E, I>,
  ): AlsoIf<IterableIterator<Result<T, Failure<E, I>>>, D>;
  results(options?: RunOptions<E, I>): unknown {
    return new SyncRun(this.#plan, terminals.results, options).iterate();
  }

  /**
   * Runs as it is iterated, and yields the values. Throws a `PipelineError` at the end, or on `break`, if any failed.
   * For `using`, write `values<Disposable>()`.
   */
  values<D extends object = object>(
    this: Offers<'dispose', D>,
    options?: RunOptions<E, I>,
  ): AlsoIf<IterableIterator<T>, D>;
  values(options?: RunOptions<E, I>): unknown {
    return new SyncRun(this.#plan, terminals.values, options).iterate();
  }

  /** Runs to the end, and gives the values; or throws a `PipelineError` that holds them and every failure. */
  toArray(options?: RunOptions<E, I>): T[] {
    return new SyncRun(this.#plan, terminals.toArray(), options).finish() as T[];
  }

  /** Runs to the end with `fn` as the last stage, then throws a `PipelineError` if any item failed. */
  forEach<R, X = Error, Then = never>(
    fn: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: RunOptions<E | ErrOf<R> | X, I>,
  ): void {
    new SyncRun(this.#plan, terminals.forEach(fn), options).finish();
  }

  /** Runs to the end, and gives the total; or throws a `PipelineError` that holds it as `partial`. */
  reduce<A, F = never, X = Error>(
    fn: Callback<[total: A, value: T, context: ItemContext<InputOf<E, I>>], A | Result<A, F>, X>,
    initial: A,
    options?: RunOptions<E | F | X, I>,
  ): A {
    return new SyncRun(this.#plan, terminals.reduce(fn, initial, arguments.length > 1), options).finish() as A;
  }

  /** Runs to the end, and gives the values by key; or throws a `PipelineError` that holds them as `partial`. */
  groupBy<R, X = Error, Then = never>(
    keyOf: SyncCallback<[value: T, context: ItemContext<InputOf<E, I>>], R, X, Then>,
    options?: RunOptions<E | ErrOf<R> | X, I>,
  ): Map<ValueOf<R>, T[]> {
    return new SyncRun(this.#plan, terminals.groupBy(keyOf), options).finish() as Map<ValueOf<R>, T[]>;
  }

  #add<T2, E2, I2>(kind: StageKind, argument: unknown, options: StageOptions = {}): Pipeline<T2, E2, I2> {
    checkOptions(options, { name: checkText });
    const { source, last } = this.#plan;
    return new Pipeline({ source, last: addStage(last, kind, argument, options.name, undefined) });
  }
}

/**
 * Starts a pipeline over an array or another iterable. An `err` in it is a failure of stage `"source"`.
 *
 * @example
 * const { values, failures } = from(['1', 'x', '3']).map((text) => BigInt(text)).partition();
 * // values: [1n, 3n]; failures: [{ input: 'x', index: 1, stage: 'map#1', error: SyntaxError, attempts: 1 }]
 */
export function from<S>(source: Iterable<S>): Pipeline<ValueOf<S>, SourceError<S>, SourceInput<S>> {
  if (!hasMethod(source, Symbol.iterator)) wrongSource('iterable', source);
  return new Pipeline({ source, last: undefined });
}
