import { describe, isThenable, wrongArgument } from '@keepgoing/core/internal';

/** Throws if `value` will not do for the option called `name`. */
export type Check = (name: string, value: unknown) => void;

/** Checks each option that is set. An unknown one is refused: a mistyped limit must not be ignored. */
export function checkOptions(options: unknown, checks: Readonly<Record<string, Check>>, name = 'options'): void {
  if (typeof options !== 'object' || options === null) wrongArgument(name, 'an object', options);
  for (const key of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[key];
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, key)) {
      throw new TypeError(`unknown option ${key}: ${describe(value)}; known here: ${Object.keys(checks).join(', ')}`);
    }
    checks[key]?.(key, value);
  }
}

export function checkNumber(name: string, value: unknown, expected: string, fits: (n: number) => boolean): void {
  if (typeof value !== 'number') wrongArgument(name, expected, value);
  if (!fits(value)) wrongArgument(name, expected, value, RangeError);
}

export function checkCount(name: string, value: unknown, min = 0): void {
  checkNumber(name, value, `a whole number from ${min}, or Infinity`, (n) => n >= min && Math.floor(n) === n);
}

export function checkBoolean(name: string, value: unknown): void {
  if (typeof value !== 'boolean') wrongArgument(name, 'true or false', value);
}

export function checkText(name: string, value: unknown): void {
  if (typeof value !== 'string' || value === '') wrongArgument(name, 'a non-empty string', value);
}

/** For one non-empty string, or a list of one or more. */
export function checkTexts(name: string, value: unknown, expected = 'a path or a list of paths'): void {
  const texts: unknown[] = [value].flat();
  if (texts.length === 0 || texts.some((text) => !text || typeof text !== 'string'))
    wrongArgument(name, expected, value);
}

/** Whether `value` has a method under `key`. */
export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

/** Refuses a source, with a hint for the usual mistakes. */
export function wrongSource(expected: string, source: unknown): never {
  let hint = '';
  if (hasMethod(source, Symbol.asyncIterator)) hint = ' (use fromAsync for an async one)';
  else if (isThenable(source)) hint = ', not a promise (await it first)';
  else if (hasMethod(source, 'partition')) hint = ', not a pipeline (pass its results())';
  wrongArgument('source', expected + hint, source);
}
