import { isThenable, wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from './options/checks.ts';

/** Refuses a source, with a hint for the usual mistakes. */
export function wrongSource(expected: string, source: unknown): never {
  let hint = '';
  if (hasMethod(source, Symbol.asyncIterator)) hint = ' (use fromAsync for an async one)';
  else if (isThenable(source)) hint = ', not a promise (await it first)';
  else if (hasMethod(source, 'partition')) hint = ', not a pipeline (pass its results())';
  wrongArgument('source', expected + hint, source);
}
