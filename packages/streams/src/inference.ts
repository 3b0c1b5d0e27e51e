// How a pipeline's three types follow from its source and its callbacks.
import type { Declares } from '@keepgoing/core';
import type { ErrParts, ValueOf } from '@keepgoing/core/internal';
import type { Failure } from './report/failure.ts';

/** A callback. `X` is what it declares through `rethrow`, and `Error` for a plain function. */
export type Callback<Args extends unknown[], R, X> = ((...args: Args) => R) & Partial<Declares<X>>;

/**
 * A callback that must not return a promise. `Then` is inferred only from one that does. Testing `R` itself would
 * also refuse generic code, where `R` is not known yet.
 */
export type SyncCallback<
  Args extends unknown[],
  R,
  X,
  Then,
  Instead extends string = 'fromAsync instead of from',
> = Callback<Args, R, X> &
  ((...args: Args) => R | { then: Then }) &
  ([Then] extends [never]
    ? unknown
    : [Then] extends [(...args: never) => unknown]
      ? 0 extends 1 & Then
        ? unknown
        : `This callback returns a promise: use ${Instead}`
      : unknown);

/** The error of a source item. What `results()` yields is unwrapped, as its failures are kept. */
export type SourceError<S> = unknown extends S
  ? never
  : S extends ErrParts<infer IsOk, infer E>
    ? IsOk extends false
      ? E extends Failure<infer Inner>
        ? Inner
        : E
      : never
    : never;

/** The `input` that a failure of this source item has. */
export type SourceInput<S> =
  S extends ErrParts<infer IsOk, infer E>
    ? IsOk extends false
      ? E extends Failure<unknown, infer I>
        ? I
        : S
      : never
    : ValueOf<S>;

/** The elements of what a `flatMap` callback returns. */
export type ElementOf<R> = R extends AsyncIterable<infer T> ? T : R extends Iterable<infer T> ? T : never;
