import { addSuppressed, getSuppressed } from '../errors/suppressed.ts';
import { isUnchecked, toUnchecked } from '../errors/unchecked-error.ts';
import { catching, raise, toConverter, type Wrap } from './intercept.ts';
import { sneaky } from './rethrow.ts';
import type { AnyFunction, PassedOn, Polymorphic, Unwrapped } from './wrapped-type.ts';

/**
 * Makes a generic or overloaded function throw `wrap(error)` when it fails, and keeps all of its signatures.
 * @example
 * const readConfig = unchecked(readFileSync, ConfigError);
 */
export function unchecked<F>(fn: F & Polymorphic<F>, wrap?: Wrap<unknown>): F;
/**
 * Makes `fn` return plain values and throw `wrap(error)` when it fails: by default an `UncheckedError` whose `cause`
 * is the error. `wrap` is a function or an error class. An `UncheckedError` from `fn` passes through unwrapped.
 * @example
 * class ConfigError extends Error {}
 * const parseConfig = unchecked(JSON.parse, ConfigError);
 */
export function unchecked<This, A extends unknown[], R>(
  fn: (this: This, ...args: A) => R,
  wrap?: Wrap<unknown>,
): (this: This, ...args: A) => Unwrapped<R>;
export function unchecked(fn: AnyFunction, wrap: Wrap<unknown> = toUnchecked): AnyFunction {
  const convert = toConverter(wrap);
  return catching(sneaky(fn), (error) => raise(isUnchecked(error) ? error : convert(error)));
}

/**
 * The far end of `unchecked`: runs `fn` now, and throws the `cause` of an `UncheckedError` from it as itself.
 * @example
 * tunnel(() => library.forEach(unchecked(JSON.parse))); // throws the SyntaxError
 */
export function tunnel<R>(fn: () => R): PassedOn<R>;
export function tunnel(fn: AnyFunction): unknown {
  // What was suppressed on the way, by a failed cleanup for one, must not vanish with the wrapper.
  return catching(fn, (error) =>
    raise(isUnchecked(error) ? getSuppressed(error).reduce(addSuppressed, error.cause) : error),
  )();
}
