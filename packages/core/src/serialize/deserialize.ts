import { wrongArgument } from '../values/arguments.ts';
import { defineField, isRecord, read } from '../values/inspect.ts';
import { LightError } from '../errors/light-error.ts';
import { err, ok, type Result } from '../result/result.ts';
import type { SerializedError } from './serialize.ts';
import { looksLikeError } from '../values/to-data.ts';

/** Far deeper than anything that `serializeError` writes, and far from a stack overflow. */
const MAX_DEPTH = 100;

/**
 * Rebuilds what `serializeError` wrote. Built-in errors get their class back; any other is an `Error` with its `name`
 * and fields. Data that was no error stays as it is. Never throws.
 * @example
 * deserializeError(serializeError(new RangeError('too big'))) instanceof RangeError; // true
 */
export function deserializeError(json: SerializedError): Error;
export function deserializeError(json: unknown): unknown;
export function deserializeError(json: unknown): unknown {
  return revive(json, new Map(), 0);
}

/**
 * Rebuilds a Result from its parsed JSON. The error goes through `deserializeError`.
 * @example
 * resultFromJSON(JSON.parse(JSON.stringify(err('empty')))); // err('empty')
 */
export function resultFromJSON(json: unknown): Result<unknown, unknown> {
  const isOk = read(json, 'ok');
  if (typeof isOk !== 'boolean') wrongArgument('json', 'the parsed JSON of a Result', json);
  return isOk ? ok(read(json, 'value')) : err(deserializeError(read(json, 'error')));
}

/** `copies` is for data from `postMessage`, which can hold cycles. */
function revive(data: unknown, copies: Map<unknown, object>, depth: number): unknown {
  try {
    if (!Array.isArray(data) && !isRecord(data)) return data;
    if (copies.has(data)) return copies.get(data);
    if (depth > MAX_DEPTH) return '…';
    const wasError = looksLikeError(data) && !data.$plain;
    const copy = wasError ? blankError(data) : Array.isArray(data) ? [] : {};
    copies.set(data, copy);
    for (const [key, value] of Object.entries(data)) {
      const hidden = wasError && /^(name|message|stack|cause|errors)$/.test(key);
      if (key !== '$plain') defineField(copy, key, revive(value, copies, depth + 1), !hidden);
    }
    return copy;
  } catch {
    return '[unreadable]';
  }
}

function blankError({ name, stack }: { name: string; stack?: unknown }): Error {
  const types = [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const Type = types.find((type) => type.name === name) ?? (stack || name === 'Error' ? Error : LightError);
  // An AggregateError needs an iterable, and to the others this is an empty message.
  const error = new (Type as ErrorConstructor)('');
  // The stack of this call would point to the wrong place.
  delete error.stack;
  return error;
}
