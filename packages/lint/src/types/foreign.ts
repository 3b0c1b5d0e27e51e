import type { Type } from 'typescript';
import { has, isBuiltIn, type Types } from './checker.ts';

/**
 * Whether one of `members` is the failed side of another library's result. This is stricter than `toResult`: a reply
 * such as `{ success: false, error }` may well be the value that was wanted.
 */
export function hasForeignFailure(types: Types, members: Type[]): boolean {
  const hasLiteral = (type: Type, name: string, value: string | boolean): boolean => {
    const field = types.field(type, name);
    return field !== undefined && types.checker.typeToString(field) === JSON.stringify(value);
  };
  const hasFulfilled = members.some((type) => hasLiteral(type, 'status', 'fulfilled') && has(type, 'value'));
  return members.some((type) => {
    const error = types.field(type, 'error');
    // neverthrow and true-myth
    if (has(type, 'isOk', 'isErr', 'error')) return !isBuiltIn(error, 'never');
    // Effect
    if (hasLiteral(type, '_tag', 'Failure')) return has(type, 'pipe');
    // zod and valibot
    if (hasLiteral(type, 'success', false)) return has(error, 'issues', 'flatten') || has(type, 'issues', 'typed');
    return hasFulfilled && hasLiteral(type, 'status', 'rejected') && has(type, 'reason');
  });
}
