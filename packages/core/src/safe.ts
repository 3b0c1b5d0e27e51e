import { type Expected, expecting, type MayDeclare, type Undeclared } from './declaration.ts';
import type { Class } from './inspect.ts';
import { type AnyFunction, type IfAsync, intercept } from './intercept.ts';
import { err, type ErrOf, type Result, toResult, type ValueOf } from './result.ts';

/** The Result of a function that returns `R` and throws `X`. An async one may throw before it has a promise. */
type Safe<R, X> =
  | Result<ValueOf<Awaited<R>>, ErrOf<Awaited<R>> | X>
  | IfAsync<R, Promise<Result<ValueOf<Awaited<R>>, ErrOf<Awaited<R>> | X>>, never>;

/**
 * Makes `fn` return a Result. With `classes`, or if `fn` was made by `rethrow`, only the throws named there become
 * errors and any other passes through. Await the Result of an async function.
 * @example
 * const parse = safe(JSON.parse, SyntaxError);
 * parse('{').getOrElse(null); // null
 */
export function safe<This, A extends unknown[], R, C extends Class[] = [], X = Undeclared<C>>(
  fn: MayDeclare<This, A, R, X>,
  ...classes: C
): (this: This, ...args: A) => [Safe<R, Expected<X, C>>][0];
export function safe(fn: AnyFunction, ...classes: Class[]): AnyFunction {
  const [target, judge] = expecting(fn, classes);
  return intercept(target, toResult, (thrown) => err(judge(thrown)));
}

/**
 * Runs `fn` now, as `safe(fn)()` does.
 * @example
 * const url = attempt(() => new URL(text));
 * const response = await attempt(() => fetch(text));
 */
export function attempt<R, X = Error>(fn: MayDeclare<undefined, [], R, X>): [Safe<R, Expected<X, R[] & []>>][0];
export function attempt(fn: () => unknown): unknown {
  return safe(fn)();
}
