import type { Type } from 'typescript';
import type { Types } from './checker.ts';

/**
 * Whether one of `members` is the failed side of another library's result. This is stricter than `toResult`: a reply
 * such as `{ success: false, error }` may well be the value that was wanted.
 */
export function hasForeignFailure(types: Types, members: Type[]): boolean {
  const hasFulfilled = members.some(
    (type) => types.hasLiteral(type, 'status', 'fulfilled') && types.has(type, 'value'),
  );
  return members.some((type) => {
    const error = types.field(type, 'error');
    // neverthrow and true-myth
    if (types.has(type, 'isOk', 'isErr', 'error')) return !types.is(error, 'never');
    // Effect
    if (types.hasLiteral(type, '_tag', 'Failure')) return types.has(type, 'pipe');
    // zod and valibot
    if (types.hasLiteral(type, 'success', false))
      return types.has(error, 'issues', 'flatten') || types.has(type, 'issues', 'typed');
    return hasFulfilled && types.hasLiteral(type, 'status', 'rejected') && types.has(type, 'reason');
  });
}
