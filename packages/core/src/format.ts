import { describe } from './describe.ts';
import { read } from './inspect.ts';

/**
 * An error as text.
 * @example
 * console.error(formatError(error));
 */
export function formatError(error: unknown): string {
  const stack = read(error, 'stack');
  return typeof stack === 'string' ? stack : describe(error);
}
