import { wrongArgument } from '../values/arguments.ts';
import { describe } from '../values/describe.ts';
import { read } from '../values/inspect.ts';

/**
 * A native `AggregateError` whose message counts the errors and quotes the first three, after `message` if given.
 * @example
 * aggregate([new RangeError('too big'), 'empty'], 'Bad order').message;
 * // 'Bad order: 2 errors: RangeError: too big; "empty"'
 */
export function aggregate(errors: Iterable<unknown>, message?: string): AggregateError {
  if (typeof errors === 'string' || !read(errors, Symbol.iterator)) wrongArgument('errors', 'a list', errors);
  const all = [...errors];
  const shown = all.slice(0, 3).map(describe);
  if (all.length > 3) shown.push(`… ${all.length - 3} more`);
  const count = `${all.length} error${all.length === 1 ? '' : 's'}`;
  return new AggregateError(all, [message, count, shown.join('; ')].filter(Boolean).join(': '));
}
