import { checkClass } from '../values/arguments.ts';
import { type Class, type InstanceOf, isOneOf, read } from '../values/inspect.ts';

/**
 * The error, then its `cause`, then that one's, and so on. A cycle is walked once.
 * @example
 * causes(new Error('save failed', { cause: 'disk full' })); // [the error, 'disk full']
 */
export function causes(error: unknown): unknown[] {
  const chain = new Set([error]);
  // A Set's loop also visits what is added meanwhile. The limit ends a getter that invents causes for ever.
  for (const link of chain) {
    const cause = read(link, 'cause');
    if (cause !== undefined && chain.size < 1e6) chain.add(cause);
  }
  return [...chain];
}

/**
 * The last of `causes(error)`: the error itself if it has no cause.
 * @example
 * rootCause(new Error('save failed', { cause: 'disk full' })); // 'disk full'
 */
export function rootCause(error: unknown): unknown {
  return causes(error).pop();
}

/**
 * The first of `causes(error)` that is an instance of `type`.
 * @example
 * findCause(error, SyntaxError)?.message;
 */
export function findCause<C extends Class>(error: unknown, type: C): InstanceOf<C> | undefined {
  return firstOf(error, [type]) as InstanceOf<C> | undefined;
}

/**
 * Throws the first of `causes(error)` that is an instance of one of `classes`, and returns if there is none.
 * @example
 * try { run(); } catch (error) { throwIf(error, SyntaxError, RangeError); console.error(error); }
 */
export function throwIf(error: unknown, ...classes: Class[]): void {
  const found = firstOf(error, classes);
  if (found) throw found;
}

function firstOf(error: unknown, classes: Class[]): unknown {
  classes.forEach(checkClass);
  return causes(error).find((cause) => isOneOf(cause, classes));
}
