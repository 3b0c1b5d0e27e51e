// How the types of an async pipeline follow from its source, its callbacks and their options.
import type { Result } from '@keepgoing/core';
import type { ErrOf, ValueOf } from '@keepgoing/core/internal';
import type { ElementOf } from '@keepgoing/streams/internal';
import type { WebStream } from './sources/open-cursor.ts';
import type { AsyncStageOptions } from './policies/stage-options.ts';
import type { TimeoutError } from './policies/timeout-error.ts';

/** An iterable, an async iterable, a Node `Readable` or a web `ReadableStream`. */
export type AsyncSource<S> = Iterable<S> | AsyncIterable<S> | WebStream<S>;

/** `Error`, if `S` is a promise and so can reject. */
export type Rejection<S> = unknown extends S ? never : S extends PromiseLike<unknown> ? Error : never;

/** The value that an async callback returning `R` succeeds with. */
export type Settled<R> = ValueOf<Awaited<R>>;

/** What a stage fails with: the `err` in its callback's return `R`, its throws `X`, and a timeout if `Ms` is set. */
export type StageError<R, X, Ms> = Plain<ErrOf<Awaited<R>> | X | (Ms extends number ? TimeoutError : never)>;

/** Has a hover show the members of a union, and not the alias that made it. */
type Plain<E> = E extends unknown ? E : never;

/** Infers `Ms` where a `timeout` is set. */
export interface Timed<Ms> {
  timeout?: Ms | undefined;
}

export type OptionsFor<R, X, Ms extends number> = AsyncStageOptions<NoInfer<StageError<R, X, Ms>>> & Timed<Ms>;

/** What a callback may return to succeed with a `T`. */
export type Answer<T, E = unknown> = T | Result<T, E> | PromiseLike<T | Result<T, E>>;

/** The elements that a `flatMap` or `mapBatch` callback returning `R` gives. */
export type ChildOf<R> = ElementOf<Settled<R>>;

/** The value of an item after a `mapBatch` callback that answers with `A`. No answer passes the `T` on. */
export type BatchValue<A, T> = A extends readonly (infer U)[] ? Settled<U> : T;
