// How a pipeline's three types follow from its source and its callbacks.
import type { Declares, ErrParts, Result, ValueOf } from '@keepgoing/core/internal';
import type { Failure } from './report/failure.ts';
import type { Outcome } from './report/summary.ts';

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

/** The elements of what a `flatMap` callback returns. Those of a pipeline are its values and its errors. */
export type ElementOf<R> =
  R extends AsyncIterable<infer T>
    ? T
    : R extends Iterable<infer T>
      ? T
      : R extends { partition(): infer O }
        ? Awaited<O> extends Outcome<infer T, infer E>
          ? Result<T, E>
          : never
        : never;

/** A `RecordError`, whose `name` is typed as any string. */
type Unreadable = { code: 'CELL_COUNT' | 'BAD_QUOTE' | 'INVALID_JSON' | 'INVALID_BYTES' | 'TOO_LARGE' };

/** `I`, without the text of a reader's unreadable record: such an item has failed, and reaches no stage for values. */
export type InputOf<E, I> = [Extract<E, Unreadable>] extends [never]
  ? I
  : [Exclude<I, string>] extends [never]
    ? I
    : Exclude<I, string>;

/** A generic callback, such as `<T>(rows) => Promise<T>`, shows `unknown` here and may still fit. */
type Open<R> = unknown extends R ? 'yes' : 'no';

/** Looks no deeper than it must, since a test of `Promise<T>` as a whole would wait for `T`. */
type Verdict<R, Wanted> =
  R extends PromiseLike<infer Inner>
    ? Verdict<Inner, Wanted>
    : R extends Wanted | Result<unknown, unknown>
      ? 'yes'
      : Open<R>;

/**
 * `unknown` if a callback may return `R`, else `never`. It is looked up in a table because for a type parameter
 * TypeScript then goes by the constraint, where a bare conditional type would refuse generic code.
 */
export type Fits<R, Wanted> =
  | { yes: unknown; no: never }[Verdict<R, Wanted>]
  // `R` is `unknown` until it is inferred, and `never` for a callback that only throws.
  | (unknown extends R ? unknown : [Awaited<R>] extends [never] ? unknown : never);

/** Beside a callback type that has `Fits`, this is all that is left for a wrong `R`, so the compiler's error is one line. */
export type Advice<R, Wanted, Text> = unknown extends Fits<R, Wanted> ? never : Text;

export type FlatAdvice<R, Children> = Advice<
  R,
  Children,
  'A flatMap callback must return an array, another iterable or a pipeline. For one value, use map'
>;

/** Has a loop over a pipeline fail to compile with this advice. Its `done` fits no iterator, so it is no iterable. */
export type NotIterable = () => {
  next(advice: 'Loop over pipeline.values() or pipeline.results()'): { done: unknown; value: never };
};
