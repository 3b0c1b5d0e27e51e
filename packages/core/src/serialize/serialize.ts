import { toData } from '../values/to-data.ts';

/**
 * An error as plain data. Its own enumerable fields stand beside these.
 * @example
 * const { name, message }: SerializedError = serializeError(new Error('no route'));
 */
export interface SerializedError {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
  errors?: unknown[];
  suppressedErrors?: unknown[];
  [field: string]: unknown;
}

/**
 * Turns an error, with its fields, causes and inner errors, into bounded data that JSON and `postMessage` can carry.
 * An error that is a string or a plain object stays one. Never throws; `…` marks what was left out.
 * @example
 * JSON.stringify(serializeError(new AggregateError([new Error('a')], 'one failed')));
 */
export function serializeError(error: Error): SerializedError;
export function serializeError(error: unknown): unknown;
export function serializeError(error: unknown): unknown {
  return toData(error);
}
