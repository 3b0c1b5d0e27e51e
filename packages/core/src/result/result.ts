import { addSuppressed } from '../errors/suppressed.ts';
import { toUnchecked } from '../errors/unchecked-error.ts';
import { checkFunction } from '../values/arguments.ts';
import { brand, hasBrand } from '../values/brand.ts';
import { toData } from '../values/to-data.ts';

/**
 * A value, or the reason why there is none. Testing `.ok` narrows it.
 * @example
 * const half = (n: number): Result<number, 'odd'> => (n % 2 ? err('odd') : ok(n / 2));
 */
export type Result<T, E = Error> = Ok<T> | Err<E>;

/**
 * The Result that holds a value.
 * @example
 * const one: Ok<number> = ok(1);
 */
export interface Ok<T> extends ResultMethods {
  readonly ok: true;
  readonly value: T;
}

/**
 * The Result that holds an error, which may be of any type.
 * @example
 * const empty: Err<'empty'> = err('empty');
 */
export interface Err<E> extends ResultMethods {
  readonly ok: false;
  readonly error: E;
}

// Not `keyof ResultMethods`: that interface is not exported, so a user's declarations could not name it.
type HasMethods = Record<Exclude<keyof Ok<unknown>, 'ok' | 'value'>, unknown>;

// A Result is taken apart in two steps, as `Awaited` takes a promise. For a type parameter the second step comes to
// `never`, so generic code can treat `ValueOf<T>` as a `T`, and `ErrOf<T>` as no error.
type OkParts<IsOk, T> = HasMethods & { readonly ok: IsOk; readonly value: T };
export type ErrParts<IsOk, E> = HasMethods & { readonly ok: IsOk; readonly error: E };

/** The value that a callback returning `R` succeeds with. The first test keeps this alias out of hovers. */
export type ValueOf<R> = [R] extends [unknown]
  ? R extends OkParts<infer IsOk, infer T>
    ? IsOk extends true
      ? T
      : never
    : R extends Err<unknown>
      ? never
      : R
  : never;

/** The error that a callback returning `R` fails with. `any`, as from `JSON.parse`, counts as a plain value. */
export type ErrOf<R> = unknown extends R
  ? never
  : R extends ErrParts<infer IsOk, infer E>
    ? IsOk extends false
      ? E
      : never
    : never;

/** `T` with one more property, spelt out so that a hover shows one object. */
type With<T, K extends PropertyKey, V> = { [P in keyof T | K]: P extends K ? V : T[P & keyof T] } & {};

// Both halves share one set of signatures, typed through `this`: TypeScript cannot call a union of unlike generic methods.
interface ResultMethods {
  /** The value. Throws an `UncheckedError` whose `cause` is the error. */
  get<R>(this: R): ValueOf<R>;
  /** The value, or else `fallback`. */
  getOrElse<R, U>(this: R, fallback: U): ValueOf<R> | U;
  /** The value. Throws `make(error)`, or without `make` the error itself. */
  getOrThrow<R>(this: R, make?: (error: ErrOf<R>) => unknown): ValueOf<R>;
  /** Changes the value. A throw in `fn` is not caught. */
  map<R, U>(this: R, fn: (value: ValueOf<R>) => U): Result<U, ErrOf<R>>;
  /** Changes the error. */
  mapError<R, const F>(this: R, fn: (error: ErrOf<R>) => F): Result<ValueOf<R>, F>;
  /** Gives the value to a further step that may fail. */
  andThen<R, N extends Result<unknown, unknown>>(
    this: R,
    fn: (value: ValueOf<R>) => N,
  ): Result<ValueOf<N>, ErrOf<R> | ErrOf<N>>;
  /** Gives the error to a second try that may fail. */
  orElse<R, N extends Result<unknown, unknown>>(
    this: R,
    fn: (error: ErrOf<R>) => N,
  ): Result<ValueOf<R> | ValueOf<N>, ErrOf<N>>;
  /** Calls the handler that fits and returns its answer. */
  match<R, A, B>(this: R, handlers: { ok: (value: ValueOf<R>) => A; err: (error: ErrOf<R>) => B }): A | B;
  /** Like `andThen`, but copies the object value and adds the step's value to it as `key`. */
  bind<R extends Result<object, unknown>, K extends PropertyKey, N extends Result<unknown, unknown>>(
    this: R,
    key: K,
    fn: (value: ValueOf<R>) => N,
  ): Result<With<ValueOf<R>, K, ValueOf<N>>, ErrOf<R> | ErrOf<N>>;
  /** What `JSON.stringify` writes and `resultFromJSON` reads. The error goes through `serializeError`. */
  toJSON<R>(this: R): { ok: true; value: ValueOf<R> } | { ok: false; error: unknown };
}

