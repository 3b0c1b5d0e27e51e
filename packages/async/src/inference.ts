// How the types of an async pipeline follow from its source, its callbacks and their options.
import type { Declares, ErrOf, Result, ValueOf } from '@keepgoing/core/internal';
import type { Advice, Callback, ElementOf, Fits } from '@keepgoing/streams/internal';
import type { AsyncStageOptions, BatchOptions } from './policies/stage-options.ts';
import type { TimeoutError } from './policies/timer.ts';
import type { BatchContext, ItemContext } from './run/context.ts';
import type { WebStream } from './sources/source.ts';

/** An iterable, an async iterable, a Node `Readable` or a web `ReadableStream`. */
export type AsyncSource<S> = Iterable<S> | AsyncIterable<S> | WebStream<S>;

/** `Error`, if `S` is a promise and so can reject. */
export type Rejection<S> = unknown extends S ? never : S extends PromiseLike<unknown> ? Error : never;

/** The value that an async callback returning `R` succeeds with. */
export type Settled<R> = ValueOf<Awaited<R>>;

/** What a stage fails with: the `err` in its callback's return `R`, its throws `X`, and a timeout if `Ms` is set. */
export type StageError<R, X, Ms> = Plain<ErrOf<Awaited<R>> | X | (Ms extends number ? TimeoutError : never)>;

/** Has a hover show the members of a union, and not the alias that made it. A distributive test would keep the alias. */
export type Plain<E> = [E] extends [unknown] ? E : never;

/** Infers `Ms` where a `timeout` is set. */
export interface Timed<Ms> {
  timeout?: Ms | undefined;
}

/**
 * What `cost` and `serviceKey` get: `T` in a call, where the operator's `this` is inferred as `Self`. `Parameters` and
 * written type arguments leave `Self` `unknown`, so options typed from one operator's signature fit every pipeline.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- the `this` of a plain function call
export type ItemOf<Self, T> = NoInfer<Self extends object | void | null ? T : unknown>;

/** The options of a stage whose callback gets `T`, returns `R` and throws `X`. */
export type OptionsFor<R, X, Ms extends number, T = unknown> = AsyncStageOptions<NoInfer<StageError<R, X, Ms>>, T> &
  Timed<Ms>;

/** What a callback may return to succeed with a `T`. */
export type Answer<T, E = unknown> = T | Result<T, E> | PromiseLike<T | Result<T, E>>;

/** The elements that a `flatMap` or `mapBatch` callback returning `R` gives. */
export type ChildOf<R> = ElementOf<Settled<R>>;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing passes its items on
type Entries = readonly unknown[] | void;

/**
 * A function that answers with `A`. If `R` is `void` it may be any function, as with every `void` callback.
 * The parameters are spelt out: where rest parameters meet in an intersection, a callback sees them as optional.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- asks whether the answer is declared to be nothing
type Answers<Args extends unknown[], R, A> = [R] extends [void]
  ? unknown
  : (values: Args[0], context: Args[1]) => Answer<A>;

/**
 * A `mapBatch` callback. A call reads the first signature and `ReturnType` the last, so `Answers` is both; `never[]`
 * keeps the two apart.
 */
export type BatchFn<T, I, R, X> = Answers<[T[], BatchContext<I>], R, Entries> &
  Callback<[values: T[], context: BatchContext<I>], R, X> &
  Answers<[T[], BatchContext<I>], R, Entries | never[]> &
  Fits<R, Entries>;

export type BatchAdvice<R> = Advice<
  R,
  Entries,
  'A mapBatch callback must return an array with one entry per item, or nothing'
>;

export type Children = Iterable<unknown> | AsyncIterable<unknown> | { partition(): unknown };

/** A `flatMap` callback. */
export type FlatFn<T, I, R, X> = Fn<T, I, R, X> &
  ((value: T, context: ItemContext<I>) => Answer<Children>) &
  Fits<R, Children>;

/** A callback for values of `T` from source items of `I`, which returns `R` and throws `X`. */
export type Fn<T, I, R, X> = ((value: T, context: ItemContext<I>) => R) & Partial<Declares<X>>;

/** The options of a `mapBatch` whose callback gets `T`s and fails with `E`. */
export type Batching<E, Ms, T> = BatchOptions<E, T> & Timed<Ms>;

export type BatchError<R, X, Ms> = StageError<R | ChildOf<R>, X | RangeError, Ms>;

/** The value of an item after a `mapBatch` callback that answers with `A`. No answer passes the `T` on. */
export type BatchValue<A, T> = A extends readonly (infer U)[] ? Settled<U> : unknown extends A ? unknown : T;
