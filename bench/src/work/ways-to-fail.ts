import { equal } from 'node:assert/strict';
import { err, LightError } from 'keepgoing';

const MESSAGE = 'message';

function withStackRead(error: Error): Error {
  if (!error.stack) throw new Error('the error has no stack');
  return error;
}

export const RETURNED_MESSAGE = "`err('message')`";
export const RETURNED_LIGHT_ERROR = '`err(new LightError())`';
export const THROWN_ERROR = '`throw new Error()`';

const WAYS: Record<string, () => unknown> = {
  [RETURNED_MESSAGE]: () => err(MESSAGE),
  [RETURNED_LIGHT_ERROR]: () => err(new LightError(MESSAGE)),
  '`err(new Error())`': () => err(new Error(MESSAGE)),
  [THROWN_ERROR]: () => {
    throw new Error(MESSAGE);
  },
  '`err(new Error())`, `.stack` read': () => err(withStackRead(new Error(MESSAGE))),
  '`throw new Error()`, `.stack` read': () => {
    throw withStackRead(new Error(MESSAGE));
  },
};

/** One contender for each way to fail. */
export function eachWayToFail<T>(contender: (fail: () => unknown) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(WAYS).map(([name, fail]) => [name, contender(fail)]));
}

export function checkError(error: unknown): void {
  equal(error instanceof Error ? error.message : error, MESSAGE);
}
