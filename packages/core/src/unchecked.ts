import { type AnyFunction, intercept, raise } from './intercept.ts';
import { sneaky, type Unwrapped } from './rethrow.ts';
import { isUnchecked, toUnchecked } from './unchecked-error.ts';
import { toConverter, type Wrap } from './wrap.ts';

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
  return intercept(
    sneaky(fn),
    (value) => value,
    (error) => raise(isUnchecked(error) ? error : convert(error)),
  );
}
