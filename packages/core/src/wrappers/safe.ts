import {
  type Caught,
  catchOrPassOn,
  type Declares,
  type Expected,
  extendDeclaration,
  type MayDeclare,
} from './declaration.ts';
import type { Class } from '../values/inspect.ts';
import { intercept } from './intercept.ts';
import { err, asResult } from '../result/result.ts';
import type { AnyFunction, Given, Safe } from './wrapped-type.ts';

// Two signatures, because TypeScript keeps the type parameters of `fn` only where it is asked for a bare function.

/**
 * Makes a function from `rethrow` return a Result. What it declares, and `classes`, become errors, and any other
 * throw passes through. Await the Result of an async function.
 * @example
 * safe(rethrow(JSON.parse, SyntaxError))('{'); // Result<any, SyntaxError>
 */
export function safe<This, A extends unknown[], R, X, C extends Class[] = []>(
  fn: ((this: This, ...args: A) => R) & Declares<X>,
  ...classes: C
): (this: This, ...args: A) => Safe<R, Expected<X, C>>;
/**
 * Makes `fn` return a Result. With `classes`, only those throws become errors and any other passes through.
 * Await the Result of an async function.
 * @example
 * const parse = safe(JSON.parse, SyntaxError);
 * parse('{').getOrElse(null); // null
 */
export function safe<This, A extends unknown[], R, C extends Class[] = []>(
  fn: (this: This, ...args: A) => R,
  ...classes: C
): (this: This, ...args: A) => Safe<R, Caught<C>>;
export function safe(fn: AnyFunction, ...classes: Class[]): AnyFunction {
  const declared = extendDeclaration(fn, classes);
  return intercept(declared.fn, asResult, (thrown) => err(catchOrPassOn(thrown, fn, declared)));
}

/**
 * Runs `fn` now, as `safe(fn)()` does.
 * @example
 * const url = attempt(() => new URL(text));
 * const response = await attempt(() => fetch(text));
 */
export function attempt<R, X = Error>(fn: MayDeclare<undefined, [], R, X>): Safe<R, Given<X>>;
export function attempt(fn: () => unknown): unknown {
  return safe(fn)();
}
