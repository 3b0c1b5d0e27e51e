// What the wrappers do to a function's type.
import type { ErrOf, Result, ValueOf } from '../result/result.ts';

export type AnyFunction = (...args: never) => unknown;

/** `Async` for a function that returns a promise `R`, else `Sync`. `any` counts as sync. */
export type IfAsync<R, Async, Sync> = unknown extends R
  ? Sync
  : [R] extends [never]
    ? Sync
    : R extends PromiseLike<unknown>
      ? Async
      : Sync;

/** `T`, but no source of inference. `NoInfer` stays in hovers, and breaks a rest parameter in TypeScript 5.5. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** `R` as it comes out of a wrapper that leaves it alone: any thenable has become a promise. */
export type PassedOn<R> = R extends PromiseLike<unknown> ? Promise<Awaited<R>> : R;

/** `R` with its Results unwrapped, inside a promise too. */
export type Unwrapped<R> = unknown extends R
  ? R
  : R extends PromiseLike<unknown>
    ? Promise<ValueOf<Awaited<R>>>
    : ValueOf<R>;

// `[R] extends [unknown]` always holds. It keeps the alias out of hovers, which then show `Result<number, Error>`.

/** The Result of a function that returns `R` and throws `X`. An async one may throw before it has a promise. */
export type Safe<R, X> = [R] extends [unknown]
  ? | Result<ValueOf<Awaited<R>>, ErrOf<Awaited<R>> | X>
    | IfAsync<R, Promise<Result<ValueOf<Awaited<R>>, ErrOf<Awaited<R>> | X>>, never>
  : never;

/** What a function that returns `R` gives when a handler that returns `H` stands in for its failures. */
export type Recovered<R, H> = [R] extends [unknown]
  ? Unwrapped<H> | IfAsync<R, Promise<ValueOf<Awaited<R | H>>>, ValueOf<Exclude<R, PromiseLike<unknown>>>>
  : never;

/** The thenables in `R` that are more than a promise, such as a query builder. A wrapper leaves only the promise. */
type Builder<R> = R extends PromiseLike<unknown> ? (keyof R extends keyof Promise<unknown> ? never : R) : never;

/**
 * Admits a generic or overloaded function that returns no Result and no builder, so that a wrapper can hand back its
 * very type. Rebuilding it from its parameters would keep one signature only. A wrapper has none of its properties.
 */
export type Polymorphic<F> = F extends (...args: infer A) => infer R
  ? [
      keyof F | Extract<Awaited<R>, { ok: boolean; getOrThrow: unknown }> | (unknown extends R ? never : Builder<R>),
    ] extends [never]
    ? ((...args: A) => R) extends F
      ? never
      : unknown
    : never
  : never;
