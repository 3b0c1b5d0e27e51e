import { type ErrOf, isResult } from '../result/result.ts';
import { checkFunction } from '../values/arguments.ts';
import type { Class } from '../values/inspect.ts';
import { catchOrPassOn, type Caught, type Declares, type Expected, extendDeclaration } from './declaration.ts';
import { intercept, keepingError } from './intercept.ts';
import { sneaky } from './rethrow.ts';
import type { AnyFunction, Given, Recovered } from './wrapped-type.ts';

/**
 * Makes a function from `rethrow` return `handler(error, ...args)` when it fails with what it declares, or with one
 * of `classes`. Any other throw passes through.
 * @example
 * const parseOrNull = recover(rethrow(JSON.parse, SyntaxError), () => null);
 */
export function recover<This, A extends unknown[], R, X, H, C extends Class[] = []>(
  fn: ((this: This, ...args: A) => R) & Declares<X>,
  handler: (this: This, error: ErrOf<Awaited<R>> | Expected<X, C>, ...args: Given<A>) => H,
  ...classes: C
): (this: This, ...args: A) => Recovered<R, H>;
/**
 * Makes `fn` return plain values, and `handler(error, ...args)` when it fails. With `classes`, any other throw passes
 * through. If the handler fails too, its error is thrown with the first one as suppressed.
 * @example
 * const parseOrNull = recover(JSON.parse, () => null, SyntaxError);
 */
export function recover<This, A extends unknown[], R, H, C extends Class[] = []>(
  fn: (this: This, ...args: A) => R,
  handler: (this: This, error: ErrOf<Awaited<R>> | Caught<C>, ...args: Given<A>) => H,
  ...classes: C
): (this: This, ...args: A) => Recovered<R, H>;
export function recover(fn: AnyFunction, handler: AnyFunction, ...classes: Class[]): AnyFunction {
  checkFunction('handler', handler);
  const declared = extendDeclaration(fn, classes);
  const handle = keepingError(sneaky(handler));
  return intercept(
    declared.fn,
    (returned, self, args) => {
      if (!isResult(returned)) return returned;
      return returned.ok ? returned.value : handle.call(self, returned.error, ...args);
    },
    (thrown, self, args) => handle.call(self, catchOrPassOn(thrown, fn, declared), ...args),
  );
}