type Step = (input: unknown) => unknown;

// Bundlers keep a class with a computed key, unless it stands inside a call marked as pure.
const Either = /* @__PURE__ */ (() =>
  class Result {
    declare ok: boolean;
    declare value: unknown;
    declare error: unknown;

    constructor(ok: boolean, content: unknown) {
      this.ok = ok;
      if (ok) this.value = content;
      else this.error = content;
    }
    get [brand](): true {
      return true;
    }
    get(): unknown {
      return this.getOrThrow(toUnchecked);
    }
    getOrElse(fallback: unknown): unknown {
      return this.ok ? this.value : fallback;
    }
    getOrThrow(make?: Step): unknown {
      if (this.ok) return this.value;
      throw make ? make(this.error) : this.error;
    }
    map(fn: Step): unknown {
      return this.ok ? ok(fn(this.value)) : this;
    }
    mapError(fn: Step): unknown {
      return this.ok ? this : err(fn(this.error));
    }
    andThen(fn: Step): unknown {
      return this.ok ? asResult(fn(this.value)) : this;
    }
    orElse(fn: Step): unknown {
      return this.ok ? this : asResult(fn(this.error));
    }
    match(handlers: { ok: Step; err: Step }): unknown {
      return this.ok ? handlers.ok(this.value) : handlers.err(this.error);
    }
    bind(key: PropertyKey, fn: Step): unknown {
      return this.andThen((value) => asResult(fn(value)).map((added) => ({ ...(value as object), [key]: added })));
    }
    toJSON(): unknown {
      return this.ok ? { ...(this as object) } : { ...(this as object), error: toData(this.error) };
    }
  })();

/**
 * Makes a Result that holds `value`.
 * @example
 * ok(2).map((n) => n * 2).get(); // 4
 */
export function ok(): Ok<undefined>;
export function ok<T>(value: T): Ok<T>;
export function ok(value?: unknown): unknown {
  return new Either(true, value);
}

/**
 * Makes a Result that holds `error`. A literal keeps its type, and costs no stack trace.
 * @example
 * const check = (name: string) => (name ? ok(name) : err('empty'));
 */
export function err<const E>(error: E): Err<E> {
  return new Either(false, error) as unknown as Err<E>;
}

/**
 * `value` as a Result, in which `null` and `undefined` are the error that `makeError` makes, only then.
 * @example
 * fromNullable(users.get(id), () => new RangeError(`no user ${id}`)).getOrThrow();
 */
export function fromNullable<T, const E>(value: T, makeError: () => E): Result<NonNullable<T>, E> {
  checkFunction('makeError', makeError);
  return value == null ? err(makeError()) : ok(value);
}

/**
 * Tells a Result from any other value, also from a lookalike such as a fetch `Response`.
 * @example
 * isResult(ok(1)); // true
 * isResult({ ok: true, value: 1 }); // false
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  return hasBrand(value);
}

/** A Result as it is, and any other value as `ok(value)`. */
export function asResult(value: unknown): Result<unknown, unknown> {
  return hasBrand(value) ? (value as Result<unknown, unknown>) : ok(value);
}

/** More errors came after `failed`. It stays the answer only if its error can carry them; else all are thrown. */
export function despite<E>(failed: Err<E>, ...others: unknown[]): Err<E> {
  const all = others.reduce(addSuppressed, failed.error);
  if (!Object.is(all, failed.error)) throw all;
  return failed;
}
