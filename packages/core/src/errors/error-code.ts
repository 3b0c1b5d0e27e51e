import { wrongArgument } from '../values/arguments.ts';
import { type Class, isError, read } from '../values/inspect.ts';

/**
 * Stands for an error class, and matches the errors that have one of `codes` as their `code`, as Node's do.
 * @example
 * const read = safe((path: string) => readFileSync(path, 'utf8'), errorCode('ENOENT'));
 * read('notes.txt'); // Result<string, Error & { code: 'ENOENT' }>; EACCES is thrown
 */
export function errorCode<Codes extends (string | number)[]>(...codes: Codes): Class<Error & { code: Codes[number] }>;
export function errorCode(...codes: unknown[]): Class {
  for (const code of codes.length ? codes : [undefined]) {
    if (typeof code !== 'string' && typeof code !== 'number') wrongArgument('code', 'a string or a number', code);
  }
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- only a class is taken for one everywhere
  return class ErrorCode {
    constructor() {
      throw new TypeError('errorCode(…) only matches errors, and cannot make one');
    }
    static [Symbol.hasInstance](value: unknown): boolean {
      return isError(value) && codes.includes(read(value, 'code'));
    }
  };
}
