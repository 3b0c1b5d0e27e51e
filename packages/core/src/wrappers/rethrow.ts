import { type ErrOf, isResult } from '../result/result.ts';
import { type Class, isError, read } from '../values/inspect.ts';
import { declarationKey, type Declares, type Expected, extendDeclaration, type MayDeclare } from './declaration.ts';
import { intercept, raise } from './intercept.ts';
import type { AnyFunction, Polymorphic, Unwrapped } from './wrapped-type.ts';

/**
 * Declares that a generic or overloaded function throws `classes`, and keeps all of its signatures.
 * @example
 * const read = rethrow(readFileSync, Error);
 */
export function rethrow<F, C extends Class[] = []>(
  fn: F & Polymorphic<F>,
  ...classes: C
): F & Declares<Expected<never, C>>;
/**
 * Makes `fn` return plain values and throw its errors as they are, and declares them: what it returns in `err`, and
 * `classes`. `safe`, `recover` and pipelines collect exactly those, and take any other throw for a defect.
 * @example
 * const parse = rethrow(JSON.parse, SyntaxError);
 * safe(parse)('{'); // Result<any, SyntaxError>
 */
export function rethrow<This, A extends unknown[], R, C extends Class[] = [], X = never>(
  fn: MayDeclare<This, A, R, X>,
  ...classes: C
): ((this: This, ...args: A) => Unwrapped<R>) & Declares<ErrOf<Awaited<R>> | Expected<X, C>>;
export function rethrow(fn: AnyFunction, ...classes: Class[]): AnyFunction {
  const value = { ...extendDeclaration(fn, classes), advise: adviseInStack };
  // Not enumerable, so that a decorator that copies properties is not bypassed in favour of `fn`.
  return Object.defineProperty(sneaky(fn), declarationKey, { value });
}

/**
 * Makes `fn` return plain values and throw its errors as they are, with no trace of them in the type.
 * @example
 * const half = (n: number) => (n % 2 ? err(new RangeError('odd')) : ok(n / 2));
 * [2, 4].map(sneaky(half)); // [1, 2]
 */
export function sneaky<This, A extends unknown[], R>(
  fn: (this: This, ...args: A) => R,
): (this: This, ...args: A) => Unwrapped<R>;
export function sneaky(fn: AnyFunction): AnyFunction {
  return intercept(fn, (value) => (isResult(value) ? value.getOrThrow() : value), raise);
}

/** What to tell someone whose `rethrow(fn)` named no class, and whose `fn` then threw. */
export function nothingDeclared(thrown: unknown): string {
  const name = isError(thrown) ? read(read(thrown, 'constructor'), 'name') : undefined;
  return `rethrow declared nothing: try rethrow(fn, ${typeof name === 'string' && name ? name : 'ErrorClass'})`;
}

/** A wrapper passes a defect on as itself, so the advice goes where a crash prints it and no program compares it. */
function adviseInStack(thrown: unknown): void {
  const stack = read(thrown, 'stack');
  const advice = `\n  Not collected, since ${nothingDeclared(thrown)}`;
  if (typeof stack !== 'string' || stack.includes(advice)) return;
  try {
    (thrown as Error).stack = stack + advice;
  } catch {
    // A frozen error goes on without it.
  }
}
